// Finds the pieces of a rule by consensus: a sum of a few features that gives a few neighbouring rows
// exactly is tried on all the rows. Rows of other pieces, and wrong rows, only spoil some seeds.

import type { Meter, Work } from "../../data/meter.ts";
import { groupsOf } from "../../data/values.ts";
import { distinct, type Leaf } from "../../decisions/parts.ts";
import {
  both,
  countOf,
  either,
  has,
  membersOf,
  type RowSet,
  rowsWhere,
  without,
} from "../../decisions/row-set.ts";
import { literalBits, valueBits } from "../../price/constants.ts";
import type { Series } from "../../regression/series.ts";
import {
  bitsOfTerms,
  type Feature,
  isConstant,
  plus,
  type Terms,
  valuesOfTerms,
} from "./features.ts";
import { combinationCount, type Neighbourhoods } from "./seeds.ts";
import { Seed } from "./sparse.ts";
import { TUNING } from "./tuning.ts";
import { simplestWeights } from "./weights.ts";

export interface Piece extends Leaf {
  readonly terms: Terms;
  readonly values: Series;
}

/** The wanted numbers. */
export interface Answers {
  readonly values: Series;
  readonly slack: Series;
  /** They were rounded to whole numbers, and so must a rule's values be. */
  readonly isRounded: boolean;
}

export interface Found {
  /** Those that explain the most come first. */
  readonly pieces: readonly Piece[];
  /** A few that each pay for themselves, and the rows that they leave. */
  readonly cover: readonly Piece[];
  readonly left: RowSet;
}

const MOST_CONSTANTS = 30;
/** A row this many times its slack from a piece may join it, once the weights are fitted again. */
const NEAR = 4;
/** A piece with so many rows is no accident, and a seed that meets it has nothing new. */
const SOLID_ROWS = 12;
const MOST_VARIED = { pieces: 4, rows: 12 };
/** To say which weight of another piece changes. */
const VARIANT_BITS = 8;
const WEIGHTS_WORK = 400;

export function rowsMeeting(values: Series, { values: wanted, slack }: Answers, times = 1): RowSet {
  return rowsWhere(
    values.length,
    (row) =>
      Math.abs((values[row] as number) - (wanted[row] as number)) <= times * (slack[row] as number),
  );
}

export class Consensus {
  private pieces: Piece[] = [];
  private solid: RowSet;
  private readonly all: RowSet;
  /** What it takes to spell each row's answer. */
  private readonly rowBits: readonly number[];
  private readonly columns: readonly Series[];

  constructor(
    private readonly answers: Answers,
    private readonly features: readonly Feature[],
    private readonly neighbourhoods: Neighbourhoods,
    private readonly meter: Meter,
  ) {
    this.all = rowsWhere(answers.values.length, () => true);
    this.solid = without(this.all, this.all);
    this.rowBits = Array.from(answers.values, literalBits);
    this.columns = features.map(({ values }) => values);
  }

  *search(): Work<Found> {
    const constant = this.features[0] as Feature;
    for (const { value } of groupsOf([...this.answers.values]).slice(0, MOST_CONSTANTS))
      this.keep(this.pieceOf(new Map(value === 0 ? [] : [[constant, value as number]])));
    let left = without(this.all, this.solid);
    for (let round = 0; round < TUNING.rounds && countOf(left) > 0; round++) {
      yield* this.seekAmong(membersOf(left));
      this.vary(this.cover());
      const rest = this.uncovered(this.cover());
      if (countOf(rest) >= countOf(left)) break;
      left = rest;
    }
    const cover = this.cover();
    const others = distinct(this.pieces).filter((piece) => !cover.includes(piece));
    const saving = (piece: Piece): number => this.saving(piece, this.all);
    others.sort((a, b) => saving(b) - saving(a));
    return { pieces: [...cover, ...others], cover, left: this.uncovered(cover) };
  }

  private *seekAmong(rows: readonly number[]): Work<void> {
    const { neighbourhoods } = this;
    if (rows.length >= TUNING.seedRows) {
      const sizes = Array.from({ length: TUNING.mostTerms }, (_, at) => at + 1);
      for (const seed of neighbourhoods.ends(rows, TUNING.seedRows)) yield* this.grow(seed, sizes);
    }
    const left = rows.filter((row) => !has(this.solid, row));
    for (let size = 1; size <= TUNING.mostTerms && left.length <= TUNING.fewRows; size++) {
      const sizes = [size - 1, size].filter((terms) => terms > 0 && (terms < size || size <= 2));
      for (const seed of neighbourhoods.runs(left, size)) yield* this.grow(seed, sizes);
    }
  }

