// The cases of the generated `switch`. `variables.ts` explains the names, and how a case may end.
import { FIRST_LITERAL, LIST, LOOP } from "../code/opcodes.ts";
import type { Dialect } from "../dialect/dialect.ts";
import type { Operation } from "../dialect/operation.ts";
import { Pass } from "../engine/loops.ts";
import { EXEC_IS_FULL, framesHold, pushNode, tapeCode } from "./exec-code.ts";
import { operationCode, type Site } from "./operation-code.ts";
import { slotsCode } from "./stack-code.ts";
import { MAX_CASES_LENGTH } from "./v8.ts";
import {
  EXEC_SIZE,
  IS_PAUSED,
  lines,
  localStacks,
  reloadSizes,
  roomOf,
  sizeOf,
  storeSizes,
} from "./variables.ts";

export const USE_REAL_STACK = "flushing = true; break;";
const END_EXEC_CASE = `if (${EXEC_IS_FULL} || ${IS_PAUSED}) break steps; continue;`;

function touches(operation: Operation, stack: number): boolean {
  return operation.plan.effects.some((effect) => effect.stack === stack);
}

/** The instructions that can have a case. Any plugin's can, if it has the right shape. */
export function inlineOperations(dialect: Dialect): Operation[] {
  const locals = localStacks(dialect);
  const exec = dialect.stackIndex("EXEC");
  const fits = (operation: Operation): boolean => {
    const { effects, usesContext } = operation.plan;
    // Those of core's that use the context are slow enough for a handler, unless that would cost a flush.
    if (usesContext && !operation.isGuest && !touches(operation, exec)) return false;
    return effects.every(({ stack, needs, pops, reached }) =>
      stack === exec ? needs === pops && !reached : locals.includes(stack),
    );
  };
  return dialect.operations.filter(fits);
}

/** The code of each opcode's case. `operations` get their own as long as there is room. */
export function codeOfEachOp(dialect: Dialect, operations: readonly Operation[]): string[] {
  const inline = inlineCases(dialect, operations);
  const firstInstruction = FIRST_LITERAL + dialect.types.length;
  return Array.from(
    { length: firstInstruction + dialect.operations.length },
    (_, op) => inline.get(op) ?? handlerCase(dialect.operations[op - firstInstruction], dialect),
  );
}

function inlineCases(dialect: Dialect, operations: readonly Operation[]): Map<number, string> {
  const exec = dialect.stackIndex("EXEC");
  const site: Site = {
    skip: "continue;",
    stackCode: (stack) => (stack === exec ? tapeCode : slotsCode(stack, dialect)),
    checkRoom: (stack) =>
      stack === exec ? "" : `if (${sizeOf(stack)} > ${roomOf(stack, dialect)}) break steps;`,
  };
  const literal = (name: string, value: string): [number, string] => {
    const stack = dialect.stackIndex(name);
    const push = site.stackCode(stack).replace(0, [value], false);
    return [FIRST_LITERAL + stack, `${push} ${site.checkRoom(stack)} continue;`];
  };
  const cases = new Map([
    [LIST, `extra = extra + integers[at] | 0; if (${EXEC_SIZE} > maxDepth) break steps; continue;`],
    [LOOP, loopCase(localStacks(dialect))],
    literal("INTEGER", "integers[at]"),
    literal("FLOAT", "floats[at]"),
    literal("BOOLEAN", "integers[at] !== 0"),
    [
      FIRST_LITERAL + dialect.stackIndex("NAME"),
      `var definition = state.bindings.get(nodes[at].value);
      if (definition === undefined || state.quoting === true) break;
      ${pushNode("definition")} ${END_EXEC_CASE}`,
    ],
  ]);
  let length = 0;
  for (const operation of operations) {
    const code = instructionCase(operation, site, exec);
    length += code.length;
    if (length <= MAX_CASES_LENGTH) cases.set(operation.node.op, code);
  }
  return cases;
}

function instructionCase(operation: Operation, site: Site, exec: number): string {
  const { effects, reaches, usesContext } = operation.plan;
  const code = operationCode(operation, site);
  const needs = effects.find(({ stack }) => stack === exec)?.needs;
  if (needs === undefined) {
    const mayPause = usesContext || reaches.length > 0;
    return lines([code, mayPause ? `if (${IS_PAUSED}) break steps;` : "", "continue;"]);
  }
  const check = needs > 0 ? `if (!(${framesHold(needs)})) { ${USE_REAL_STACK} }` : "";
  return lines([check, code, END_EXEC_CASE]);
}

/** Calls the handler of an instruction or a plugin's literal, handing over only the sizes that it needs. */
function handlerCase(operation: Operation | undefined, dialect: Dialect): string {
  if (operation && touches(operation, dialect.stackIndex("EXEC"))) return USE_REAL_STACK;
  const stacks = localStacks(dialect).filter((stack) => operation && touches(operation, stack));
  return `${storeSizes(stacks)}
    var node = nodes[at];
    handlers[node.op](state, node);
    ${reloadSizes(stacks)}
    if (${IS_PAUSED}) break steps; continue;`;
}

/** What `Loop.run` does, with the node left where it is on the tape. */
function loopCase(locals: readonly number[]): string {
  return `var loop = nodes[at].value;
    ${storeSizes(locals)}
    if (loop === undefined || !loop.canSkip(fuel + 1, ${EXEC_SIZE})) { ${USE_REAL_STACK} }
    var pass = loop.advance();
    ${reloadSizes(locals)}
    var skipped = loop.steps - 1;
    fuel = fuel - skipped | 0; extra = extra + skipped | 0;
    if (pass === ${Pass.More}) { pc = at; extra = extra + 1 | 0; state.startPass(loop.body); }
    if (pass !== ${Pass.None}) { var { body } = loop; ${pushNode("body")} }
    ${END_EXEC_CASE}`;
}
