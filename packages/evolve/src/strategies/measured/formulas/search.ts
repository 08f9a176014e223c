// The search for formulas depends on each row's weight, and the weights on the best formula so far.
// So short searches come first, to learn how errors grow and which rows are slips, and then a long one.
import type { Meter, Work } from "../../../data/meter.ts";
import { Archive } from "../../../regression/explore/archive.ts";
import type { Explorer } from "../../../regression/explore/explorer.ts";
import type { Sample } from "../../../regression/fit/sample.ts";
import { median, picked, type Series, spreadRows } from "../../../regression/fit/series.ts";
import { free, raised, type Sum } from "../../../regression/formula/formula.ts";
import { loosened } from "../../../regression/formula/freedom.ts";
import { keyOf } from "../../../regression/formula/key.ts";
import type { Scaling } from "../common/measurement.ts";
import { type Appraised, appraise } from "./appraisal.ts";
import type { Noise } from "./noise.ts";
import type { Rows } from "./rows.ts";

/** The work of a short search, for each row. It is about that of the first round. */
const SHORT = 22_000;
const MOST_RETRIES = 3;
/** The share of what is left that goes to the long search. The rest is for judging. */
const LONG = 0.85;
/** With little noise, this many rows show a formula's structure, and the search gets much further. */
const QUICK_ROWS = 64;
const MOST_JUDGED = 14;

/** Formulas that an outlier or two would keep off any front, but that can reveal them. */
function standbys({ inputs, target }: Rows): Sum[] {
  const level = free(median(target), []);
  const few = [...inputs.keys()].slice(0, 6);
  const slopes = few.map((input) => free(0, [raised(input)]));
  return [[level], ...slopes.map((slope) => [slope, level]), [...slopes, level]];
}

function isAlike(a: Noise | undefined, b: Noise): boolean {
  return a?.scaling === b.scaling && a.outliers.toSorted().join() === b.outliers.toSorted().join();
}

export class FormulaSearch {
  private readonly appraised = new Map<string, Appraised | undefined>();
  private scalings: readonly Scaling[];

  constructor(
    private readonly rows: Rows,
    private readonly meter: Meter,
    private readonly explorer: (sample: Sample, archive: Archive) => Explorer,
  ) {
    this.scalings = rows.mayScale ? [0, 1] : [0];
  }

  /** The shortest description first. */
  get results(): Appraised[] {
    return [...this.appraised.values()]
      .filter((each) => each !== undefined)
      .sort((a, b) => a.bits - b.bits);
  }

  *run(): Work<void> {
    const { rows, meter } = this;
    const short = SHORT * (Math.min(rows.count, QUICK_ROWS) + 30);
    yield* this.appraise(standbys(rows));
    if (rows.inputs.length === 0) return;
    for (const scaling of this.scalings)
      yield* this.explore(rows.weightsFor(rows.target, scaling), short, QUICK_ROWS);
    let used: Noise | undefined;
    for (let retry = 0; retry < MOST_RETRIES; retry++) {
      const noise = this.results[0]?.noise;
      if (!noise || noise.outliers.length === 0 || isAlike(used, noise) || meter.left < 3 * short)
        break;
      used = noise;
      yield* this.explore(noise.weights, short, QUICK_ROWS);
    }
    const weights = (): Series => this.results[0]?.noise.weights ?? rows.weightsFor(rows.target, 0);
    if (rows.count > 1.5 * QUICK_ROWS) yield* this.explore(weights(), 0.7 * meter.left, QUICK_ROWS);
    yield* this.explore(weights(), LONG * meter.left);
  }

  private *explore(weights: Series, work: number, count = this.rows.count): Work<void> {
    const { meter } = this;
    const end = meter.spent + work;
    const rows = this.rows.thinned(count);
    const sample = rows.weighed(picked(weights, spreadRows(this.rows.count, count)));
    const archive = new Archive(sample);
    for (const { formula } of this.results.slice(0, 6)) {
      archive.beginFamily();
      archive.consider(loosened(formula));
    }
    for (const _ of this.explorer(sample, archive).steps()) {
      if (meter.spent >= end) break;
      if (sample.shouldPause()) yield;
    }
    // Most of a front's larger formulas only follow the noise, and are not worth judging.
    const guess = ({ size, error }: { size: number; error: number }): number =>
      4.5 * size + (rows.count * Math.log2(error + sample.floor)) / 2;
    const { front } = archive;
    const likely = front.toSorted((a, b) => guess(a) - guess(b));
    const smaller = front.filter(({ size }) => size < (likely[0]?.size ?? 0));
    const worthy = [...new Set([...likely.slice(0, 5), ...smaller])].slice(0, MOST_JUDGED);
    yield* this.appraise(worthy.map(({ formula }) => formula));
  }

  private *appraise(formulas: readonly Sum[]): Work<void> {
    for (const formula of formulas) {
      const key = keyOf(loosened(formula));
      const [known, next] = [this.appraised.get(key), appraise(formula, this.rows, this.scalings)];
      if (!known || (next && next.bits < known.bits)) this.appraised.set(key, next);
      yield;
    }
  }
}
