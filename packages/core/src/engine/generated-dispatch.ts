/**
 * The fast run loop, generated once for each dialect.
 *
 * One `switch` keeps the sizes of the five busiest stacks in local variables, and holds a case for
 * each instruction that needs nothing else; V8 inlines the instruction's function there. Any other
 * instruction gets a small function of its own at first use. The split goes by an instruction's shape,
 * never by its plugin, and it keeps the `switch` below the size at which V8 stops optimising.
 */
import { FIRST_LITERAL, LIST, LOOP, type Node } from "../code/node.ts";
import type { Dialect } from "./dialect.ts";
import type { Operation } from "./operation.ts";
import { type Dispatch, plainDispatch, plainStep } from "./plain-dispatch.ts";
import type { State } from "./state.ts";
import { loadCode, operationCode, storeCode } from "./templates.ts";

type Handler = (state: State, node: Node) => void;

const LITERAL_STACKS = ["INTEGER", "FLOAT", "BOOLEAN"];
const LOCAL_STACKS = [...LITERAL_STACKS, "CODE", "EXEC"];
const MAX_CASES = 256;
/** A longer list takes the plain path, which counts its length as work. */
const MAX_INLINE_ITEMS = 1024;

const generated = new WeakMap<Dialect, Dispatch>();

/** The dialect's generated loop, or the plain one where the host forbids generated code. */
export function fastestDispatch(dialect: Dialect): Dispatch {
  let dispatch = generated.get(dialect);
  if (!dispatch) {
    dispatch = canGenerateCode() ? generateDispatch(dialect) : plainDispatch;
    generated.set(dialect, dispatch);
  }
  return dispatch;
}

function canGenerateCode(): boolean {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
}

/** Evaluates a function expression, with the names that the templates expect as constants. */
function compile<Compiled>(
  source: string,
  dialect: Dialect,
  operations: readonly Operation[],
  handlers?: readonly Handler[],
): Compiled {
  const constants = Object.entries({
    handlers,
    ...Object.fromEntries(operations.map(({ node, run }) => [`f${node.op}`, run])),
    ...Object.fromEntries(dialect.types.map((type, s) => [`share${s}`, type.share?.bind(type)])),
  });
  const declarations = constants.map(([name], index) => `const ${name} = values[${index}];`);
  const factory = new Function("values", `"use strict"; ${declarations.join("")} return ${source}`);
  return factory(constants.map(([, value]) => value));
}

function generateHandler(operation: Operation, dialect: Dialect): Handler {
  const stacks = operation.effects.map(({ stack }) => stack);
  const onFull = (s: number): string =>
    `if (n${s} > s${s}.room) { s${s}.size = n${s}; s${s}.makeRoom(0); }`;
  const source = `function instruction${operation.node.op}(state) {
    ${loadCode(stacks)}
    ${operationCode(operation, onFull)}
    ${storeCode(stacks)}
  }`;
  return compile(source, dialect, [operation]);
}

function lazyHandlers(dialect: Dialect): Handler[] {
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

function generateDispatch(dialect: Dialect): Dispatch {
  const locals = LOCAL_STACKS.map((name) => dialect.stackIndex(name));
  const exec = dialect.stackIndex("EXEC");
  const inlined = dialect.operations
    .filter(({ effects }) => effects.every((e) => locals.includes(e.stack) && !e.reached))
    .filter(({ run, args }) => run === undefined || run.length <= args.length)
    .slice(0, MAX_CASES);
  const handlers = lazyHandlers(dialect);
  const onFull = (stack: number): string => `if (n${stack} > room${stack}) break steps;`;

  const cases = new Map<number, string>();
  cases.set(
    LIST,
    `const items = node.items;
    let index = items.length;
    if (index > ${MAX_INLINE_ITEMS} || n${exec} + index > room${exec}) break;
    while (index > 0) a${exec}[n${exec}++] = items[--index];`,
  );
  cases.set(
    FIRST_LITERAL + dialect.stackIndex("NAME"),
    `const definition = state.bindings.get(node.value);
    if (definition === undefined || state.quoting) break;
    a${exec}[n${exec}++] = definition;`,
  );
  for (const stack of LITERAL_STACKS.map((name) => dialect.stackIndex(name))) {
    cases.set(FIRST_LITERAL + stack, `a${stack}[n${stack}++] = node.value; ${onFull(stack)}`);
  }
  for (const operation of inlined) cases.set(operation.node.op, operationCode(operation, onFull));
  // V8 builds a jump table only when the labels are dense, so the gaps get labels too.
  const gaps = handlers.map((_, op) => (cases.has(op) ? "" : `case ${op}:`));

  const source = `function dispatch(state, fuel) {
    ${loadCode(locals)}
    ${locals.map((stack) => `const room${stack} = s${stack}.room;`).join("")}
    let node;
    try {
      steps: while (fuel > 0 && n${exec} > 0) {
        node = a${exec}[--n${exec}];
        fuel--;
        switch (node.op) {
          ${[...cases].map(([op, code]) => `case ${op}: { ${code} continue; }`).join("\n")}
          ${gaps.join("")}
        }
        ${storeCode(locals)}
        if (node.op === ${LOOP}) fuel -= node.value.run(fuel + 1) - 1;
        else handlers[node.op](state, node);
        ${locals.map((stack) => `n${stack} = s${stack}.size;`).join("")}
        if (state.paused) break;
      }
    } catch (thrown) {
      state.failure = { node, thrown };
      state.paused = true;
    }
    ${storeCode(locals)}
    if (${locals.map((stack) => `n${stack} > room${stack}`).join(" || ")}) state.paused = true;
    return fuel;
  }`;
  return compile(source, dialect, inlined, handlers);
}
