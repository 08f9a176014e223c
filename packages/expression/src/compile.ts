// An expression as Push, in post-order.
//
// An instruction may keep its arguments, as one that gives a length does. That litter is harmless
// unless a value that is still needed lies under it, so it is cleared only from those stacks.

import type { Language } from "./language/language.ts";
import { operationNamed, sequenceNamed, walkersOf } from "./language/lookup.ts";
import { literal } from "./tree/build.ts";
import type { Call, Expression, Filter, Fold, MapOver, While } from "./tree/expression.ts";
import { freeVariables } from "./tree/walk.ts";

interface Place {
  /** The Push name of each bound variable. */
  readonly names: ReadonlyMap<string, string>;
  /** Whether a stack must be left clear of litter. */
  readonly isGuarded: (stack: string) => boolean;
}

type Bound = readonly [name: string, stack: string];

function guarding(place: Place, stacks: readonly string[]): Place {
  return { ...place, isGuarded: (stack) => stacks.includes(stack) || place.isGuarded(stack) };
}

/** In a loop litter would pile up, on top of what the loop has made so far. */
function inLoop(place: Place): Place {
  return { ...place, isGuarded: () => true };
}

function block(words: readonly string[]): string[] {
  return words.length === 1 ? [...words] : ["(", ...words, ")"];
}

class Compiler {
  constructor(
    private readonly language: Language,
    private readonly taken: Set<string>,
  ) {}

  /** Leaves the values in order. */
  all(expressions: readonly Expression[], place: Place): string[] {
    const stacks = expressions.map(({ stack }) => stack);
    return expressions.flatMap((each, index) =>
      this.one(each, guarding(place, stacks.slice(0, index))),
    );
  }

  private one(expression: Expression, place: Place): string[] {
    switch (expression.kind) {
      case "variable":
        return [place.names.get(expression.name) ?? expression.name];
      case "literal":
        return [String(this.language.machine.literal(expression.stack, expression.value))];
      case "call":
        return this.call(expression, place);
      case "if":
        return [
          ...this.one(expression.test, place),
          "EXEC.IF",
          ...block(this.one(expression.whenTrue, place)),
          ...block(this.one(expression.whenFalse, place)),
        ];
      case "let":
        return [
          ...this.one(expression.value, place),
          ...this.binding([[expression.name, expression.value.stack]], expression.body, place),
        ];
      case "map":
      case "filter":
        return this.collecting(expression, place);
      case "fold":
        return this.fold(expression, place);
      case "while":
        return this.loop(expression, place);
    }
  }

  private call({ instruction, args, stack }: Call, place: Place): string[] {
    const { takes, keeps } = operationNamed(this.language, instruction);
    const clearing = takes
      .slice(0, keeps)
      .filter(place.isGuarded)
      .flatMap((kept) => (kept === stack ? [`${kept}.SWAP`, `${kept}.POP`] : [`${kept}.POP`]));
    return [...this.all(args, place), instruction, ...clearing];
  }

  private collecting(walk: MapOver | Filter, place: Place): string[] {
    const { element, loop, ...walkers } = walkersOf(this.language, walk.over.stack);
    const { append } = walkersOf(this.language, walk.stack);
    const body = this.binding([[walk.item, element]], walk.body, inLoop(place));
    const ready = walk.stack === walk.over.stack ? walkers[walk.kind] : undefined;
    if (ready) return [...this.one(walk.over, place), ready, ...block(body)];
    const empty = literal(walk.stack, sequenceNamed(this.language, walk.stack).collect([]));
    const pass =
      walk.kind === "map"
        ? [...body, append]
        : [`${element}.DUP`, ...body, "EXEC.IF", append, `${element}.POP`];
    return [...this.all([empty, walk.over], place), loop, ...block(pass)];
  }

  private fold({ initial, over, state, item, body, stack }: Fold, place: Place): string[] {
    const { element, loop } = walkersOf(this.language, over.stack);
    const bound: Bound[] = [
      [state, stack],
      [item, element],
    ];
    const pass = this.binding(bound, body, inLoop(place));
    return [...this.all([initial, over], place), loop, ...block(pass)];
  }

  private loop({ variables, test, result }: While, place: Place): string[] {
    const bound = variables.map(({ name, initial }): Bound => [name, initial.stack]);
    const inner = this.named(bound, place);
    const define = bound.toReversed().flatMap((each) => this.define(each, inner));
    const initials = variables.map(({ initial }) => initial);
    const nexts = variables.map(({ next }) => next);
    const again = block(this.all(nexts, inLoop(inner)));
    const pass = [...define, ...this.one(test, inLoop(inner)), "EXEC.IF", ...again, "EXEC.POP"];
    return [...this.all(initials, place), "EXEC.Y", ...block(pass), ...this.one(result, inner)];
  }

  /** Runs `body` with values that lie on their stacks, and names only those that it must. */
  private binding(bound: readonly Bound[], body: Expression, place: Place): string[] {
    const inner = this.named(bound, place);
    const words = this.one(body, inner);
    const names = bound.map(([name]) => inner.names.get(name) as string);
    const uses = names.map((name) => words.filter((word) => word === name).length);
    let inPlace = 0;
    while (uses[inPlace] === 1 && words[inPlace] === names[inPlace]) inPlace++;
    if (bound.length === 1 && uses[0] === 2 && words[0] === names[0] && words[1] === names[0]) {
      return [`${bound[0]?.[1]}.DUP`, ...words.slice(2)];
    }
    const taking = bound.map((each, index) =>
      uses[index] === 0 ? [`${each[1]}.POP`] : this.define(each, inner),
    );
    return [...taking.slice(inPlace).reverse().flat(), ...words.slice(inPlace)];
  }

  /** A name starts with `_`, as that of no table's column does. */
  private named(bound: readonly Bound[], place: Place): Place {
    const names = new Map(place.names);
    for (const [name] of bound) {
      const stem = `_${name.toUpperCase().replace(/[^A-Z\d]/g, "")}`;
      let fresh = stem;
      for (let copy = 2; this.taken.has(fresh); copy++) fresh = `${stem}_${copy}`;
      this.taken.add(fresh);
      names.set(name, fresh);
    }
    return { ...place, names };
  }

  private define([name, stack]: Bound, { names }: Place): string[] {
    return ["NAME.QUOTE", names.get(name) as string, `${stack}.DEFINE`];
  }
}

/**
 * Push source that leaves the expression's value on top of its stack. Given a model's several outputs,
 * it leaves them in order, the last on top. Free variables are read as the names that they have.
 */
export function compile(outputs: Expression | readonly Expression[], language: Language): string {
  const expressions = "kind" in outputs ? [outputs] : outputs;
  const inputs = new Set(expressions.flatMap((each) => [...freeVariables(each)]));
  const place = { names: new Map(), isGuarded: () => false };
  return ["(", ...new Compiler(language, inputs).all(expressions, place), ")"].join(" ");
}
