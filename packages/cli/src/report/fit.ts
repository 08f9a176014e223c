// The wording of a fit to measured data.
import type { Evolution, Fit } from "@pushvm/evolve";
import { counted, printable } from "../printable.ts";
import { type Outcome, percent, type Trial } from "./outcome.ts";

const MAX_OUTLIERS = 10;

/** Three digits, with an exponent only beyond everyday sizes. */
export function brief(value: number | null): string {
  if (value === null) return "none";
  const rounded = Number(value.toPrecision(3));
  const size = Math.abs(rounded);
  return size >= 1e6 || (size > 0 && size < 1e-4) ? rounded.toExponential() : String(rounded);
}

/** With as many nines as it takes to tell it from 1, up to six. */
export function briefR2(r2: number | null): string {
  if (r2 === null) return "undefined";
  if (r2 < -100) return brief(r2);
  const places = Math.min(Math.max(Math.ceil(-Math.log10(1 - r2)) + 1, 3), 6);
  return String(Number(r2.toFixed(places)));
}

function fitLine({ output, r2, rmse, maxError, unanswered }: Fit, rows: string): string {
  const figures = `R² ${briefR2(r2)}, RMSE ${brief(rmse)}, largest error ${brief(maxError)}`;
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

function shown(value: unknown): string {
  return printable(
    JSON.stringify(typeof value === "number" ? Number(value.toPrecision(6)) : value),
  );
}

export function outlierLines({ evolution: { outliers }, train }: Outcome): string[] {
  const lines = outliers.slice(0, MAX_OUTLIERS).map(({ row, output, actual, expected }) => {
    const wanted =
      expected === null ? "the formula has no value" : `${shown(expected)} was expected`;
    const value = printable(JSON.stringify(actual));
    return `Row ${train.table.rowNumbers[row]} does not fit: ${printable(output)} is ${value}, where ${wanted}.`;
  });
  const rest = outliers.length - lines.length;
  return rest > 0 ? [...lines, `And ${counted(rest, "more row")}.`] : lines;
}

/** An output's front as a table, the header first. */
export function frontTable({ front, fit }: Evolution, output: string): string[][] {
  const isNumber = fit.some((each) => each.output === output);
  const rows = front
    .filter((entry) => entry.output === output)
    .map(({ chosen, nodes, error, formula, program }) => [
      chosen ? "*" : "",
      String(nodes),
      isNumber ? brief(error) : percent(error),
      printable((formula ?? program).replace(/\s*\n\s*/g, " ")),
    ]);
  return [["", "nodes", isNumber ? "RMSE" : "wrong", "formula"], ...rows];
}

/** The outputs whose fronts offer a choice. */
export function outputsWithFronts({ front, model }: Evolution): string[] {
  return model.outputs
    .map(({ name }) => name)
    .filter((name) => front.some(({ output, chosen }) => output === name && !chosen));
}
