/**
 * The fast run loop, generated once for each dialect.
 *
 * One `switch` reads the tape, keeps the sizes of the busiest stacks in variables, and has a case for each
 * instruction that needs nothing else; V8 inlines the instruction's function there. Any other instruction
 * goes through a handler of its own.
 */
import { FIRST_LITERAL } from "../code/node.ts";
import type { Dialect } from "../engine/dialect.ts";
import { DEFAULT_LIMITS } from "../engine/limits.ts";
import type { State } from "../engine/state.ts";
import {
  handlerCase,
  inlineCases,
  inlineOperations,
  localStacks,
  sharedStacks,
  touches,
  USE_REAL_STACK,
} from "./cases.ts";
import { compile } from "./compile.ts";
import { createHandlers } from "./handlers.ts";
import { loopCode } from "./loop-code.ts";
import { NumberSlots } from "./number-slots.ts";
import { type Dispatch, plainDispatch } from "./plain.ts";
import { Tape } from "./tape.ts";

const FIRST_IDLE_CALLS = 12;
/** One idle call comes for each so many steps, with a call counting as `CALL_STEPS`. */
const STEPS_FOR_IDLE_CALL = 1024;
const CALL_STEPS = 192;

export function generateDispatch(dialect: Dialect): Dispatch {
  const operations = inlineOperations(dialect);
  const cases = inlineCases(dialect, operations);
  const handlers = createHandlers(dialect);
  const codeOfOp = handlers.map((_, op) => cases.get(op) ?? handlerCode(op, dialect));
  const distinct = [...new Set([USE_REAL_STACK, ...codeOfOp])];
  const tape = new Tape(
    dialect,
    codeOfOp.map((code) => distinct.indexOf(code)),
  );
  const source = loopCode(dialect, distinct);
  const { nodes, ends, integers, floats, frames } = tape;
  const [integerStack, floatStack] = sharedStacks(dialect);
  const compileFor = (slots: NumberSlots): Dispatch =>
    compile(source, dialect, operations, {
      ...{ cases: tape.cases, nodes, ends, integers, floats, frames },
      tape,
      handlers,
      [`a${integerStack}`]: slots.integers,
      [`a${floatStack}`]: slots.floats,
    });

  let slots = new NumberSlots(DEFAULT_LIMITS.maxStackDepth);
  let loop = compileFor(slots);
  // V8 starts to record types only after a few calls, and would else optimise the first one blind.
  const idleState = undefined as never;
  for (let call = 0; call < FIRST_IDLE_CALLS; call++) loop(idleState, 0);
  let isRunning = false;
  let stepsSinceIdleCall = 0;

  function lendSlots(state: State): void {
    const depth = Math.max(state.integers.size, state.floats.size);
    if (depth > slots.depth) {
      slots = new NumberSlots(2 * depth);
      loop = compileFor(slots);
    }
    slots.lendTo(state);
  }

  return (state, fuel) => {
    // A plugin's instruction may run a second machine while this one is using the tape.
    if (isRunning) return plainDispatch(state, fuel);
    if (!slots.areLentTo(state)) lendSlots(state);
    tape.prepare(state);
    // After a deoptimisation, Node 20 can be left entering the loop by on-stack replacement at every
    // call: five times slower, and for good, since such calls never count toward optimising it again.
    // An idle call does count, and by the function's whole length when it leaves through a jump table.
    for (; stepsSinceIdleCall > STEPS_FOR_IDLE_CALL; stepsSinceIdleCall -= STEPS_FOR_IDLE_CALL)
      loop(state, 0);
    isRunning = true;
    try {
      const left = loop(state, fuel);
      stepsSinceIdleCall += fuel - left + CALL_STEPS;
      return left;
    } finally {
      isRunning = false;
    }
  };
}

function handlerCode(op: number, dialect: Dialect): string {
  const operation = dialect.operations[op - FIRST_LITERAL - dialect.types.length];
  if (operation && touches(operation, dialect.stackIndex("EXEC"))) return USE_REAL_STACK;
  return handlerCase(
    localStacks(dialect).filter((stack) => operation && touches(operation, stack)),
  );
}
