// Steps that follow an instruction's plan. Some return false, if the group must leave lockstep.
import type { Node } from "../../code/node.ts";
import { LOOP } from "../../code/opcodes.ts";
import type { Argument, Effect, Plan, Result } from "../../dialect/operation.ts";
import { apply, applyOnce, applyToNumbers } from "./apply.ts";
import { Column, itemIn, Kind, type Slot } from "./columns.ts";
import type { Crew } from "./crew.ts";
import type { Form } from "./forms.ts";
import type { LaneFunction } from "./kernels.ts";
import type { Term } from "./terms.ts";

export function hasArguments({ stacks }: Crew, { args }: Plan): boolean {
  for (let at = 0; at < args.length; at++) {
    const { stack, depth } = args[at] as Argument;
    if ((stacks.sizes[stack] as number) <= depth) return false;
  }
  return true;
}

/** Copies the arguments to `crew.inputs`, and tells whether they are all there. */
export function readArguments(crew: Crew, plan: Plan): boolean {
  if (!hasArguments(crew, plan)) return false;
  const { stacks, inputs } = crew;
  const { args } = plan;
  for (let at = 0; at < args.length; at++) {
    const { stack, depth } = args[at] as Argument;
    inputs[at] = stacks.at(stack).slotAt(depth);
  }
  return true;
}

export function popArguments({ stacks }: Crew, { effects }: Plan): void {
  for (let at = 0; at < effects.length; at++) {
    const { stack, pops } = effects[at] as Effect;
    (stacks.sizes[stack] as number) -= pops;
  }
}

export function pushResults(crew: Crew, { results }: Plan, applied: LaneFunction): void {
  const { stacks, outputs, order, group } = crew;
  for (let at = 0; at < results.length; at++) {
    applied.pin(at, outputs[at], order, group.start, group.end);
    stacks.at((results[at] as Result).stack).push(outputs[at]);
  }
}

/** Whether the instruction would read a loop's frame as code. */
export function readsFrame({ stacks, inputs }: Crew, { args }: Plan): boolean {
  for (let at = 0; at < args.length; at++) {
    const { stack, shared } = args[at] as Argument;
    if (shared && stacks.at(stack) === stacks.exec && (inputs[at] as Node).op === LOOP) return true;
  }
  return false;
}

export function reorder({ stacks }: Crew, { plan, stack: index }: Form): void {
  const stack = stacks.at(index);
  const first = stack.size - plan.args.length;
  if (first < 0) return;
  const b = stack.termAt(0);
  const a = plan.args.length === 2 ? stack.termAt(1) : b;
  const order = plan.order as readonly number[];
  stack.size = first;
  for (let at = 0; at < order.length; at++) stack.pushTerm(order[at] === 0 ? a : b);
}

export function map(crew: Crew, { plan, applied }: Form, step: Term): void {
  if (readArguments(crew, plan) && apply(crew, applied, step)) {
    popArguments(crew, plan);
    pushResults(crew, plan, applied);
  }
}

/** `map` for the commonest shapes: from one or two numbers or booleans of one stack to one result. */
export function mapNumbers(crew: Crew, form: Form, step: Term): void {
  const { stacks } = crew;
  const { applied, arity } = form;
  const stack = stacks.at(form.stack);
  if (stack.size < arity) return;
  const a = stack.slotAt(arity - 1) as never;
  const b = stack.slotAt(0) as never;
  let result: Slot;
  if (typeof a === "object" || typeof b === "object") {
    result = applyToNumbers(crew, applied, a, b, step);
  } else {
    result = applied.run(a, b);
    if (applied.gives[0] === Kind.Float && !Number.isFinite(result)) return;
  }
  if (result === undefined) return;
  stack.size -= arity;
  stacks.at(form.target).push(result);
}

export function callOnce(crew: Crew, { plan, applied }: Form, step: Term): boolean {
  if (!readArguments(crew, plan)) return true;
  if (readsFrame(crew, plan)) return false;
  const { stacks, inputs } = crew;
  const { args, reaches, effects } = plan;
  for (let at = 0; at < args.length; at++) {
    const slot = inputs[at];
    if (slot instanceof Column && !settle(crew, slot, at, step)) return false;
  }
  for (let at = 0; at < reaches.length; at++)
    inputs[args.length + at] = stacks.at(reaches[at] as number);
  popArguments(crew, plan);
  if (applyOnce(crew, applied, args.length + reaches.length)) pushResults(crew, plan, applied);
  else for (const { stack, pops } of effects) stacks.at(stack).size += pops;
  return true;
}

/** Makes the cases agree on an input. They part by a boolean, and by nothing with more values. */
function settle(crew: Crew, column: Column, input: number, step: Term): boolean {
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
