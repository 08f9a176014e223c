// Instructions on sequences that are put off. Lockstep follows only the lengths, which are a column of
// integers and show which cases decline, and a bound on the floats, which shows that none overflows.
import type { Argument } from "../../dialect/operation.ts";
import type { Forecast } from "../../plugin/forecast.ts";
import type { StackType } from "../../plugin/stack-type.ts";
import { apply } from "./apply.ts";
import { hasArguments, map, popArguments } from "./calls.ts";
import { Column, type Slot } from "./columns.ts";
import type { Crew } from "./crew.ts";
import type { Form } from "./forms.ts";
import { Postponed } from "./postponed.ts";
import { Bound, NO_TERM, type Term } from "./terms.ts";

/** To look through a longer literal for its magnitude could take longer than the step. */
const MAX_SCANNED = 64;

export function forecast(crew: Crew, form: Form, step: Term): void {
  const { stacks, terms, state, inputs } = crew;
  const { plan, operation } = form;
  if (!hasArguments(crew, plan)) return;
  const { reads = [], length, overflows = false } = operation.declaration.forecast as Forecast;
  const args = plan.args.map(({ stack, depth }) => stacks.at(stack).termAt(depth));
  const bound = boundOf(crew, plan.args, args, overflows);
  if (crew.memory === undefined || !crew.makesSequences || (overflows && bound >= Bound.Safe)) {
    map(crew, form, step);
    return;
  }

  const { sequences } = state.dialect.types[form.target] as StackType;
  const read = (at: number): Term => {
    const { stack } = plan.args[at] as Argument;
    return lengthsOf(crew, stack, args[at] as Term) ?? (args[at] as Term);
  };
  let lengths = NO_TERM;
  if (length) {
    const slots = reads.map((at) => terms.slotOf(read(at)));
    for (let at = 0; at < slots.length; at++) inputs[at] = slots[at];
    if (!apply(crew, form.next, step)) return;
    if (sequences) lengths = ofLengths(crew, crew.outputs[0]);
  } else if (sequences) lengths = read(0);
  if (sequences) state.charge(2 * sequences.bytes(terms.bounds[lengths] as number));
  popArguments(crew, plan);
  const postponed = new Postponed(crew, form.applied, args);
  stacks.push(form.target, terms.postpone(postponed, bound, lengths));
}

/** The lengths of a term's items, bounded by the longest. Nothing if its stack holds no sequences. */
export function lengthsOf(crew: Crew, stack: number, term: Term): Term | undefined {
  const { terms, inputs } = crew;
  const length = crew.forms.lengths[stack];
  if (length === undefined) return undefined;
  const known = terms.lengthsOf(term);
  if (known !== NO_TERM) return known;
  inputs[0] = terms.slotOf(term);
  // It never declines, so there is no step to take again.
  apply(crew, length, term);
  return ofLengths(crew, crew.outputs[0]);
}

function ofLengths(crew: Crew, lengths: Slot): Term {
  const longest = lengths instanceof Column ? crew.greatest(lengths) : (lengths as number);
  return crew.terms.ofSlot(lengths, longest);
}

function boundOf(
  crew: Crew,
  args: readonly Argument[],
  terms: readonly Term[],
  overflows: boolean,
): number {
  let bound: number = Bound.Integer;
  for (let at = 0; at < args.length; at++) {
    const magnitude = magnitudeOf(crew, (args[at] as Argument).stack, terms[at] as Term);
    bound = overflows ? bound * (magnitude + 1) : Math.max(bound, magnitude);
  }
  return bound;
}

/** No float in the term's items is larger. */
export function magnitudeOf({ state, terms }: Crew, stack: number, term: Term): number {
  const { name, sequences } = state.dialect.types[stack] as StackType;
  if (name === "FLOAT") return terms.bounds[term] as number;
  if (sequences?.magnitude === undefined) return 0;
  if (!terms.isLiteral(term)) return terms.bounds[term] as number;
  const item = terms.slotOf(term);
  return sequences.length(item) > MAX_SCANNED
    ? Number.POSITIVE_INFINITY
    : sequences.magnitude(item);
}
