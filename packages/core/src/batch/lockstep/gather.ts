// `YANK`, `YANKDUP` and `SHOVE`, where each case names its own depth.
import type { Node } from "../../code/node.ts";
import { apply, wideKernelFor } from "./apply.ts";
import { callOnce } from "./calls.ts";
import { Column, Kind, type Slot } from "./columns.ts";
import type { Crew } from "./crew.ts";
import type { Form } from "./forms.ts";
import { LaneFunction } from "./kernels.ts";
import { chooseFloats, chooseIntegers } from "./simd/formulas.ts";
import { Way } from "./ways.ts";

/** Each level that a case reaches costs a pass over all of them. */
const MAX_DEPTH = 24;

const choose = (depth: number, level: number, deep: unknown, shallow: unknown): unknown =>
  depth >= level ? deep : shallow;

/** For each kind of column. */
const CHOICES = [chooseIntegers, chooseFloats, chooseIntegers, undefined].map(
  (formula, kind: Kind) =>
    new LaneFunction(choose, [Kind.Integer, Kind.Integer, kind, kind], [kind], false, formula),
);

export function gather(crew: Crew, form: Form, step: Node): boolean {
  const { group } = crew;
  const integers = group.stack(form.stack);
  const depths = integers.size > 0 ? integers.items[integers.size - 1] : undefined;
  const kind = form.reached;
  if (!(depths instanceof Column) || kind === undefined) return callOnce(crew, form, step);

  const stack = group.stack(form.plan.reaches[0] as number);
  const { items } = stack;
  const top = stack.size - (stack === integers ? 2 : 1);
  if (top < 0) return true;
  const deepest = greatest(crew, depths, top);
  if (deepest > MAX_DEPTH) return false;
  integers.size--;

  const either = (level: number, deep: Slot, shallow: Slot): Slot =>
    chooseBy(crew, depths, level, kind, deep, shallow, step);

  let moved = items[top];
  if (form.way === Way.Shove) {
    for (let level = 1; level <= deepest; level++) {
      const slot = items[top - level];
      items[top - level + 1] = either(level, slot, items[top - level + 1]);
      items[top - level] = either(level, moved, slot);
    }
    return true;
  }
  let above = moved;
  for (let level = 1; level <= deepest; level++) {
    const slot = items[top - level];
    moved = either(level, slot, moved);
    if (form.way === Way.Yank) items[top - level] = either(level, above, slot);
    above = slot;
  }
  if (form.way === Way.Yank) items[top] = moved;
  else stack.push(moved);
  return true;
}

/** `deep` for the cases whose depth is `level` or more, and `shallow` for the others. */
function chooseBy(
  crew: Crew,
  depths: Column,
  level: number,
  kind: Kind,
  deep: Slot,
  shallow: Slot,
  step: Node,
): Slot {
  const { inputs, pool } = crew;
  const choice = CHOICES[kind] as LaneFunction;
  const wide = wideKernelFor(crew, choice);
  if (wide) {
    const { address } = pool.operand(level, Kind.Integer, 1);
    const a = pool.operand(deep, kind, 2);
    const b = pool.operand(shallow, kind, 3);
    const result = crew.take(kind);
    wide(
      result.address,
      crew.lanes,
      depths.address,
      -1,
      address,
      0,
      a.address,
      a.mask,
      b.address,
      b.mask,
    );
    return result;
  }
  inputs[0] = depths;
  inputs[1] = level;
  inputs[2] = deep;
  inputs[3] = shallow;
  apply(crew, choice, step);
  return crew.outputs[0];
}

function greatest({ group, order }: Crew, column: Column, bound: number): number {
  const lanes = column.lanes as Int32Array;
  let most = 0;
  for (let at = group.start; at < group.end && most < bound; at++) {
    most = Math.max(most, lanes[order[at] as number] as number);
  }
  return Math.min(most, bound);
}
