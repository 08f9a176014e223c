import type { Node } from "../code/node.ts";
import { LimitReached } from "../dialect/limits.ts";
import type { Operation } from "../dialect/operation.ts";
import { messageOf, PluginError } from "../plugin/plugin-error.ts";
import { SequenceLoop } from "./loops.ts";
import { measureMemory } from "./memory.ts";
import type { ItemStack } from "./stack.ts";
import type { State } from "./state.ts";

/** Why a run ended. */
export type Status = "done" | "step-limit" | "stack-limit" | "memory-limit" | "time-limit";

/**
 * Takes steps until `fuel` is spent, EXEC is empty or the state is paused; returns the fuel left.
 * Meanwhile `state.stepping` names it.
 */
export type Dispatch = (state: State, fuel: number) => number;

/** The most steps between two looks at the clock. */
export const SLICE: number = 2 ** 14;

/** Hands slices of steps to `dispatch`, and looks at the limits between them. */
export function runSteps(state: State, dispatch: Dispatch, maxSteps: number): Status {
  const { timeoutMs } = state.limits;
  const isTimed = timeoutMs !== Number.POSITIVE_INFINITY;
  state.deadline = isTimed ? performance.now() + timeoutMs : timeoutMs;
  const hooks = state.dialect.betweenSteps;
  for (let left = maxSteps; ; ) {
    const limit = state.paused ? endPause(state) : undefined;
    if (limit) return limit;
    if (state.exec.size === 0) return "done";
    if (left === 0) return "step-limit";
    if (isTimed && left < maxSteps && performance.now() >= state.deadline) return "time-limit";
    for (let index = 0; index < hooks.length; index++) hooks[index]?.(state);

    // Slices end at fixed step counts, so that a run never depends on when it was paused.
    const fuel = Math.min(left, SLICE - (state.steps & (SLICE - 1)));
    const taken = fuel - dispatch(state, fuel);
    state.steps += taken;
    left -= taken;
  }
}

/** Deals with whatever paused the run. It stays paused while it is past a limit. */
function endPause(state: State): Status | undefined {
  state.readSincePause = 0;
  if (state.failure) return reportFailure(state, state.failure);
  const { maxStackDepth, maxMemoryBytes } = state.limits;
  const { stacks } = state;
  for (let index = 0; index < stacks.length; index++) {
    const stack = stacks[index] as ItemStack;
    if (stack.size <= stack.room) continue;
    stack.makeRoom(0);
    if (stack.size > stack.room) return stack.size > maxStackDepth ? "stack-limit" : "memory-limit";
  }
  if (state.headroom < 0) {
    state.releasePopped();
    state.measurements++;
    const free = maxMemoryBytes - measureMemory(state);
    // Without the floor, a run just under the limit would be measured at every step.
    state.headroom = free < 0 ? free : Math.max(free, maxMemoryBytes >> 3);
    if (free < 0) return "memory-limit";
  }
  state.unpause();
  return undefined;
}

function reportFailure(state: State, { node, thrown }: NonNullable<State["failure"]>): Status {
  state.failure = undefined;
  if (thrown instanceof LimitReached) {
    // The step did not happen, so a resume with a higher limit takes it.
    state.exec.push(node);
    state.steps--;
    return thrown.status;
  }
  const operation = state.dialect.operationOf(node) ?? loopOperation(state, node);
  if (!operation) throw thrown;
  const problem = `failed in ${operation.name}: ${messageOf(thrown)}`;
  throw new PluginError(operation.plugin, problem, { cause: thrown });
}

function loopOperation(state: State, { value }: Node): Operation | undefined {
  return value instanceof SequenceLoop ? state.dialect.operation(value.kind.name) : undefined;
}
