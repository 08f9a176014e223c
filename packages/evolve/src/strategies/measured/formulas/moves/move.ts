import type { Sample } from "../../../../regression/fit/sample.ts";
import { BRACKETS, type Curve, EXP } from "../../../../regression/formula/curves.ts";
import {
  applied,
  type Factor,
  fixed,
  free,
  raised,
  type Sum,
} from "../../../../regression/formula/formula.ts";
import { dot, extent, type Series } from "../../../../regression/series.ts";
import { TUNING } from "../../common/tuning.ts";

/** A fitted formula, and what it leaves. */
export interface Leftover {
  readonly formula: Sum;
  /** Weighted, like the slopes. */
  readonly residuals: Series;
  /** How the result responds to each of its constants. */
  readonly slopes: readonly Series[];
}

export interface Ground {
  readonly sample: Sample;
  readonly allows: (curve: Curve) => boolean;
  /** For each category, the inputs that test for its labels. */
  readonly categories: readonly (readonly number[])[];
  readonly axes: readonly Axis[];
}

/** Gives formulas that may explain more, with starting values for their constants. */
export type Move = (leftover: Leftover, ground: Ground) => Sum[];

/** An input with enough distinct values for a shape to show along it. */
export interface Axis {
  readonly input: number;
  readonly values: Series;
  readonly least: number;
  readonly range: number;
  readonly distinct: number;
  /** Between the two values that are nearest. */
  readonly leastGap: number;
}

const FEWEST_VALUES = 10;

export function axesOf({ inputs }: Sample): Axis[] {
  return inputs
    .map((values, input) => {
      const sorted = Float64Array.from(new Set(values)).sort();
      const [least, most] = extent(sorted);
      const [leastGap] = extent(sorted.slice(1).map((value, at) => value - (sorted[at] as number)));
      return { input, values, least, range: most - least, distinct: sorted.length, leastGap };
    })
    .filter(({ distinct }) => distinct >= FEWEST_VALUES)
    .slice(0, TUNING.mostAxes);
}

/** Whether taking so much from the residuals' squares is more than chance would. */
export function isTelling(taken: number, { residuals }: Leftover): boolean {
  const left = Math.max(0, 1 - taken / dot(residuals, residuals));
  return (-residuals.length / 2) * Math.log2(left) > TUNING.tellingBits;
}

export function squareAbout({ input }: Axis, centre: number): Factor {
  return applied(BRACKETS, [fixed(1, [raised(input)]), free(-centre, [])], 2);
}

export function bell(axis: Axis, centre: number, width: number): Factor {
  return applied(EXP, [free(-0.5 / width ** 2, [squareAbout(axis, centre)])]);
}
