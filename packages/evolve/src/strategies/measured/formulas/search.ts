// The search for formulas depends on each row's weight, and the weights on the best formula so far.
// So short searches come first, to learn how errors grow and which rows are slips, and then a long one.
import type { Meter, Work } from "../../../data/meter.ts";
import { Archive } from "../../../regression/explore/archive.ts";
import { Explorer } from "../../../regression/explore/explorer.ts";
import { fit } from "../../../regression/fit/fit.ts";
import type { Sample } from "../../../regression/fit/sample.ts";
import { EXP } from "../../../regression/formula/curves.ts";
import {
  applied,
  free,
  partsOf,
  raised,
  type Sum,
  times,
} from "../../../regression/formula/formula.ts";
import { loosened } from "../../../regression/formula/freedom.ts";
import { keyOf } from "../../../regression/formula/key.ts";
import { sizeOf } from "../../../regression/formula/size.ts";
import { mostTelling } from "../../../regression/parts/relevance.ts";
import { median, picked, type Series, spreadRows } from "../../../regression/series.ts";
import type { Scaling } from "../common/measurement.ts";
import { TUNING } from "../common/tuning.ts";
import { type Appraised, appraise } from "./appraisal.ts";
import { likeliest } from "./bits.ts";
import { extensionsOf } from "./extend.ts";
import { type Axis, axesOf, type Ground } from "./moves/move.ts";
import type { Noise } from "./noise.ts";
import { ratiosOf } from "./ratios.ts";
import type { Rows } from "./rows.ts";

const MOST_RETRIES = 3;
const MOST_SLOPES = 6;

/** The constant and lines. An outlier or two would keep them off any front, but they can reveal those. */
function standbys({ inputs, target }: Rows, meter: Meter): Sum[] {
  const level = free(median(target), []);
  const slopes = mostTelling(inputs, target, MOST_SLOPES, meter).map((input) =>
    free(0, [raised(input)]),
  );
  return [[level], ...slopes.map((slope) => [slope, level]), [...slopes, level]];
}

/** Backgrounds for a shape to stand on. Until that is there, they may fit too badly for any front. */
function plainCurves(sample: Sample, { allows }: Pick<Ground, "allows">): Sum[] {
  const level = free(median(sample.target), []);
  const curves = axesOf(sample)
    .slice(0, 2)
    .flatMap(({ input }) => [
      [free(0, [raised(input)]), level],
      ...(allows(EXP) ? [[times(level, applied(EXP, [free(0, [raised(input)])]))]] : []),
      ...(sample.isPositive[input] ? [[times(level, raised(input, 0.1, true))]] : []),
    ]);
  return [[level], ...curves];
}

function isAlike(a: Noise | undefined, b: Noise): boolean {
  return a?.scaling === b.scaling && a.outliers.toSorted().join() === b.outliers.toSorted().join();
}

export class FormulaSearch {
  private readonly appraised = new Map<string, Appraised | undefined>();
  private readonly extended = new Set<string>();
  private readonly scalings: readonly Scaling[];

  constructor(
    private readonly rows: Rows,
    private readonly meter: Meter,
    private readonly means: Pick<Ground, "allows" | "categories">,
  ) {
    this.scalings = rows.mayScale ? [0, 1] : [0];
  }

  /** The shortest description first. */
  get results(): Appraised[] {
    return [...this.appraised.values()]
      .filter((each) => each !== undefined)
      .sort((a, b) => a.bits - b.bits);
  }

