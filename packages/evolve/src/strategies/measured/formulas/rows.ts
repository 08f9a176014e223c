import type { Meter } from "../../../data/meter.ts";
import { Sample } from "../../../regression/fit/sample.ts";
import { trace } from "../../../regression/fit/trace.ts";
import type { Sum } from "../../../regression/formula/formula.ts";
import { extent, median, picked, type Series, spreadRows } from "../../../regression/series.ts";
import type { Scaling } from "../common/measurement.ts";
import { roundingOf, weightsFor } from "./weights.ts";

/** Some of a table's rows, as numbers. */
export class Rows {
  readonly count: number;
  /** The standard deviation that rounding alone gives the output. */
  readonly rounding: number;
  readonly range: number;
  /** Whether the output keeps to one side of 0 and varies enough for its errors to grow with it. */
  readonly mayScale: boolean;
  private readonly plain: Sample;

  constructor(
    readonly inputs: readonly Series[],
    readonly target: Series,
    private readonly meter: Meter,
    /** Each row's standard error, if it is known. */
    readonly sigma?: Series,
  ) {
    const [least, most] = extent(target);
    const [small, large] = extent(target.map(Math.abs));
    this.count = target.length;
    this.range = most - least;
    this.rounding = roundingOf(target);
    this.mayScale = !sigma && least * most >= 0 && large > 2 * small;
    this.plain = this.weighed(target.map(() => 1));
  }

  get isSwitch(): readonly boolean[] {
    return this.plain.isSwitch;
  }

  thinned(count: number): Rows {
    if (count >= this.count) return this;
    const rows = spreadRows(this.count, count);
    return new Rows(
      this.inputs.map((values) => picked(values, rows)),
      picked(this.target, rows),
      this.meter,
      this.sigma && picked(this.sigma, rows),
    );
  }

  /** In proportion to 1 / each row's usual error, where the formula has these values. */
  weightsFor(values: Series, scaling: Scaling): Series {
    return this.sigma?.map((each) => 1 / each) ?? weightsFor(values, scaling, this.rounding);
  }

  /** A fit that comes closer than rounding allows has gained nothing. */
  weighed(weights: Series): Sample {
    const floor = (this.rounding * median(weights)) ** 2;
    return (
      this.plain?.reweighed(weights, floor) ??
      new Sample(this.inputs, this.target, weights, this.meter, floor)
    );
  }

  predict(formula: Sum): Series {
    return trace(formula, this.plain).values.slice();
  }
}
