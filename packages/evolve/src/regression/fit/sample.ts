import type { Meter } from "../../data/meter.ts";
import { dot, isPositive, logsOf, multiply, Pool, type Series } from "../series.ts";

const BLOCK_BYTES = 65_536;

/** Rows of numbers to fit. A formula's error is the mean square of its weighted residuals. */
export class Sample {
  readonly rows: number;
  /** Of the inputs' magnitudes. */
  readonly logs: readonly Series[];

  readonly isPositive: readonly boolean[];
  /** Whether an input is only ever 0 or 1. */
  readonly isSwitch: readonly boolean[];
  /** Whether the right formula would agree with the target to many digits. */
  readonly isPrecise: boolean;
  /** The error that the rounding of floats alone may cause. */
  readonly floatError: number;
  /** For the evaluation under way. */
  readonly scratch: Pool;
  private block = new ArrayBuffer(0);
  private cut = 0;
  isPauseDue = false;

  constructor(
    readonly inputs: readonly Series[],
    readonly target: Series,
    readonly weights: Series,
    readonly meter: Meter,
    /** An error below this is as good as none. */
    readonly floor: number,
    /** One with the same inputs, whose work on them is shared. */
    alike?: Sample,
  ) {
    this.rows = target.length;
    this.logs = alike?.logs ?? inputs.map((values) => logsOf(new Float64Array(this.rows), values));
    this.isSwitch =
      alike?.isSwitch ??
      inputs.map((values) => values.every((value) => value === 0 || value === 1));
    this.isPositive = alike?.isPositive ?? inputs.map(isPositive);
    const weighted = multiply(target.slice(), target, weights);
    const meanSquare = dot(weighted, weighted) / this.rows;
    this.isPrecise = floor < 1e-15 * meanSquare;
    this.floatError = Number.EPSILON ** 2 * meanSquare;
    this.scratch = alike?.scratch ?? new Pool(() => this.blank());
  }

  reweighed(weights: Series, floor: number = this.floor): Sample {
    return new Sample(this.inputs, this.target, weights, this.meter, floor, this);
  }

  /** Zeros, cut from a larger block, since a typed array with a buffer of its own is slow to make. */
  blank(): Series {
    const bytes = this.rows * Float64Array.BYTES_PER_ELEMENT;
    if (this.cut + bytes > this.block.byteLength) {
      [this.block, this.cut] = [
        new ArrayBuffer(
          Math.max(bytes, Math.min(4 * (this.block.byteLength + bytes), BLOCK_BYTES)),
        ),
        0,
      ];
    }
    this.cut += bytes;
    return new Float64Array(this.block, this.cut - bytes, this.rows);
  }

  product(a: Series, b: Series): Series {
    return multiply(this.blank(), a, b);
  }

  copy(values: Series): Series {
    const copy = this.blank();
    copy.set(values);
    return copy;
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
