import type { Meter } from "../../meter.ts";
import { dot, isPositive, logsOf, multiply, Pool, type Series } from "./series.ts";

/** Rows of numbers to fit. A formula's error is the mean square of its weighted residuals. */
export class Sample {
  readonly rows: number;
  /** Of the inputs' magnitudes. */
  readonly logs: readonly Series[];
  readonly meanLogs: readonly number[];
  readonly isPositive: readonly boolean[];
  /** Whether the right formula would agree with the target to many digits. */
  readonly isPrecise: boolean;
  /** For the evaluation under way. */
  readonly scratch: Pool;
  private readonly kept: Pool;
  isPauseDue = false;

  constructor(
    readonly inputs: readonly Series[],
    readonly target: Series,
    readonly weights: Series,
    readonly meter: Meter,
    /** An error below this is as good as none. */
    readonly floor: number,
  ) {
    this.rows = target.length;
    this.logs = inputs.map((values) => logsOf(new Float64Array(this.rows), values));
    this.meanLogs = this.logs.map((logs) => logs.reduce((a, b) => a + b) / this.rows);
    this.isPositive = inputs.map(isPositive);
    const weighted = multiply(target.slice(), target, weights);
    this.isPrecise = floor < (1e-15 * dot(weighted, weighted)) / this.rows;
    this.scratch = new Pool(this.rows);
    this.kept = new Pool(this.rows);
  }

  /** Copies that outlast the next evaluation, until this is called again. */
  keep(columns: readonly Series[]): Series[] {
    this.kept.giveBackAll();
    return columns.map((column) => {
      const copy = this.kept.take();
      copy.set(column);
      return copy;
    });
  }

  /** Counts passes over the rows, each of a multiplication and an addition. */
  charge(passes: number): void {
    if (this.meter.spend((passes * (this.rows + 8)) / 6)) this.isPauseDue = true;
  }

  /** Tells, once, that it is time to `yield`. */
  shouldPause(): boolean {
    const { isPauseDue } = this;
    this.isPauseDue = false;
    return isPauseDue;
  }
}
