// The constants of the formulas that were fitted, with their errors.
import type { Expression } from "@pushvm/expression";
import { type Example, isNumeric } from "../../data/dataset.ts";
import { refitted } from "../../law/refit.ts";
import { outlierDoubt } from "../../law/structure.ts";
import {
  type Constants,
  chiSquaredOf,
  doubtsAboutFit,
  NO_CONSTANTS,
  numericInputs,
} from "../../law/summary.ts";
import { picked, spreadRows } from "../../regression/series.ts";
import type { Measurement } from "../../strategies/measured/common/measurement.ts";
import { roundingOf, weightsFor } from "../../strategies/measured/formulas/weights.ts";
import type { BuildingProblem } from "../building/problem.ts";
import { evaluatorOf } from "../building/rule.ts";
import { formulaFor } from "./formula.ts";

/** The last fit comes after the time limit, so it must be quick. */
const MOST_ROWS = 10_000;

type Errors = Pick<Measurement, "outliers" | "scaling">;

export const EVEN_ERRORS: Errors = { outliers: [], scaling: 0 };

function nameOf(place: number): string {
  return String.fromCharCode(97 + (place % 26)) + (place < 26 ? "" : Math.floor(place / 26));
}

function estimateOf(
  expression: Expression,
  { outliers, scaling = 0 }: Errors,
  output: number,
  firstName: number,
  problem: BuildingProblem,
) {
  const { dataset, language, frame, options } = problem;
  const evaluate = evaluatorOf(expression, problem);
  const isOutlier = new Set(outliers);
  const kept = spreadRows(dataset.rows.length, MOST_ROWS).filter((row) => !isOutlier.has(row));
  const rows = kept.map((row) => dataset.rows[row] as Example);
  const inputs = rows.map((row) => row.inputs);
  const target = Float64Array.from(rows, (row) => row.outputs[output] as number);
  const predicted = Float64Array.from(inputs, (row) => evaluate(row) as number);
  const sigma = options.sigma && picked(Float64Array.from(options.sigma), kept);
  const weights =
    sigma?.map((each) => 1 / each) ?? weightsFor(predicted, scaling, roundingOf(target));
  const observations = { inputs, target, weights };
  const formula = { expression, language, inputs: frame.inputs.map(({ binding }) => binding) };
  const estimate = refitted(formula, observations, !!sigma, (place) => nameOf(firstName + place));
  if (!estimate || estimate.isExact) return undefined;
  const sides = Float64Array.from(dataset.rows, ({ inputs, outputs }, row) =>
    isOutlier.has(row) ? Math.sign((outputs[output] as number) - (evaluate(inputs) as number)) : 0,
  );
  const clustered = outliers.length > 0 && outlierDoubt(sides, numericInputs(dataset));
  const doubts = doubtsAboutFit(estimate, { ...dataset, rows }, observations, !!sigma);
  return { ...estimate, doubts: clustered ? [clustered, ...doubts] : doubts };
}

/** `measurements` has one for each output whose expression was fitted. */
export function constantsOf(
  expressions: readonly Expression[],
  measurements: readonly (Errors | undefined)[],
  problem: BuildingProblem,
): Constants & { readonly doubts: readonly string[] } {
  const { dataset, options } = problem;
  let named = 0;
  const estimates = expressions.map((expression, output) => {
    const measurement = measurements[output];
    const isFormula = measurement?.scaling !== undefined && isNumeric(expression.stack);
    const estimate = isFormula
      ? estimateOf(expression, measurement, output, named, problem)
      : undefined;
    named += estimate?.constants.length ?? 0;
    return estimate;
  });
  const laws = expressions.map((each, output) => estimates[output]?.expression ?? each);
  const doubts = dataset.outputs.flatMap(({ name }, output) => {
    const about = expressions.length > 1 ? `For ${JSON.stringify(name)}: ` : "";
    return (estimates[output]?.doubts ?? []).map((doubt) => about + doubt);
  });
  const constants = estimates.flatMap((estimate) => estimate?.constants ?? []);
  return {
    ...(named > 0 ? { law: formulaFor(laws, problem), constants } : NO_CONSTANTS),
    ...(options.sigma && estimates[0] && { chiSquared: chiSquaredOf(estimates[0]) }),
    doubts,
  };
}
