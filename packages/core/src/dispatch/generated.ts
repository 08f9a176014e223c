/**
 * The fast run loop, generated once for each dialect.
 *
 * One `switch` reads the tape, keeps the sizes of the busiest stacks in variables, and has a case for each
 * instruction that needs nothing else; V8 inlines the instruction's function there. Any other instruction
 * goes through a handler of its own.
 */
import type { Dialect } from "../dialect/dialect.ts";
import { DEFAULT_LIMITS } from "../dialect/limits.ts";
import { Stepping } from "../engine/reentry.ts";
import type { Dispatch } from "../engine/run.ts";
import type { State } from "../engine/state.ts";
import { codeOfEachOp, inlineOperations, sharedStacks, USE_REAL_STACK } from "./cases.ts";
import { compile } from "./compile.ts";
import { createHandlers } from "./handlers.ts";
import { loopCode } from "./loop-code.ts";
import { NumberSlots } from "./number-slots.ts";
import { plainDispatch } from "./plain.ts";
import { Tape } from "./tape.ts";

/** One idle call comes for each so many steps, with a real call counting as `CALL_STEPS`. */
const STEPS_FOR_IDLE_CALL = 1024;
const CALL_STEPS = 192;

export function generateDispatch(dialect: Dialect): Dispatch {
  const { tape, compileFor } = generateLoop(dialect);
  let slots = new NumberSlots(DEFAULT_LIMITS.maxStackDepth);
  let loop = compileFor(slots);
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
    while (stepsSinceIdleCall > STEPS_FOR_IDLE_CALL) {
      stepsSinceIdleCall -= STEPS_FOR_IDLE_CALL;
      loop(state, 0);
    }
    isRunning = true;
    state.stepping = Stepping.Generated;
    try {
      const left = loop(state, fuel);
      stepsSinceIdleCall += fuel - left + CALL_STEPS;
      return left;
    } finally {
      isRunning = false;
    }
  };
}

function generateLoop(dialect: Dialect): { tape: Tape; compileFor(slots: NumberSlots): Dispatch } {
  const operations = inlineOperations(dialect);
  const codeOfOp = codeOfEachOp(dialect, operations);
  // Opcodes with the same code share a case, and the first case is the tape's `FLUSHING_CASE`.
  const distinct = [...new Set([USE_REAL_STACK, ...codeOfOp])];
  const tape = new Tape(
    dialect,
    codeOfOp.map((code) => distinct.indexOf(code)),
  );
  const { cases, nodes, ends, integers, floats, frames } = tape;
  const constants = {
    tape,
    cases,
    nodes,
    ends,
    integers,
    floats,
    frames,
    handlers: createHandlers(dialect),
  };
  const [integerStack, floatStack] = sharedStacks(dialect);
  const compileFor = (slots: NumberSlots): Dispatch =>
    compile(loopCode(dialect, distinct), dialect, operations, {
      ...constants,
      [`a${integerStack}`]: slots.integers,
      [`a${floatStack}`]: slots.floats,
    });
  return { tape, compileFor };
}
