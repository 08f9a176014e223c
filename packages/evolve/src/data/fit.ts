import { type Example, isNumeric } from "./dataset.ts";
import { applyModel, type Model, type ScoreOptions } from "./model.ts";

/** How near a model comes to one numeric output, on the rows where it gives an answer. */
export interface Fit {
  readonly output: string;
  /** The share of the variance that it explains; `null` where the output does not vary. */
  readonly r2: number | null;
  /** `null`, like `maxError`, if it answers no row. */
  readonly rmse: number | null;
  readonly maxError: number | null;
  readonly unanswered: number;
}

/** The root of the mean square, scaled so that no square overflows or vanishes. */
function rootMeanSquare(values: readonly number[]): number {
  const scale = largest(values) || 1;
  const total = values.reduce((sum, value) => sum + (value / scale) ** 2, 0);
  return scale * Math.sqrt(total / values.length);
}

function largest(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

function compared(
  pairs: readonly (readonly [number, number])[],
): Omit<Fit, "output" | "unanswered"> {
  const [first] = pairs[0] ?? [];
  if (first === undefined) return { r2: null, rmse: null, maxError: null };
  const errors = pairs.map(([actual, given]) => given - actual);
  const mean = first + pairs.reduce((sum, [actual]) => sum + (actual - first) / pairs.length, 0);
  const spread = rootMeanSquare(pairs.map(([actual]) => actual - mean));
  const rmse = rootMeanSquare(errors);
  return { r2: spread > 0 ? 1 - (rmse / spread) ** 2 : null, rmse, maxError: largest(errors) };
}

/** R², RMSE and the largest error of each numeric output, on examples that have the model's columns. */
export function measureFit(
  model: Model,
  rows: readonly Example[],
  options: Pick<ScoreOptions, "plugins"> = {},
): Fit[] {
  if (!model.outputs.some(({ stack }) => isNumeric(stack))) return [];
  const inputs = rows.map((row) => row.inputs);
  const answers = applyModel(model, inputs, options);
  return model.outputs.flatMap((field, output) => {
    if (!isNumeric(field.stack)) return [];
    const pairs = rows
      .map(({ outputs }, row) => [outputs[output], answers[row]?.[output]] as [number, number])
      .filter(([, given]) => given !== null);
    return { output: field.name, ...compared(pairs), unanswered: rows.length - pairs.length };
  });
}