  /** Tries the sets of features of each size on a seed, until one size gives a piece. */
  private *grow(rows: readonly number[], sizes: readonly number[]): Work<void> {
    const { answers, features, meter } = this;
    const isKnown = (piece: Piece): boolean =>
      piece.terms.size < rows.length - 1 && rows.every((row) => has(piece.rows, row));
    if (meter.isSpent || rows.some((row) => has(this.solid, row)) || this.pieces.some(isKnown))
      return;
    const seed = new Seed(this.columns, answers.values, answers.slack, rows);
    meter.charge(features.length * 2 + this.pieces.length);
    for (const terms of sizes) {
      let count = features.length;
      while (combinationCount(count, terms) > meter.budget * TUNING.seedShare) count--;
      if (meter.spend(2 * combinationCount(count, terms))) yield;
      const found = seed.sets(terms, count).map((set) =>
        this.keep(
          this.fitted(
            set.map((at) => features[at] as Feature),
            rows,
          ),
        ),
      );
      if (rows.length > terms + 1 && found.includes(true)) return;
    }
  }

  /** Fits a seed, and then all the rows that come near, for as long as more join. */
  private fitted(features: readonly Feature[], seed: readonly number[]): Piece | undefined {
    const { answers, meter } = this;
    let best: Piece | undefined;
    for (let rows = seed; ; ) {
      meter.charge(features.length ** 2 * (WEIGHTS_WORK + rows.length));
      const terms = simplestWeights(features, answers.values, answers.slack, rows);
      const piece = terms && this.pieceOf(terms);
      if (!piece || (best && countOf(piece.rows) <= countOf(best.rows))) return best;
      best = piece;
      const near = membersOf(rowsMeeting(piece.values, answers, NEAR));
      if (near.length <= Math.max(rows.length, countOf(piece.rows))) return best;
      rows = near;
    }
  }

  /** A piece with few rows may differ from another in one weight alone, as a rate for each label does. */
  private vary(cover: readonly Piece[]): void {
    const { answers, meter } = this;
    const unsure = this.uncovered(cover.filter(({ rows, terms }) => countOf(rows) > terms.size));
    const sums = cover.filter(({ terms }) => terms.size > 1);
    for (const { terms, values, rows } of sums.slice(0, MOST_VARIED.pieces)) {
      for (const [feature, weight] of terms) {
        const others = plus(terms, -1, new Map([[feature, weight]]));
        const rest = answers.values.map(
          (wanted, row) =>
            wanted - (values[row] as number) + weight * (feature.values[row] as number),
        );
        for (const row of membersOf(without(unsure, rows)).slice(0, MOST_VARIED.rows)) {
          meter.charge(WEIGHTS_WORK);
          const own = simplestWeights([feature], rest, answers.slack, [row]);
          const variant = own && this.pieceOf(plus(others, 1, own));
          const bits = VARIANT_BITS + valueBits(own?.get(feature));
          // Some constant makes up the difference on any one row.
          const isShown = variant && countOf(variant.rows) > (isConstant(feature) ? 1 : 0);
          if (isShown && this.saving({ ...variant, bits }, this.all) > -VARIANT_BITS)
            this.keep({ ...variant, bits });
        }
      }
    }
  }

  private pieceOf(terms: Terms): Piece {
    const values = valuesOfTerms(terms, this.answers.values.length);
    this.meter.charge(50 + values.length);
    return { terms, values, bits: bitsOfTerms(terms), rows: rowsMeeting(values, this.answers) };
  }

  private keep(piece: Piece | undefined): boolean {
    if (!piece || this.saving(piece, this.all) < -TUNING.creditBits) return false;
    this.pieces.push(piece);
    if (countOf(piece.rows) >= SOLID_ROWS) this.solid = either(this.solid, piece.rows);
    this.keepShorter(piece);
    return true;
  }

  /** A term that is 0 on a piece's own rows is free to fit a stranger, so the piece is tried without each. */
  private keepShorter({ terms, rows }: Piece): void {
    for (const term of terms.size > 1 ? terms : []) {
      const kept = membersOf(rows).filter((row) => term[0].values[row] === 0);
      if (2 * kept.length > countOf(rows))
        this.keep(this.pieceOf(plus(terms, -1, new Map([term]))));
    }
  }

  private saving({ rows, bits }: Piece, among: RowSet): number {
    const explained = membersOf(both(rows, among));
    return explained.reduce((total, row) => total + (this.rowBits[row] as number), -bits);
  }

  /** Takes the piece that saves the most, for as long as one saves anything. */
  private cover(): Piece[] {
    this.pieces = distinct(this.pieces);
    const cover: Piece[] = [];
    for (let left = this.all; ; ) {
      this.meter.charge(this.pieces.length * (10 + this.rowBits.length / 4));
      const savings = this.pieces.map((piece) => this.saving(piece, left));
      const piece = this.pieces[savings.indexOf(Math.max(1, ...savings))];
      if (!piece) return cover;
      cover.push(piece);
      left = without(left, piece.rows);
    }
  }

  private uncovered(cover: readonly Piece[]): RowSet {
    return cover.reduce((left, { rows }) => without(left, rows), this.all);
  }
}
