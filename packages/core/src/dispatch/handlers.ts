import type { Node } from "../code/node.ts";
import { FIRST_LITERAL } from "../code/opcodes.ts";
import type { Dialect } from "../dialect/dialect.ts";
import type { Operation } from "../dialect/operation.ts";
import { NO_GUEST } from "../engine/reentry.ts";
import type { State } from "../engine/state.ts";
import { compile } from "./compile.ts";
import { operationCode } from "./operation-code.ts";
import { plainStep } from "./plain.ts";
import { slotsCode } from "./stack-code.ts";
import { declareForHandler, lines, sizeOf, stackOf, storeSizes } from "./variables.ts";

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
      const handler = compile<Handler>(handlerCode(operation, dialect), dialect, [operation]);
      handlers[node.op] = handler;
      handler(state, node);
    });
  }
  return handlers;
}

export function handlerCode(operation: Operation, dialect: Dialect): string {
  const { isGuest, node, plan } = operation;
  const stacks = plan.effects.map(({ stack }) => stack);
  const step = operationCode(operation, {
    skip: "break step;",
    stackCode: (stack) => slotsCode(stack, dialect),
    checkRoom: (stack) =>
      `if (${sizeOf(stack)} > ${stackOf(stack)}.room) { ${storeSizes([stack])} ${stackOf(stack)}.makeRoom(0); }`,
  });
  return lines([
    `function instruction${node.op}(state) {`,
    declareForHandler(stacks),
    isGuest ? `state.guest = ${node.op};` : "",
    `step: { ${step} ${storeSizes(stacks)} }`,
    isGuest ? `state.guest = ${NO_GUEST};` : "",
    "}",
  ]);
}
