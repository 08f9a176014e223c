// The reference for what a step does. Generated dispatch must match it exactly.
import type { Node } from "../code/node.ts";
import { FIRST_LITERAL, LIST, LOOP } from "../code/opcodes.ts";
import type { Operation, Plan } from "../dialect/operation.ts";
import type { Loop } from "../engine/loops.ts";
import { NO_GUEST, Stepping } from "../engine/reentry.ts";
import type { Dispatch } from "../engine/run.ts";
import type { ItemStack } from "../engine/stack.ts";
import type { State } from "../engine/state.ts";

/** Takes the step of a node that was just popped, on the real stacks. */
export type Handler = (state: State, node: Node) => void;

/** Pops EXEC, and hands each node to the handler of its opcode, if there are any. */
export function stepwise(handlers?: readonly Handler[]): Dispatch {
  return (state, fuel) => {
    state.stepping = Stepping.Plain;
    try {
      return takeSteps(state, fuel, handlers);
    } finally {
      state.stepping = Stepping.None;
    }
  };
}

export const plainDispatch: Dispatch = stepwise();

function takeSteps(state: State, fuel: number, handlers?: readonly Handler[]): number {
  const { exec } = state;
  let left = fuel;
  while (left > 0 && exec.size > 0 && !state.paused) {
    const node = exec.items[--exec.size] as Node;
    left--;
    try {
      const { op } = node;
      const loop = op === LOOP ? (node.value as Loop) : undefined;
      if (op === LIST) exec.pushReversed(node.items);
      else if (loop?.canSkip(left + 1, exec.size)) {
        loop.run();
        left -= loop.steps - 1;
      } else if (handlers) (handlers[op] as Handler)(state, node);
      else plainStep(state, node);
    } catch (thrown) {
      state.fail(node, thrown);
    }
  }
  return left;
}

/** Runs a node that was just popped from EXEC. */
export function plainStep(state: State, node: Node): void {
  if (node.op === LOOP) (node.value as Loop).writeOut();
  const stack = node.op === LIST ? state.exec : state.stacks[node.op - FIRST_LITERAL];
  if (stack === undefined) perform(state, state.dialect.operationOf(node) as Operation);
  else if (stack === state.exec) stack.pushReversed(node.items);
  else if (stack === state.names) runName(state, node);
  else stack.push(node.value);
}

export function runName(state: State, node: Node): void {
  const name = node.value as string;
  const definition = state.quoting ? undefined : state.bindings.get(name);
  state.quoting = false;
  if (definition) state.exec.push(definition);
  else state.names.push(name);
}

function perform(state: State, { plan, node, isGuest }: Operation): void {
  const { effects, args, results } = plan;
  const stackOf = ({ stack }: { stack: number }): ItemStack => state.stacks[stack] as ItemStack;
  if (effects.some((effect) => stackOf(effect).size < effect.needs)) return;

  const inputs = args.map((arg) => {
    const { items, size, type } = stackOf(arg);
    const item = items[size - 1 - arg.depth];
    if (arg.shared) type.share?.(item);
    return item;
  });

  // The function sees a stack that it reaches with its arguments popped.
  let outputs: readonly unknown[] | undefined;
  for (const effect of effects) if (effect.reached) stackOf(effect).size -= effect.pops;
  if (isGuest) state.guest = node.op;
  try {
    outputs = outputsOf(state, plan, inputs);
  } finally {
    state.guest = NO_GUEST;
    if (!outputs)
      for (const effect of effects) if (effect.reached) stackOf(effect).size += effect.pops;
  }
  state.declined = !outputs;
  if (!outputs) return;
  for (const effect of effects) if (!effect.reached) stackOf(effect).size -= effect.pops;
  for (const [position, result] of results.entries()) {
    const stack = stackOf(result);
    if (result.shared) stack.type.share?.(outputs[position]);
    stack.push(result.boolean ? Boolean(outputs[position]) : outputs[position]);
  }
}

/** The results, or `undefined` for a NOOP. */
function outputsOf(state: State, plan: Plan, inputs: unknown[]): unknown[] | undefined {
  const { order, run, reaches, results } = plan;
  if (order) return order.map((position) => inputs[position]);
  const outcome = run?.(...inputs, ...reaches.map((stack) => state.stacks[stack]), state);
  if (results.length === 0) return outcome === false ? undefined : [];
  if (outcome === undefined) return undefined;
  const outputs = results.length === 1 ? [outcome] : (outcome as unknown[]);
  const isValid = results.every(
    ({ float }, position) => !float || Number.isFinite(outputs[position]),
  );
  return isValid ? outputs : undefined;
}
