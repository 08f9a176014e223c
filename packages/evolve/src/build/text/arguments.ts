// The arguments to try for a move: constants, other inputs, and landmarks in the subject itself.

import type { Constant } from "@pushvm/core";
import { sameStacks } from "../../data/signature.ts";
import { literalBits, type Role, VARIABLE_BITS } from "../description.ts";
import {
  type Column,
  type Costed,
  cheapestExpression,
  constant,
  givenTexts,
  moved,
  textOf,
} from "./chain.ts";
import {
  countsUpTo,
  delimitersIn,
  fillersFor,
  indicesWithin,
  type Priced,
  widthsFor,
} from "./constants.ts";
import type { Move, Vocabulary } from "./vocabulary.ts";

export interface Choice {
  readonly args: readonly Costed[];
  readonly bits: number;
  /** What it adds to the priority of a move. */
  readonly delay: number;
}

export const NO_ARGUMENTS: Choice = { args: [], bits: 0, delay: 0 };

const MOST_CHOICES = 400;
const LARGEST_COUNT = 1000;
/** However long a word is, the examples have suggested it, so it need not wait. */
const MOST_DELAY = 5;
const INPUT_AS_FILLER = 6;
const FAR_INTO_RAGGED_TEXT = 5;
const MISSING_ON_SOME_ROWS = 1.5;
/** So many characters, or decimals, can be asked of anything. */
const FEW = 4;

/** What of a subject decides its arguments. Many subjects are alike in that. */
interface Profile {
  /** For each delimiter, whether it is on no row, some rows or all: `0`, `1` or `2`. */
  readonly delimiter: string;
  /** The least and the greatest length. */
  readonly shortest: number;
  readonly longest: number;
  /** It is text of a length that differs from row to row, in which a position means little. */
  readonly isRagged: boolean;
}

function keyOf({ delimiter, shortest, longest, isRagged }: Profile, role: Role): unknown {
  if (role === "count") return isRagged ? -longest : longest;
  return role === "index" ? shortest : role === "delimiter" && delimiter;
}

export class Arguments {
  private readonly delimiters: readonly Priced<string>[];
  private readonly fillers: readonly Priced[];
  private readonly widths: readonly Priced[];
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
    const given = givenTexts(inputs, wanted.length);
    this.delimiters = delimitersIn(given, wanted);
    this.fillers = fillersFor(given, wanted);
    this.widths = widthsFor(wanted);
    const near = (input: Costed): Costed[] =>
      vocabulary.all
        .filter(
          ({ operation: { takes, gives } }) =>
            gives === "INTEGER" && sameStacks(takes, [input.expression.stack]),
        )
        .flatMap((move) => moved(move, input) ?? []);
    const isSmall = (value: unknown): boolean =>
      typeof value !== "number" || Math.abs(value) <= LARGEST_COUNT;
    const terms = inputs.length > 1 ? [...inputs, ...inputs.flatMap(near)] : [];
    this.terms = terms.filter(({ values }) => values.every(isSmall));
  }

  /** Every choice of the move's other arguments, the cheapest first. */
  choices(move: Move, subject: Column): readonly Choice[] {
    const profile = this.profileOf(subject);
    const key = move.roles.map((role) => keyOf(profile, role)).join();
    const known = this.known.get(move) ?? new Map<string, Choice[]>();
    const choices = known.get(key) ?? this.combine(move, profile);
    this.known.set(move, known.set(key, choices));
    return choices;
  }

  /**
   * The first and the last of each kind of run in the subject, as delimiters: what precedes the first
   * number is what precedes the first place where that number stands.
   */
  landmarks(subject: Column): Costed[] {
    const { moves, lists, text } = this.vocabulary;
    const whole = {
      expression: cheapestExpression(subject),
      values: subject.values,
      bits: VARIABLE_BITS,
    };
    const ends = indicesWithin(1).map((index) => constant("INTEGER", index, this.wanted.length));
    return (moves.get(text) ?? []).flatMap((listing) => {
      const { gives } = listing.operation;
      const pick = moves.get(gives)?.find(({ roles }) => roles[0] === "index");
      const runs = listing.roles.length === 0 && lists.has(gives) && moved(listing, whole);
      return pick && runs ? ends.flatMap((end) => moved(pick, runs, [end]) ?? []) : [];
    });
  }

  private profileOf(subject: Column): Profile {
    let profile = this.profiles.get(subject);
    if (profile) return profile;
    const texts = subject.values.map(textOf);
    const lengths = subject.values.map((value) => (value as { length?: number }).length ?? FEW);
    let delimiter = "";
    for (const { value } of this.delimiters) {
      const rows = texts.reduce((count, text) => count + Number(text.includes(value)), 0);
      delimiter += rows === 0 ? 0 : rows < texts.length ? 1 : 2;
    }
    const [shortest, longest] = [Math.min(...lengths), Math.max(...lengths)];
    const isRagged = subject.stack === this.vocabulary.text && shortest < longest;
    profile = { delimiter, shortest, longest, isRagged };
    this.profiles.set(subject, profile);
    return profile;
  }

  private combine(move: Move, profile: Profile): Choice[] {
    let choices: Choice[] = [NO_ARGUMENTS];
    for (const [index, role] of move.roles.entries()) {
      const stack = move.operation.takes[index + 1] as string;
      const constants = this.constants(role, move.each ? { ...profile, longest: FEW } : profile);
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

  private constants(
    role: Role,
    { shortest, longest, isRagged, delimiter }: Profile,
  ): readonly Priced[] {
    switch (role) {
      case "filler":
        return this.fillers;
      case "width":
        return this.widths;
      case "count":
        return countsUpTo(longest).map(({ value, bits }) => ({
          value,
          bits: bits + (isRagged && value > FEW ? FAR_INTO_RAGGED_TEXT : 0),
        }));
      case "index":
        return indicesWithin(shortest);
      case "delimiter":
        return this.delimiters.flatMap(({ value, bits }, place) => {
          if (delimiter[place] === "0") return [];
          return { value, bits: bits + (delimiter[place] === "1" ? MISSING_ON_SOME_ROWS : 0) };
        });
    }
  }
}
