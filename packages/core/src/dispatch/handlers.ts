import type { Node } from "../code/node.ts";
import { FIRST_LITERAL } from "../code/opcodes.ts";
import type { Dialect } from "../dialect/dialect.ts";
import type { Operation } from "../dialect/operation.ts";
import { NO_GUEST } from "../engine/reentry.ts";
import type { State } from "../engine/state.ts";
import { compile } from "./compile.ts";
import { operationCode } from "./operation-code.ts";
import { plainStep } from "./plain.ts";
import { slotsCode, storeSizes } from "./stack-code.ts";

/** Takes one step on the real stacks. */
type Handler = (state: State, node: Node) => void;

/** A handler for each opcode. An instruction's is generated at its first use. */
export function createHandlers(dialect: Dialect): Handler[] {
  const handlers: Handler[] = Array.from(
    { length: FIRST_LITERAL + dialect.types.length },
    () => plainStep,
  );
  for (const operation of dialect.operations) {
    handlers.push((state, node) => {
      const handler = generateHandler(operation, dialect);
      handlers[node.op] = handler;
      handler(state, node);
    });
  }
  return handlers;
}

function generateHandler(operation: Operation, dialect: Dialect): Handler {
  const stacks = operation.plan.effects.map(({ stack }) => stack);
  const body = operationCode(operation, {
    skip: "break step;",
    stackCode: (stack) => slotsCode(stack, dialect),
    checkRoom: (s) => `if (n${s} > s${s}.room) { s${s}.size = n${s}; s${s}.makeRoom(0); }`,
  });
  const source = `function instruction${operation.node.op}(state) {
    ${stacks.map((s) => `const s${s} = state.stacks[${s}], a${s} = s${s}.items; let n${s} = s${s}.size;`).join("\n")}
    ${operation.isGuest ? `state.guest = ${operation.node.op};` : ""}
    step: { ${body} }
    ${operation.isGuest ? `state.guest = ${NO_GUEST};` : ""}
    ${storeSizes(stacks)}
  }`;
  return compile(source, dialect, [operation]);
}
