// What a result says of its fitted constants, whether the formula was found or given.
import { type Dataset, isNumeric } from "../data/dataset.ts";
import { lastPlace, picked, type Series, spreadRows } from "../regression/series.ts";
import type { Constant, Estimate } from "./estimate.ts";
import { type Along, residualDoubt } from "./structure.ts";

export interface Constants {
  /** The formula with `?name` for each of them, as `rule` takes it; `null` if it has none. */
  readonly law: string | null;
  /** The fitted constants, unrounded. An exact rule that a search found has none. */
  readonly constants: readonly Constant[];
  /** With `sigma`. */
  readonly chiSquared?: { readonly value: number; readonly degreesOfFreedom: number };
}

export const NO_CONSTANTS: Constants = { law: null, constants: [] };

const MOST_INPUTS_FOLLOWED = 12;
/** Normal deviations by which χ² may exceed what is expected. */
const UNLIKELY = 3.5;

export function numericInputs({ inputs, rows }: Dataset): Along[] {
  return [...inputs.entries()]
    .filter(([, { stack }]) => isNumeric(stack))
    .slice(0, MOST_INPUTS_FOLLOWED)
    .map(([at, { name }]) => ({
      name,
      values: Float64Array.from(rows, (row) => row.inputs[at] as number),
    }));
}

export function chiSquaredOf({ squares, degreesOfFreedom }: Estimate): Constants["chiSquared"] {
  return { value: squares, degreesOfFreedom };
}

/** The cube root of χ² for each degree of freedom is close to normal (Wilson and Hilferty). */
function chiSquaredDoubt({ squares, degreesOfFreedom }: Estimate): string | undefined {
  const [ratio, variance] = [squares / degreesOfFreedom, 2 / (9 * degreesOfFreedom)];
  if (!(Math.cbrt(ratio) > 1 - variance + UNLIKELY * Math.sqrt(variance))) return undefined;
  const times = Number(Math.sqrt(ratio).toPrecision(2));
  return `The rows lie ${times} times as far from the formula as their error bars allow. Either it lacks a part, or the bars and the constants' errors are too small.`;
}

/** The dataset has just the rows that were fitted. */
export function doubtsAboutFit(
  estimate: Estimate,
  dataset: Dataset,
  { target, weights }: { readonly target: Series; readonly weights: Series },
  isAbsolute: boolean,
): string[] {
  const { residuals } = estimate;
  const unit = lastPlace(picked(target, spreadRows(target.length, 200)));
  // Rounding alone leaves a sawtooth.
  const isRounding = residuals.every(
    (each, row) => Math.abs(each) <= unit * (weights[row] as number),
  );
  return [
    ...estimate.doubts,
    isAbsolute ? chiSquaredDoubt(estimate) : undefined,
    isRounding || estimate.isExact ? undefined : residualDoubt(residuals, numericInputs(dataset)),
  ].filter((doubt) => doubt !== undefined);
}
