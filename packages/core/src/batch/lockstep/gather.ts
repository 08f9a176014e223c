// `YANK`, `YANKDUP` and `SHOVE` on terms. Each case may name its own depth.
import { Dig, digByLevels, MAX_LEVELS } from "../../engine/levels.ts";
import { apply } from "./apply.ts";
import { callOnce } from "./calls.ts";
import { CHOICES } from "./choices.ts";
import { Column, Kind } from "./columns.ts";
import type { Crew } from "./crew.ts";
import { lengthsOf, magnitudeOf } from "./forecasts.ts";
import type { Form } from "./forms.ts";
import type { LaneFunction } from "./kernels.ts";
import { Postponed } from "./postponed.ts";
import type { Term } from "./terms.ts";
import { Way } from "./ways.ts";

export function gather(crew: Crew, form: Form, step: Term): boolean {
  const { stacks, terms } = crew;
  const { way, reached } = form;
  if (reached === undefined) return callOnce(crew, form, step);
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
  const deepest = crew.greatest(depths, bottom);
  if (deepest > MAX_LEVELS) return false;
  integers.size--;

  const dig = way === Way.Yank ? Dig.Yank : way === Way.Shove ? Dig.Shove : Dig.YankDup;
  const moved = digByLevels(dig, stacks.cells, stack.top, deepest, (level, deep, shallow) =>
    either(crew, form, index, level, deep, shallow),
  );
  if (dig === Dig.YankDup) stack.pushTerm(moved);
  if (terms.isCrowded) crew.state.pause();
  return true;
}

/** `deep` for the cases whose depth is `level` or more, and `shallow` for the others. */
function either(
  crew: Crew,
  form: Form,
  depths: Term,
  level: number,
  deep: Term,
  shallow: Term,
): Term {
  const { terms, inputs } = crew;
  const kind = form.reached as Kind;
  const stack = form.plan.reaches[0] as number;
  if (crew.memory && kind !== Kind.Item)
    return terms.deferChoice(kind, depths, level, deep, shallow);
  if (crew.memory && crew.makesSequences && crew.forms.lengths[stack]) {
    const lengths = (term: Term): Term => lengthsOf(crew, stack, term) as Term;
    const args = [depths, terms.ofSlot(level, level), deep, shallow];
    return terms.postpone(
      new Postponed(crew, CHOICES[kind] as LaneFunction, args),
      Math.max(magnitudeOf(crew, stack, deep), magnitudeOf(crew, stack, shallow)),
      terms.deferChoice(Kind.Integer, depths, level, lengths(deep), lengths(shallow)),
    );
  }
  inputs[0] = terms.slotOf(depths);
  inputs[1] = level;
  inputs[2] = terms.slotOf(deep);
  inputs[3] = terms.slotOf(shallow);
  // A choice never declines, so there is no step to take again.
  apply(crew, CHOICES[kind] as LaneFunction, depths);
  return terms.ofSlot(crew.outputs[0], Number.POSITIVE_INFINITY);
}
