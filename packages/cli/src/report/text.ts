import type { Evolution } from "@pushvm/evolve";
import { printable } from "../printable.ts";
import { fitLines, frontTable, outlierLines, outputsWithFronts } from "./fit.ts";
import { effortOf, isBestFit, type Outcome, passesOf, verdictOf } from "./outcome.ts";
import { summaryLines } from "./runs.ts";

function aligned(rows: readonly (readonly string[])[]): string[] {
  const widthOf = (column: number): number =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) =>
    row.map((cell, at) => (at === row.length - 1 ? cell : cell.padStart(widthOf(at)))).join("  "),
  );
}

function frontLines(evolution: Evolution): string[] {
  return outputsWithFronts(evolution).flatMap((output) => [
    `The best formula for ${printable(output)} at each size; --pick NODES takes another:`,
    ...aligned(frontTable(evolution, output)),
  ]);
}

/** Measured numbers are not expected to pass, so their fit is the verdict. */
export function verdictLines(outcome: Outcome): string[] {
  const { evolution, tolerance } = outcome;
  const { fit, model, train } = evolution;
  const isCurve =
    isBestFit(evolution) &&
    tolerance === undefined &&
    fit.length === model.outputs.length &&
    2 * train.passed < train.total;
  const [first, ...rest] = fitLines(outcome);
  if (isCurve)
    return [`${verdictOf(evolution)} for ${first}`, ...rest.map((line) => `For ${line}`)];
  const figures = fitLines(outcome).map((line) => `For ${line}`);
  return [`${verdictOf(evolution)}: ${passesOf(outcome)}.`, ...figures];
}

/** The program, with the rest in comments, so that the text can be saved and run. */
export function outcomeAsText(outcome: Outcome): string {
  const { evolution, experiment, machine } = outcome;
  const { program, inputs, outputs } = evolution.model;
  const takes = inputs.map(({ binding, stack }) => `${binding} (${stack})`).join(", ");
  const gives = outputs.map(({ name, stack }) => `${printable(name)} (${stack})`).join(", ");
  const comments = (lines: readonly string[]): string[] => lines.map((line) => `; ${line}`);
  return [
    ...comments(experiment ? summaryLines(experiment) : []),
    machine.format(program),
    ...comments([
      ...(evolution.formula?.split("\n").map(printable) ?? []),
      ...verdictLines(outcome),
      ...outlierLines(outcome),
      ...frontLines(evolution),
      `Takes ${takes}; gives ${gives}.`,
      `${effortOf(evolution)}.`,
    ]),
  ].join("\n");
}
