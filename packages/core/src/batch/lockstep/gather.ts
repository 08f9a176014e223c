// `YANK`, `YANKDUP` and `SHOVE`, where each case names its own depth.
import type { Node } from "../../code/node.ts";
import type { StackType } from "../../plugin/stack-type.ts";
import { callOnce } from "./calls.ts";
import { Column, Kind, kindOf, type Slot } from "./columns.ts";
import type { Crew } from "./crew.ts";
import { type Form, holdsCode, Way } from "./forms.ts";
import { LaneFunction } from "./kernels.ts";

/** Each level that a case reaches costs a pass over all of them. */
const MAX_DEPTH = 24;

const choose = (depth: number, level: number, deep: unknown, shallow: unknown): unknown =>
  depth >= level ? deep : shallow;

/** For each kind of column. */
const CHOICES = [Kind.Integer, Kind.Float, Kind.Boolean, Kind.Item].map(
  (kind) => new LaneFunction(choose, [Kind.Integer, Kind.Integer, kind, kind], [kind], false),
);

export function gather(crew: Crew, form: Form, step: Node): boolean {
  const { group, inputs, outputs } = crew;
  const integers = group.stack(form.stack);
  const depths = integers.size > 0 ? integers.items[integers.size - 1] : undefined;
  const index = form.plan.reaches[0] as number;
  const type = crew.state.dialect.types[index] as StackType;
  if (!(depths instanceof Column) || holdsCode(type)) return callOnce(crew, form, step);

  const stack = group.stack(index);
  const { items } = stack;
  const top = stack.size - (stack === integers ? 2 : 1);
  if (top < 0) return true;
  const deepest = Math.min(top, greatest(crew, depths));
  if (deepest > MAX_DEPTH) return false;
  integers.size--;

  const choice = CHOICES[kindOf(type)] as LaneFunction;
  /** `deep` for the cases whose depth is `level` or more, and `shallow` for the others. */
  const either = (level: number, deep: Slot, shallow: Slot): Slot => {
    if (Object.is(deep, shallow)) return deep;
    inputs[0] = depths;
    inputs[1] = level;
    inputs[2] = deep;
    inputs[3] = shallow;
    crew.apply(choice, step);
    return outputs[0];
  };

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

function greatest({ group, order }: Crew, column: Column): number {
  const lanes = column.lanes as Int32Array;
  let most = 0;
  for (let at = group.start; at < group.end; at++) {
    most = Math.max(most, lanes[order[at] as number] as number);
  }
  return most;
}
