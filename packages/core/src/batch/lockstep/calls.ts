// Steps that follow an instruction's plan. Some return false, if the group must leave lockstep.
import type { Node } from "../../code/node.ts";
import { LOOP } from "../../code/opcodes.ts";
import type { Argument, Effect, Plan, Result } from "../../dialect/operation.ts";
import { apply, applyOnce, applyToNumbers } from "./apply.ts";
import { Column, itemIn, Kind, type Slot } from "./columns.ts";
import type { Crew } from "./crew.ts";
import type { Form } from "./forms.ts";
import type { Group } from "./group.ts";

/** Copies the arguments to `crew.inputs`, and tells whether they are all there. */
export function readArguments({ group, inputs }: Crew, { args }: Plan): boolean {
  for (let at = 0; at < args.length; at++) {
    const { stack, depth } = args[at] as Argument;
    const { items, size } = group.stack(stack);
    if (size <= depth) return false;
    inputs[at] = items[size - 1 - depth];
  }
  return true;
}

export function popArguments(group: Group, { effects }: Plan): void {
  for (let at = 0; at < effects.length; at++) {
    const { stack, pops } = effects[at] as Effect;
    group.stack(stack).size -= pops;
  }
}

function pushResults({ group, outputs }: Crew, { results }: Plan): void {
  for (let at = 0; at < results.length; at++) {
    group.stack((results[at] as Result).stack).push(outputs[at]);
  }
}

/** Whether the instruction would read a loop's frame as code. */
export function readsFrame({ group, inputs }: Crew, { args }: Plan): boolean {
  for (let at = 0; at < args.length; at++) {
    const { stack, shared } = args[at] as Argument;
    if (shared && group.stack(stack) === group.exec && (inputs[at] as Node).op === LOOP)
      return true;
  }
  return false;
}

export function reorder({ group }: Crew, { plan, stack: index }: Form): void {
  const stack = group.stack(index);
  const first = stack.size - plan.args.length;
  if (first < 0) return;
  const a = stack.items[first];
  const b = stack.items[first + 1];
  const order = plan.order as readonly number[];
  stack.size = first;
  for (let at = 0; at < order.length; at++) stack.push(order[at] === 0 ? a : b);
}

export function map(crew: Crew, { plan, applied }: Form, step: Node): void {
  if (readArguments(crew, plan) && apply(crew, applied, step)) {
    popArguments(crew.group, plan);
    pushResults(crew, plan);
  }
}

/** `map` for the commonest shapes: from `count` numbers or booleans of one stack to one result. */
export function mapNumbers(crew: Crew, form: Form, count: 1 | 2, step: Node): void {
  const { group, state } = crew;
  const stack = group.stack(form.stack);
  const { items, size } = stack;
  if (size < count) return;
  const { applied } = form;
  const a = items[size - count] as never;
  const b = items[size - 1] as never;
  let result: Slot;
  if (typeof a === "object" || typeof b === "object") {
    result = applyToNumbers(crew, applied, a, b, step);
  } else {
    const { run } = applied;
    result = count === 1 ? run(a, state as never) : run(a, b, state as never);
    if (applied.gives[0] === Kind.Float && !Number.isFinite(result)) return;
  }
  if (result === undefined) return;
  stack.size = size - count;
  group.stack(form.target).push(result);
}

export function callOnce(crew: Crew, { plan, applied }: Form, step: Node): boolean {
  if (!readArguments(crew, plan)) return true;
  if (readsFrame(crew, plan)) return false;
  const { group, inputs } = crew;
  const { args, reaches, effects } = plan;
  for (let at = 0; at < args.length; at++) {
    const slot = inputs[at];
    if (slot instanceof Column && !settle(crew, slot, at, step)) return false;
  }
  for (let at = 0; at < reaches.length; at++)
    inputs[args.length + at] = group.stack(reaches[at] as number);
  popArguments(group, plan);
  if (applyOnce(crew, applied, args.length + reaches.length)) pushResults(crew, plan);
  else for (const { stack, pops } of effects) group.stack(stack).size += pops;
  return true;
}

/** Makes the cases agree on an input. They part by a boolean, and by nothing with more values. */
function settle(crew: Crew, column: Column, input: number, step: Node): boolean {
  const { group, order, inputs } = crew;
  if (column.kind === Kind.Boolean) {
    inputs[input] = crew.part(column, step);
    return true;
  }
  const first = itemIn(column, order[group.start] as number);
  for (let at = group.start + 1; at < group.end; at++) {
    if (!Object.is(column.lanes[order[at] as number], first)) return false;
  }
  inputs[input] = first;
  return true;
}
