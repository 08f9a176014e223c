// The arguments to try for a move: constants, other inputs, and landmarks in the subject itself.
import type { Constant } from "@pushvm/core";
import { applied, type Chain, type Costed, constant, textOf, valuesOf } from "./chain.ts";
import {
  countsUpTo,
  delimitersIn,
  fillersFor,
  indexCost,
  indicesWithin,
  type Priced,
  widthsFor,
} from "./constants.ts";
import type { Move, Role, Vocabulary } from "./vocabulary.ts";

export interface Arguments {
  readonly args: readonly Costed[];
  readonly cost: number;
}

const INPUT_COST = 0.5;
const PROPOSED_COST = 1.5;
const LANDMARK_COST = 0.3;
const MOST_COMBINATIONS = 400;
/** Counts for a subject that has no length, such as a number's decimals. */
const FEW = 4;

function lengthOf(value: unknown): number {
  return typeof value === "string" || Array.isArray(value) ? value.length : FEW;
}

export class ArgumentSource {
  private readonly fillers: readonly Priced[];
  private readonly widths: readonly Priced[];
  private readonly literals = new Map<string, Costed | undefined>();
  private readonly delimiters = new WeakMap<Chain, readonly Priced[]>();

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly inputs: readonly Costed[],
    private readonly proposed: readonly Constant[],
    private readonly wanted: readonly string[],
  ) {
    const given = wanted.map((_, row) => inputs.map(({ values }) => textOf(values[row])).join(" "));
    this.fillers = fillersFor(wanted, given);
    this.widths = widthsFor(wanted);
  }

  /** Every choice of the move's other arguments, the cheapest first. */
  choices(move: Move, subject: Chain): Arguments[] {
    let choices: Arguments[] = [{ args: [], cost: 0 }];
    for (const [index, role] of move.roles.entries()) {
      const options = this.options(role, move.operation.takes[index + 1] as string, subject, move);
      choices = choices
        .flatMap(({ args, cost }) =>
          options.map((option) => ({ args: [...args, option], cost: cost + option.cost })),
        )
        .sort((a, b) => a.cost - b.cost)
        .slice(0, MOST_COMBINATIONS);
    }
    return choices;
  }

  /**
   * The first and the last of each kind of run in the subject, as delimiters: what precedes the first
   * number is what precedes the first place where that number stands.
   */
  landmarks(subject: Chain): Costed[] {
    const { moves, lists, text } = this.vocabulary;
    const listings = (moves.get(text) ?? []).filter(
      ({ operation, roles }) => roles.length === 0 && lists.has(operation.gives),
    );
    return listings.flatMap((listing) => {
      const pick = moves.get(listing.operation.gives)?.find(({ roles }) => roles[0] === "index");
      const runs = valuesOf(listing, subject, []);
      if (!pick || !runs) return [];
      const list = { expression: applied(listing, subject.expression, []), values: runs };
      return [0, -1].flatMap((index) => {
        const args = [constant("INTEGER", index, indexCost(index), runs.length)];
        const values = valuesOf(pick, list, args);
        const cost = LANDMARK_COST + listing.cost + pick.cost + indexCost(index);
        return values ? { expression: applied(pick, list.expression, args), values, cost } : [];
      });
    });
  }

  private options(role: Role, stack: string, subject: Chain, move: Move): Costed[] {
    const constants = this.constants(role, subject, move).flatMap(
      (priced) => this.literal(stack, priced) ?? [],
    );
    const proposed = this.proposed
      .filter((each) => each.stack === stack && constants.length === 0)
      .map(({ value }) => constant(stack, value, PROPOSED_COST, this.wanted.length));
    const inputs = this.inputs
      .filter(({ expression, values }) => expression.stack === stack && values !== subject.values)
      .map((input) => ({ ...input, cost: input.cost + INPUT_COST }));
    return [...constants, ...proposed, ...(this.inputs.length > 1 ? inputs : [])];
  }

  private constants(role: Role, subject: Chain, { each }: Move): readonly Priced[] {
    const lengths = (): number[] =>
      subject.values.flatMap((value) => (each ? each.elements(value) : [value])).map(lengthOf);
    switch (role) {
      case "filler":
        return this.fillers;
      case "width":
        return this.widths;
      case "count":
        return countsUpTo(lengths().reduce((a, b) => Math.max(a, b), 0));
      case "index":
        return indicesWithin(lengths().reduce((a, b) => Math.min(a, b), Infinity));
      case "delimiter": {
        const found =
          this.delimiters.get(subject) ?? delimitersIn(subject.values.map(textOf), this.wanted);
        this.delimiters.set(subject, found);
        return found;
      }
    }
  }

  private literal(stack: string, { value, cost }: Priced): Costed | undefined {
    const key = `${stack} ${cost} ${typeof value} ${value}`;
    if (!this.literals.has(key)) {
      const isValid = this.vocabulary.accepts(stack, value);
      this.literals.set(
        key,
        isValid ? constant(stack, value, cost, this.wanted.length) : undefined,
      );
    }
    return this.literals.get(key);
  }
}