  /** With no work to spend, it still gives the best constant and the best line. */
  *run(): Work<void> {
    const { rows, meter } = this;
    const { quick } = TUNING.rows;
    const short = TUNING.shortSearch * (Math.min(rows.count, quick) + 30);
    yield* this.appraise(standbys(rows, meter));
    if (rows.inputs.length === 0 || meter.isSpent) return;
    for (const scaling of this.scalings)
      yield* this.explore(rows.weightsFor(rows.target, scaling), short, quick);
    let used: Noise | undefined;
    for (let retry = 0; retry < MOST_RETRIES; retry++) {
      const noise = this.results[0]?.noise;
      if (!noise || noise.outliers.length === 0 || isAlike(used, noise) || meter.left < 3 * short)
        break;
      used = noise;
      yield* this.explore(noise.weights, short, quick);
    }
    yield* this.tryRatios();
    // Among many inputs, a shape along one shows only once the others have been explained.
    const sample = this.wholeSample();
    const axes = axesOf(sample);
    const isFlat = axes.length <= TUNING.fewAxes;
    yield* this.extend([...plainCurves(sample, this.means), ...this.stems()], isFlat ? axes : []);
    const weights = (): Series => this.results[0]?.noise.weights ?? rows.weightsFor(rows.target, 0);
    if (rows.count > 1.5 * quick)
      yield* this.explore(weights(), TUNING.shares.quick * meter.left, quick);
    yield* this.explore(weights(), TUNING.shares.long * meter.left);
    yield* this.extend(this.stems().slice(0, isFlat ? undefined : 1), axes);
  }

  /** Weighed as the best formula has it, but with its outliers, which may be a shape that it lacks. */
  private wholeSample(): Sample {
    const { rows } = this;
    return rows.weighed(rows.weightsFor(rows.target, this.results[0]?.noise.scaling ?? 0));
  }

  /** The best formula, and the best small ones. */
  private stems(): Sum[] {
    const formulas = this.results.map(({ formula }) => formula);
    const labels = this.means.categories.flat();
    const isUnlabelled = (formula: Sum): boolean =>
      partsOf(formula).every((part) => !("base" in part && labels.includes(part.base as number)));
    const small = formulas.filter(
      (each) => sizeOf(each) <= TUNING.largestStem && isUnlabelled(each),
    );
    return [formulas[0], ...small.slice(0, 2)].filter((formula) => formula !== undefined);
  }

  private *extend(stems: readonly Sum[], axes: readonly Axis[]): Work<void> {
    const { meter, extended } = this;
    const sample = this.wholeSample();
    const ground = { ...this.means, sample, axes };
    const isNew = (stem: Sum): boolean =>
      extended.size < extended.add(`${axes.length} ${keyOf(loosened(stem))}`).size;
    const work = TUNING.shares.extending * meter.budget;
    const extensions = yield* extensionsOf(stems.filter(isNew), ground, work);
    yield* this.appraise(extensions.slice(0, 3));
  }

  private *tryRatios(): Work<void> {
    const sample = this.wholeSample();
    const fits = ratiosOf(sample).map((ratio) => fit(ratio, sample));
    const rivals = this.results.slice(0, 1).map(({ formula }) => fit(loosened(formula), sample));
    const [best] = likeliest(fits, sample, sample.rows);
    if (best && rivals.every(({ error }) => best.error < error))
      yield* this.appraise([best.formula]);
  }

  private *explore(weights: Series, work: number, count = this.rows.count): Work<void> {
    const { meter, means } = this;
    const end = meter.spent + work;
    const rows = this.rows.thinned(count);
    const sample = rows.weighed(picked(weights, spreadRows(this.rows.count, count)));
    const archive = new Archive(sample);
    for (const { formula } of this.results.slice(0, 6)) {
      archive.beginFamily();
      archive.consider(loosened(formula));
    }
    for (const _ of new Explorer(sample, archive, means.allows, means.categories).steps()) {
      if (meter.spent >= end) break;
      if (sample.shouldPause()) yield;
    }
    // Most of a front's larger formulas only follow the noise, and are not worth appraising.
    const { front } = archive;
    const likely = likeliest(front, sample, rows.count);
    const smaller = front.filter(({ size }) => size < (likely[0]?.size ?? 0));
    const worthy = [...new Set([...likely.slice(0, 5), ...smaller])].slice(0, TUNING.mostAppraised);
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
