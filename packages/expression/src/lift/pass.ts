// One pass of a loop, for any pass: the body is run with a variable in place of each value that it
// could change. If it leaves the machine in another shape than it found, the part that differs is
// forgotten and it is run again, until the shape holds.
import { CONTROL_STACKS } from "../language/language-of.ts";
import type { Expression, Variable } from "../tree/expression.ts";
import { type Item, value } from "./program.ts";
import type { Session } from "./session.ts";
import { combine, merge, type Outcome, type State, UNKNOWN, Unliftable } from "./state.ts";

export interface Carried {
  readonly variable: Variable;
  readonly initial: Expression;
  readonly next: Expression;
}

export interface Pass {
  readonly carried: readonly Carried[];
  /** The machine before a pass, and after one that is followed by another, in terms of the variables. */
  readonly start: State;
  readonly end: State | undefined;
  readonly outcome: Outcome;
}

/** One state for all the ways of ending that are `wanted`. */
export function merged(
  { terms }: Session,
  outcome: Outcome,
  wanted: (state: State) => boolean,
): State | undefined {
  return combine<State | undefined>(
    outcome,
    (state) => (wanted(state) ? state : undefined),
    (test, a, b) => merge(terms, test, a, b),
  );
}

/** Forgets what `shape` does not share with the end of a pass, and tells whether there was any. */
function narrow(shape: State, start: State, end: State, changing: Set<string>): boolean {
  if (start.isQuoting !== end.isQuoting) throw new Unliftable("A loop ends with NAME.QUOTE");
  let isNarrowed = false;
  for (const [stack, after] of end.piles) {
    const pile = shape.pile(stack);
    const { length } = pile.items;
    const differs = (item: unknown, index: number) => item !== after.items.at(index - length);
    const isLost = CONTROL_STACKS.includes(stack) && pile.items.some(differs);
    const kept = isLost ? 0 : Math.min(length, after.items.length);
    const partial = pile.partial || after.partial || kept < Math.max(length, after.items.length);
    if (stack === "EXEC" || (kept === length && partial === pile.partial)) continue;
    Object.assign(pile, { items: pile.items.slice(length - kept), partial });
    isNarrowed = true;
  }
  for (const [name, after] of end.bindings) {
    const before = start.bindings.get(name);
    if (before === after || before === UNKNOWN) continue;
    const areAlike =
      before?.kind === "value" &&
      after.kind === "value" &&
      before.value.stack === after.value.stack;
    if (areAlike && (changing.has(name) || before.value === after.value)) continue;
    if (areAlike) changing.add(name);
    else shape.bindings.set(name, UNKNOWN);
    isNarrowed = true;
  }
  return isNarrowed;
}

/** With `again`, another pass follows only where the body comes to that item. */
export function passOf(session: Session, before: State, body: Item, again?: Item): Pass {
  const shape = before.isolated(again);
  const changing = new Set<string>();
  shape.assumptions = [];
  for (;;) {
    const start = shape.copy();
    const slots: (Omit<Carried, "next"> & { read(state: State): unknown })[] = [];
    const vary = (initial: Expression, read: (state: State) => unknown): Variable => {
      const variable = session.fresh(initial.stack);
      slots.push({ variable, initial, read });
      return variable;
    };
    for (const [stack, pile] of start.piles) {
      if (CONTROL_STACKS.includes(stack)) continue;
      pile.items = pile.items.map((item, index, { length }) =>
        vary(item as Expression, (state) => state.pile(stack).items.at(index - length)),
      );
    }
    for (const name of changing) {
      const item = start.bindings.get(name);
      if (item?.kind !== "value") continue;
      const read = (state: State) => (state.bindings.get(name) as typeof item).value;
      start.bindings.set(name, value(vary(item.value, read)));
    }

    const running = start.copy();
    running.exec.items.push(body);
    const outcome = session.run(running);
    const end = merged(session, outcome, (state) => !again || state.goesOn);
    if (end && narrow(shape, start, end, changing)) continue;
    const carried = slots.map(({ variable, initial, read }) => {
      return { variable, initial, next: end ? (read(end) as Expression) : variable };
    });
    return { carried, start, end, outcome };
  }
}
