// A formula has the true form if other constants make it exact on clean rows, and none of them is 0.
import { applyModel } from "../../../packages/evolve/dist/index.js";

/** But for the power of a square, which a negative number has no neighbour of. */
const FLOAT_LITERAL = /(?<=\s)(?!2\.0\s+FLOAT\.POW)-?\d+(?:\.\d+(?:e[-+]?\d+)?|e[-+]?\d+)(?=\s)/g;
const [ROWS, STEPS, NUDGE] = [100, 60, 1e-7];
/** The relative error that counts as exact, and the shrinking of a constant that counts as 0. */
const [EXACT, VANISHED] = [1e-7, 1e-4];

const dot = (a, b) => a.reduce((sum, value, at) => sum + value * b[at], 0);

/** Solves a positive definite system, given as rows that end with their right-hand sides. */
function solve(rows) {
  rows.forEach((pivot, at) => {
    for (const row of rows.filter((other) => other !== pivot)) {
      const factor = row[at] / pivot[at];
      for (let column = at; column < row.length; column++) row[column] -= factor * pivot[column];
    }
  });
  return rows.map((row, at) => row.at(-1) / row[at]);
}

export function hasTrueForm(model, cleanRows, plugins = []) {
  const rows = cleanRows.filter((_, row) => row % Math.ceil(cleanRows.length / ROWS) === 0);
  const wanted = rows.map(({ outputs }) => outputs[0]);
  const inputs = rows.map((row) => row.inputs);
  const residuals = (scales) => {
    const next = scales.values();
    const program = model.program.replace(FLOAT_LITERAL, (text) =>
      (text * next.next().value).toExponential(),
    );
    return applyModel({ ...model, program }, inputs, { plugins }).map(
      ([given], at) => wanted[at] - given,
    );
  };
  let scales = (model.program.match(FLOAT_LITERAL) ?? []).map(() => 1);
  let errors = residuals(scales);
  // Levenberg-Marquardt, on a factor for each constant.
  for (let [step, damping] = [0, 1e-3]; step < STEPS; step++) {
    const slopes = scales.map((scale, at) =>
      residuals(scales.with(at, scale + NUDGE)).map((error, row) => (errors[row] - error) / NUDGE),
    );
    const system = slopes.map((slope, at) => [
      ...slopes.map((other, to) => dot(slope, other) * (at === to ? 1 + damping : 1)),
      dot(slope, errors),
    ]);
    const moved = solve(system).map((change, at) => scales[at] + (change || 0));
    const trial = moved.every(Number.isFinite) ? residuals(moved) : errors;
    const isBetter = dot(trial, trial) < dot(errors, errors);
    if (isBetter) [scales, errors] = [moved, trial];
    damping *= isBetter ? 0.1 : 10;
  }
  const isExact = dot(errors, errors) <= EXACT ** 2 * dot(wanted, wanted);
  return isExact && scales.every((scale) => Math.abs(scale) > VANISHED);
}
