import { FIRST_LITERAL } from "../code/opcodes.ts";
import type { Dialect } from "../dialect/dialect.ts";
import type { Operation } from "../dialect/operation.ts";
import { NO_GUEST } from "../engine/reentry.ts";
import { compile } from "./compile.ts";
import { operationCode } from "./operation-code.ts";
import { type Handler, plainStep, runName } from "./plain.ts";
import { slotsCode } from "./stack-code.ts";
import { declareForHandler, lines, sizeOf, slotsOf, stackOf, storeSizes } from "./variables.ts";

/** A handler for each opcode. Those of instructions and literals are generated at their first use. */
export function createHandlers(dialect: Dialect): Handler[] {
  const generate: Handler = (state, node) => {
    const operation = dialect.operationOf(node);
    const handler = operation
      ? compile<Handler>(handlerCode(operation, dialect), dialect, [operation])
      : compile<Handler>(literalCode(node.op - FIRST_LITERAL), dialect, []);
    handlers[node.op] = handler;
    handler(state, node);
  };
  const handlers: Handler[] = [
    ...Array.from({ length: FIRST_LITERAL }, () => plainStep),
    ...dialect.types.map(({ name }) => (name === "NAME" ? runName : generate)),
    ...dialect.operations.map(() => generate),
  ];
  return handlers;
}

/** `ItemStack.push`, in which V8 sees only one kind of slots. */
function literalCode(stack: number): string {
  return `function literal${stack}(state, node) {
    ${declareForHandler([stack])}
    ${slotsOf(stack)}[${sizeOf(stack)}++] = node.value;
    ${storeSizes([stack])}
    ${checkRoom(stack)}
  }`;
}

function checkRoom(stack: number): string {
  return `if (${sizeOf(stack)} > ${stackOf(stack)}.room) { ${storeSizes([stack])} ${stackOf(stack)}.makeRoom(0); }`;
}

export function handlerCode(operation: Operation, dialect: Dialect): string {
  const { isGuest, node, plan } = operation;
  const stacks = plan.effects.map(({ stack }) => stack);
  const step = operationCode(operation, {
    skip: "break step;",
    stackCode: (stack) => slotsCode(stack, dialect),
    checkRoom,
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
