// The wording of a fit to measured data.
import type { Evolution, Fit } from "@pushvm/evolve";
import { counted, printable } from "../printable.ts";
import { isBestFit, isGiven, type Outcome, percent, type Trial } from "./outcome.ts";

const MAX_OUTLIERS = 10;
const MOST_NINES = 0.999999;

/** Three digits, with an exponent only beyond everyday sizes. */
export function brief(value: number | null): string {
  if (value === null) return "none";
  const rounded = Number(value.toPrecision(3));
  const size = Math.abs(rounded);
  return size >= 1e6 || (size > 0 && size < 1e-4) ? rounded.toExponential() : String(rounded);
}

/** With as many nines as it takes to tell it from 1, which only an exact fit gets. */
function briefR2({ r2, maxError }: Fit): string {
  if (r2 === null) return "undefined";
  if (r2 < -100 || maxError === 0) return brief(r2);
  if (r2 > MOST_NINES) return `above ${MOST_NINES}`;
  return String(Number(r2.toFixed(Math.max(Math.ceil(-Math.log10(1 - r2)) + 1, 3))));
}

function fitLine(fit: Fit, rows: string): string {
  const { output, rmse, maxError, unanswered } = fit;
  const figures = `R² ${briefR2(fit)}, RMSE ${brief(rmse)}, largest error ${brief(maxError)}`;
  const gaps = unanswered > 0 ? `; no answer on ${counted(unanswered, "row")}` : "";
  return `${printable(output)} on ${rows}: ${figures}${gaps}.`;
}

/** Nothing for an exact solution that passes the test rows too. */
export function fitLines({
  evolution,
  train,
  test,
  tolerance,
  fitWithoutOutliers = [],
}: Outcome): string[] {
  const isExact = !train.score.failures.length && !test?.score.failures.length;
  if (isExact && tolerance === undefined) return [];
  const lines = (role: string, trial: Trial | undefined): string[] =>
    trial?.fit.map((fit) => fitLine(fit, counted(trial.score.total, `${role} row`))) ?? [];
  const others = train.score.total - new Set(evolution.outliers.map(({ row }) => row)).size;
  const inliers = fitWithoutOutliers.map((fit) =>
    fitLine(fit, `the ${counted(others, "row")} that fit`),
  );
  return [...inliers, ...lines("training", train), ...lines("test", test)];
}

/** Six digits, or more where those would hide how it differs. */
function shown(value: unknown, beside: unknown): string {
  if (typeof value !== "number") return printable(JSON.stringify(value));
  const isClose = Math.abs(value - (beside as number)) < 1e-4 * Math.abs(value);
  return String(Number(value.toPrecision(isClose ? 15 : 6)));
}

/** The first few of some rows that differ from the formula. */
function rowLines(rows: Evolution["outliers"], { table }: Trial): string[] {
  const lines = rows.slice(0, MAX_OUTLIERS).map(({ row, output, actual, expected }) => {
    const wanted =
      expected === null ? "the formula has no value" : `${shown(expected, actual)} was expected`;
    const value = printable(JSON.stringify(actual));
    return `Row ${table.rowNumbers[row]} does not fit: ${printable(output)} is ${value}, where ${wanted}.`;
  });
  const rest = rows.length - lines.length;
  return rest > 0 ? [...lines, `And ${counted(rest, "more row")}.`] : lines;
}

export function outlierLines({ evolution, train }: Outcome): string[] {
  return rowLines(
    evolution.exceptions.length > 0 ? evolution.exceptions : evolution.outliers,
    train,
  );
}

/** The rows on which a given rule, with nothing to fit, is wrong. */
export function differingLines({ evolution, train }: Outcome): string[] {
  if (!isGiven(evolution) || isBestFit(evolution) || evolution.exceptions.length > 0) return [];
  const { rows } = train.table.dataset;
  const differing = train.score.failures.flatMap(({ row, outputs }) =>
    evolution.model.outputs
      .map(({ name }, at) => ({
        row,
        output: name,
        actual: rows[row]?.outputs[at],
        expected: outputs[at],
      }))
      .filter(({ actual, expected }) => JSON.stringify(actual) !== JSON.stringify(expected)),
  );
  return rowLines(differing, train);
}

/** An output's front as a table, the header first. */
export function frontTable({ front, fit }: Evolution, output: string): string[][] {
  const isNumber = fit.some((each) => each.output === output);
  const entries = front.filter((entry) => entry.output === output);
  const isWeighted = entries.some(({ weightedError }) => weightedError !== undefined);
  const rows = entries.map(({ chosen, nodes, error, weightedError = null, formula, program }) => [
    chosen ? "*" : "",
    String(nodes),
    isNumber ? brief(error) : percent(error),
    ...(isWeighted ? [brief(weightedError)] : []),
    printable((formula ?? program).replace(/\s*\n\s*/g, " ")),
  ]);
  const figures = isWeighted ? ["RMSE", "weighted"] : [isNumber ? "RMSE" : "wrong"];
  return [["", "nodes", ...figures, "formula"], ...rows];
}

/** What a reader must know of the figures in that table. */
export function frontNotes({ front, outliers, chiSquared }: Evolution, output: string): string[] {
  const isWeighted = front.some((each) => each.output === output && "weightedError" in each);
  const cause = chiSquared
    ? "Rows count by their error bars"
    : "Errors grow with the value, so large values count less";
  return [
    ...(isWeighted ? [`${cause}: the choice goes by the weighted RMSE.`] : []),
    ...(outliers.some((each) => each.output === output)
      ? ["These errors are without the rows that do not fit."]
      : []),
  ];
}

/** The outputs whose fronts offer a choice. */
export function outputsWithFronts({ front, model }: Evolution): string[] {
  return model.outputs
    .map(({ name }) => name)
    .filter((name) => front.some(({ output, chosen }) => output === name && !chosen));
}
