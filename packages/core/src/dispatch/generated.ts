/**
 * The fast run loop, generated once for each dialect.
 *
 * One `switch` reads the tape, keeps the sizes of the busiest stacks in variables, and has a case for each
 * instruction that needs nothing else; V8 inlines the instruction's function there. Any other instruction
 * goes through a handler of its own.
 *
 * Read `tape.ts` and `variables.ts` first. Then `loop-code.ts` writes the loop, `cases.ts` its cases and
 * `handlers.ts` the handlers. The last two get an instruction's code from `operation-code.ts`, which uses
 * the stacks through `stack-code.ts` and `exec-code.ts`. This file compiles the loop and runs it.
 */
import type { Dialect } from "../dialect/dialect.ts";
import { DEFAULT_LIMITS } from "../dialect/limits.ts";
import { Stepping } from "../engine/reentry.ts";
import type { Dispatch } from "../engine/run.ts";
import type { State } from "../engine/state.ts";
import { compile } from "./compile.ts";
import { createHandlers } from "./handlers.ts";
import { loopCode } from "./loop-code.ts";
import { NumberSlots } from "./number-slots.ts";
import { plainDispatch } from "./plain.ts";
import { Tape } from "./tape.ts";
import { IdleCalls } from "./v8.ts";
import { numberStacks, slotsOf } from "./variables.ts";

export function generateDispatch(dialect: Dialect): Dispatch {
  const { tape, compileFor } = generateLoop(dialect);
  let slots = new NumberSlots(DEFAULT_LIMITS.maxStackDepth);
  let loop = compileFor(slots);
  let isRunning = false;
  const idleCalls = new IdleCalls();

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
    while (idleCalls.isDue()) loop(state, 0);
    isRunning = true;
    state.stepping = Stepping.Generated;
    try {
      const left = loop(state, fuel);
      idleCalls.count(fuel - left);
      return left;
    } finally {
      isRunning = false;
      state.stepping = Stepping.None;
    }
  };
}

function generateLoop(dialect: Dialect): { tape: Tape; compileFor(slots: NumberSlots): Dispatch } {
  const { source, caseOfOp, operations } = loopCode(dialect);
  const tape = new Tape(dialect, caseOfOp);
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
  const [integerStack, floatStack] = numberStacks(dialect);
  const compileFor = (slots: NumberSlots): Dispatch =>
    compile(source, dialect, operations, {
      ...constants,
      [slotsOf(integerStack)]: slots.integers,
      [slotsOf(floatStack)]: slots.floats,
    });
  return { tape, compileFor };
}
