// `YANK`, `YANKDUP` and `SHOVE` on terms. Each case may name its own depth.
import { apply } from "./apply.ts";
import { callOnce } from "./calls.ts";
import { CHOICES } from "./choices.ts";
import { Column, Kind } from "./columns.ts";
import type { Crew } from "./crew.ts";
import type { Form } from "./forms.ts";
import type { LaneFunction } from "./kernels.ts";
import type { Term } from "./terms.ts";
import { Way } from "./ways.ts";

/** Each level that a case reaches costs a pass over all of them. */
const MAX_DEPTH = 24;

export function gather(crew: Crew, form: Form, step: Term): boolean {
  const { stacks, terms } = crew;
  const { way, reached: kind } = form;
  if (kind === undefined) return callOnce(crew, form, step);
  const integers = stacks.at(form.stack);
  const stack = stacks.at(form.plan.reaches[0] as number);
  const bottom = stack.size - (stack === integers ? 2 : 1);
  if (integers.size === 0 || bottom < 0) return true;
  const index = integers.termAt(0);
  const depths = terms.slotOf(index);
  if (!(depths instanceof Column)) {
    const depth = Math.max(0, Math.min(depths as number, bottom));
    integers.size--;
    if (way === Way.YankDup) stack.pushTerm(stack.termAt(depth));
    else if (way === Way.Yank) stack.move(depth, 0);
    else stack.move(0, depth);
    return true;
  }
  const deepest = greatest(crew, depths, bottom);
  if (deepest > MAX_DEPTH) return false;
  integers.size--;

  let moved = stack.termAt(0);
  let above = moved;
  for (let level = 1; level <= deepest; level++) {
    const term = stack.termAt(level);
    if (way === Way.Shove) {
      stack.setTerm(level - 1, either(crew, kind, index, level, term, above));
      above = either(crew, kind, index, level, moved, term);
      stack.setTerm(level, above);
    } else {
      moved = either(crew, kind, index, level, term, moved);
      if (way === Way.Yank) stack.setTerm(level, either(crew, kind, index, level, above, term));
      above = term;
    }
  }
  if (way === Way.Yank) stack.setTerm(0, moved);
  else if (way === Way.YankDup) stack.pushTerm(moved);
  if (terms.isCrowded) crew.state.paused = true;
  return true;
}

/** `deep` for the cases whose depth is `level` or more, and `shallow` for the others. */
function either(
  crew: Crew,
  kind: Kind,
  depths: Term,
  level: number,
  deep: Term,
  shallow: Term,
): Term {
  const { terms, inputs } = crew;
  if (crew.usesSimd && kind !== Kind.Item)
    return terms.deferChoice(kind, depths, level, deep, shallow);
  inputs[0] = terms.slotOf(depths);
  inputs[1] = level;
  inputs[2] = terms.slotOf(deep);
  inputs[3] = terms.slotOf(shallow);
  // A choice never declines, so there is no step to take again.
  apply(crew, CHOICES[kind] as LaneFunction, depths);
  return terms.ofSlot(crew.outputs[0], Number.POSITIVE_INFINITY);
}

function greatest({ group, order }: Crew, column: Column, bound: number): number {
  const lanes = column.lanes as Int32Array;
  let most = 0;
  for (let at = group.start; at < group.end && most < bound; at++) {
    most = Math.max(most, lanes[order[at] as number] as number);
  }
  return Math.min(most, bound);
}
