// The arguments to try for a move: constants, and other inputs.
import type { Constant } from "@pushvm/core";
import { sameStacks } from "../../../data/signature.ts";
import { literalBits } from "../../../price/constants.ts";
import type { Role } from "../../../price/usage.ts";
import { type Column, type Costed, constant, givenTexts, moved } from "../terms/chain.ts";
import { type Priced, type Stock, stockFor } from "../terms/constants.ts";
import type { Move, Vocabulary } from "../terms/vocabulary.ts";
import { constantsFor, keyOf, ofElements, type Profile, profileOf } from "./profile.ts";

export interface Choice {
  readonly args: readonly Costed[];
  readonly bits: number;
  /** What it adds to the priority of a move. */
  readonly delay: number;
}

export const NO_ARGUMENTS: Choice = { args: [], bits: 0, delay: 0 };

const MOST_CHOICES = 400;
/** Of a wide table, only so many columns are tried as a further argument. */
const MOST_INPUTS = 24;
const LARGEST_COUNT = 1000;
/** However long a word is, the examples have suggested it, so it need not wait. */
const MOST_DELAY = 5;
const INPUT_AS_FILLER = 6;

export class Arguments {
  private readonly stock: Stock;
  /** Inputs, and integers that are one operation from them, such as a length or `n - 1`. */
  private readonly terms: readonly Costed[];
  private readonly known = new Map<Move, Map<string, Choice[]>>();
  private readonly profiles = new Map<Column, Profile>();
  /** How many choices have been made afresh. */
  made = 0;

  constructor(
    private readonly vocabulary: Vocabulary,
    inputs: readonly Costed[],
    private readonly proposed: readonly Constant[],
    private readonly wanted: readonly string[],
  ) {
    this.stock = stockFor(givenTexts(inputs, wanted.length), wanted);
    const near = (input: Costed): Costed[] =>
      vocabulary.all
        .filter(
          ({ operation: { takes, gives } }) =>
            gives === "INTEGER" && sameStacks(takes, [input.expression.stack]),
        )
        .flatMap((move) => moved(move, input) ?? []);
    const isSmall = (value: unknown): boolean =>
      typeof value !== "number" || Math.abs(value) <= LARGEST_COUNT;
    const few = inputs.length > 1 ? inputs.slice(0, MOST_INPUTS) : [];
    const terms = [...few, ...few.flatMap(near)];
    this.terms = terms.filter(({ values }) => values.every(isSmall));
  }

  /** Every choice of the move's other arguments, the cheapest first. */
  choices(move: Move, subject: Column): readonly Choice[] {
    const profile = this.profiles.get(subject) ?? profileOf(subject, this.stock);
    this.profiles.set(subject, profile);
    const key = move.roles.map((role) => keyOf(profile, role)).join();
    const known = this.known.get(move) ?? new Map<string, Choice[]>();
    const choices = known.get(key) ?? this.combine(move, profile);
    this.known.set(move, known.set(key, choices));
    return choices;
  }

  private combine(move: Move, profile: Profile): Choice[] {
    let choices: Choice[] = [NO_ARGUMENTS];
    for (const [index, role] of move.roles.entries()) {
      const stack = move.operation.takes[index + 1] as string;
      const constants = constantsFor(role, move.each ? ofElements(profile) : profile, this.stock);
      const options = [...this.literals(stack, constants), ...this.inputs(stack, role)];
      this.made += choices.length * options.length;
      choices = choices
        .flatMap(({ args, bits, delay }) =>
          options.map((arg) => ({
            args: [...args, arg],
            bits: bits + arg.bits,
            delay: delay + Math.min(arg.bits, MOST_DELAY),
          })),
        )
        .sort((a, b) => a.delay - b.delay)
        .slice(0, MOST_CHOICES);
    }
    return choices;
  }

  private literals(stack: string, constants: readonly Priced[]): Costed[] {
    const { accepts, text } = this.vocabulary;
    const valid = constants.filter(({ value }) => accepts(stack, value));
    const proposed = this.proposed
      .filter((each) => each.stack === stack && stack !== text && valid.length === 0)
      .map(({ value }) => ({ value, bits: literalBits(value) }));
    return [...valid, ...proposed].map((each) => constant(stack, each, this.wanted.length));
  }

  private inputs(stack: string, role: Role): Costed[] {
    return this.terms
      .filter(({ expression }) => expression.stack === stack)
      .map((term) => (role === "filler" ? { ...term, bits: term.bits + INPUT_AS_FILLER } : term));
  }
}
