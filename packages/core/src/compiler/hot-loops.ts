/**
 * Hands hot loops from the interpreter to functions of their own, and back, and hot programs to `traces/`.
 *
 * Each pass warms its body (`engine/heat.ts`), and a hot one pauses the run. So an interpreter returns
 * with that body on top of EXEC, and needs no other hook.
 */
import type { Node } from "../code/node.ts";
import { canGenerateCode } from "../dispatch/compile.ts";
import { plainDispatch } from "../dispatch/plain.ts";
import type { Heat } from "../engine/heat.ts";
import { Stepping } from "../engine/reentry.ts";
import type { Dispatch } from "../engine/run.ts";
import type { ItemStack } from "../engine/stack.ts";
import type { State } from "../engine/state.ts";
import { startProgram } from "../traces/hot-programs.ts";
import { compileLoop, type LoopFunction, type Outcome } from "./compile-loop.ts";
import { headOf, loopBelow, starterOf } from "./heads.ts";
import { THE_BODY, THE_LOOP } from "./path.ts";

/** The interpreter takes about this many steps in the time of a pause, an entry and an exit. */
const ENTRY_STEPS = 24;
/** How far the entries may fall short of that before the function is dropped. */
const MAX_CREDIT = 4096;
/** Lockstep takes a shorter loop, unless that branches, in less time than a case needs to leave it. */
const LOCKSTEP_STEPS = 128;

class CompiledLoop {
  credit: number = MAX_CREDIT;
  /** A running average over its entries. It starts high, since the first may be lockstep's last few passes. */
  steps: number = 8 * LOCKSTEP_STEPS;

  constructor(readonly code: LoopFunction) {}
}

/** A compiled loop is running. An instruction that runs a second machine must not take its slots. */
let isRunning = false;
const outcome: Outcome = { fuel: 0, hasThrown: false, thrown: undefined };

/** Takes steps as `interpret` does, but through a trace or a compiled loop wherever one starts. */
export function dispatchHot(state: State, fuel: number, interpret: Dispatch): number {
  if (isRunning) return plainDispatch(state, fuel);
  const { exec } = state;
  const isFirst = state.steps === 0 && exec.size === 1;
  let left = isFirst ? startProgram(state, fuel, exec.items[0] as Node) : enter(state, fuel);
  while (left > 0 && !state.paused && exec.size > 0) {
    left = interpret(state, left);
    if (left === 0 || !state.isAtHotPass) break;
    state.unpause();
    left = enter(state, left);
  }
  return left;
}

function enter(state: State, fuel: number): number {
  const body = state.exec.items[state.exec.size - 1] as Node;
  const heat = body.heat as Heat | undefined;
  if (heat === undefined || heat.left > 0) return fuel;
  const starter = starterOf(state);
  if (starter === undefined) return fuel;
  if (heat.compiled === undefined) {
    const head = canGenerateCode() ? headOf(state, starter) : undefined;
    if (head) heat.compiled = new CompiledLoop(compileLoop(state, head, body));
    else heat.coolDown();
  }
  const compiled = heat.compiled as CompiledLoop | undefined;
  if (compiled === undefined) return fuel;
  const { code } = compiled;
  const left = code.head.starter === starter ? runLoop(state, fuel, body, code) : fuel;
  if (left === fuel) makeRoom(state, code);
  compiled.credit = Math.min(compiled.credit + fuel - left - ENTRY_STEPS, MAX_CREDIT);
  compiled.steps += (fuel - left - compiled.steps) >> 4;
  heat.beatsLockstep = code.branches || compiled.steps > LOCKSTEP_STEPS;
  if (compiled.credit < 0) heat.coolDown();
  return left;
}

function runLoop(state: State, fuel: number, body: Node, { head, run }: LoopFunction): number {
  const loop = loopBelow(state);
  state.exec.size -= head.exec.length;
  outcome.fuel = fuel;
  isRunning = true;
  state.stepping = Stepping.Generated;
  try {
    const { exec, code, node } = run(state, loop, outcome);
    putBack(state.exec, exec, body, loop?.node);
    putBack(state.code, code, body, loop?.node);
    if (outcome.hasThrown && node) state.fail(node, outcome.thrown);
    return outcome.fuel;
  } finally {
    outcome.hasThrown = isRunning = false;
    outcome.thrown = undefined;
    state.stepping = Stepping.None;
  }
}

function putBack(stack: ItemStack<Node>, items: readonly Node[], body: Node, loop?: Node): void {
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as Node;
    stack.push(item === THE_BODY ? body : item === THE_LOOP ? (loop as Node) : item);
  }
}

/** A loop may have been refused only for slots that no stack has grown to yet. Growing pauses the run. */
function makeRoom({ stacks, maxDepth }: State, { room }: LoopFunction): void {
  for (const [index, slots] of room) {
    const stack = stacks[index] as ItemStack;
    if (stack.size + slots <= maxDepth) stack.fits(slots);
  }
}
