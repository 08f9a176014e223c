// A machine whose stacks hold expressions.
import { CONTROL_STACKS } from "../language/language-of.ts";
import type { Facts } from "../tidy/strictness.ts";
import type { Terms } from "../tidy/terms.ts";
import type { Expression } from "../tree/expression.ts";
import { type Item, value } from "./program.ts";

/** Thrown where no expression can say what the program does. */
export class Unliftable extends Error {}

/** Thrown for a look into the part of a stack that is not known. */
export class OutOfSight extends Unliftable {
  constructor(readonly stackName: string) {
    super("The program reads a stack whose depth depends on its inputs");
  }
}

/** The known top of a stack, the top last. Below a `partial` one lie any number of other items. */
export class Pile<Entry> {
  constructor(
    public items: Entry[] = [],
    public partial = false,
  ) {}

  copy(): Pile<Entry> {
    return new Pile([...this.items], this.partial);
  }

  forget(): void {
    this.items = [];
    this.partial = true;
  }
}

/** The state is only right on rows where, if the facts hold, `needed` has a value. */
export interface Assumption {
  readonly needed: Expression;
  readonly facts: Facts;
}

/** What a name is bound to after a branch or a loop that may or may not have bound it. */
export const UNKNOWN: Item = { kind: "list", items: [] };

export class State {
  /** Those of CODE, EXEC and NAME hold items, and the rest expressions. */
  piles: Map<string, Pile<Item | Expression>> = new Map();
  bindings: Map<string, Item> = new Map();
  assumptions: Assumption[] = [];
  facts: Facts = new Map();
  isQuoting = false;
  /** A call that is sure to have no value in this state, should the program end with an output missing. */
  excuse: Expression | undefined;
  /** The item that may end this run by starting a loop's next pass, and whether it did. */
  again: Item | undefined;
  goesOn = false;

  pile(stack: string): Pile<Item | Expression> {
    if (!this.piles.has(stack)) this.piles.set(stack, new Pile());
    return this.piles.get(stack) as Pile<Item | Expression>;
  }

  get exec(): Pile<Item> {
    return this.pile("EXEC") as Pile<Item>;
  }

  whole(stack: string): (Item | Expression)[] {
    if (this.pile(stack).partial) throw new OutOfSight(stack);
    return this.pile(stack).items;
  }

  push(...values: Expression[]): void {
    for (const each of values) this.pile(each.stack).items.push(each);
  }

  /** The arguments on these stacks, in push order, or `undefined` if one is missing. */
  peek(stacks: readonly string[]): (Item | Expression)[] | undefined {
    const depthOf = (index: number): number =>
      stacks.slice(index).filter((each) => each === stacks[index]).length;
    const short = stacks.filter((stack, index) => this.pile(stack).items.length < depthOf(index));
    if (short.some((stack) => !this.pile(stack).partial)) return undefined;
    if (short[0]) throw new OutOfSight(short[0]);
    return stacks.map((stack, index) => this.pile(stack).items.at(-depthOf(index)) as Item);
  }

  drop(stacks: readonly string[]): void {
    for (const stack of stacks) this.pile(stack).items.pop();
  }

  assume(needed: Expression): void {
    this.assumptions.push({ needed, facts: this.facts });
  }

  copy(): State {
    const copy = Object.assign(new State(), this);
    copy.piles = new Map([...this.piles].map(([stack, pile]) => [stack, pile.copy()]));
    copy.bindings = new Map(this.bindings);
    copy.assumptions = [...this.assumptions];
    return copy;
  }

  /** A copy that runs only what is put on its EXEC, and may not look below that. */
  isolated(again?: Item): State {
    const copy = Object.assign(this.copy(), { again });
    copy.piles.set("EXEC", new Pile(again ? [again] : [], true));
    return copy;
  }

  /** Goes on from the end of an isolated run. */
  adopt({ piles, bindings, assumptions, isQuoting }: State): void {
    piles.set("EXEC", this.exec);
    Object.assign(this, { piles, bindings, assumptions, isQuoting });
  }

  /** Changes every expression on the stacks and in the bindings. */
  mapValues(change: (expression: Expression) => Expression): void {
    for (const [stack, pile] of this.piles) {
      if (!CONTROL_STACKS.includes(stack)) pile.items = (pile.items as Expression[]).map(change);
    }
    for (const [name, item] of this.bindings) {
      if (item.kind === "value") this.bindings.set(name, value(change(item.value)));
    }
  }
}

/** How a run ends: in one state, or in one for each way that a test can go. */
export type Outcome = State | { test: Expression; whenTrue: Outcome; whenFalse: Outcome };

/** Makes one result of all the ways that a run can end. A way whose result is `undefined` is left out. */
export function combine<Result>(
  outcome: Outcome,
  ofState: (state: State) => Result,
  choose: (test: Expression, a: NonNullable<Result>, b: NonNullable<Result>) => Result,
): Result {
  if (outcome instanceof State) return ofState(outcome);
  const a = combine(outcome.whenTrue, ofState, choose);
  const b = combine(outcome.whenFalse, ofState, choose);
  return a && b ? choose(outcome.test, a, b) : (a ?? b);
}

/** One state that is `a` where the test holds, and else `b`. Stacks are lined up by their tops. */
export function merge(terms: Terms, test: Expression, a: State, b: State): State {
  if (a.isQuoting !== b.isQuoting) throw new Unliftable("A branch ends with NAME.QUOTE");
  const merged = a.copy();
  for (const stack of new Set([...a.piles.keys(), ...b.piles.keys()])) {
    const [left, right] = [a.pile(stack), b.pile(stack)];
    const items = [];
    for (let depth = 1; depth <= Math.min(left.items.length, right.items.length); depth++) {
      const [x, y] = [left.items.at(-depth), right.items.at(-depth)] as [Expression, Expression];
      if (x !== y && CONTROL_STACKS.includes(stack)) break;
      items.push(x === y ? x : terms.conditional(test, x, y));
    }
    const partial = [left, right].some((pile) => pile.partial || pile.items.length > items.length);
    merged.piles.set(stack, new Pile(items.reverse(), partial));
  }
  for (const name of new Set([...a.bindings.keys(), ...b.bindings.keys()])) {
    const [x, y] = [a.bindings.get(name), b.bindings.get(name)];
    if (x === y) continue;
    const areAlike = x?.kind === "value" && y?.kind === "value" && x.value.stack === y.value.stack;
    merged.bindings.set(
      name,
      areAlike ? value(terms.conditional(test, x.value, y.value)) : UNKNOWN,
    );
  }
  merged.assumptions = [...new Set([...a.assumptions, ...b.assumptions])];
  return merged;
}
