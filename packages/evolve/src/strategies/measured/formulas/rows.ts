import type { Meter } from "../../../data/meter.ts";
import { Sample } from "../../../regression/fit/sample.ts";
import {
  extent,
  lastPlace,
  median,
  picked,
  type Series,
  spreadRows,
} from "../../../regression/fit/series.ts";
import { trace } from "../../../regression/fit/trace.ts";
import type { Sum } from "../../../regression/formula/formula.ts";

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
  ) {
    const [least, most] = extent(target);
    const [small, large] = extent(target.map(Math.abs));
    this.count = target.length;
    this.range = most - least;
    const few = picked(target, spreadRows(this.count, 200));
    const unit = Math.min(
      lastPlace(few),
      this.range / 10,
      few.every((value) => Math.abs(value) < 1e6) ? 1 : Infinity,
    );
    this.rounding = Math.max(unit / Math.sqrt(12), 1e-11 * median(few.map(Math.abs)));
    this.mayScale = least * most >= 0 && large > 2 * small;
    this.plain = this.weighed(target.map(() => 1));
  }

  thinned(count: number): Rows {
    if (count >= this.count) return this;
    const rows = spreadRows(this.count, count);
    return new Rows(
      this.inputs.map((values) => picked(values, rows)),
      picked(this.target, rows),
      this.meter,
    );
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
