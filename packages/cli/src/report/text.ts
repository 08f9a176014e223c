import type { Evolution } from "@pushvm/evolve";
import { printable } from "../printable.ts";
import { chiSquaredLines, constantLines } from "./constants.ts";
import {
  differingLines,
  fitLines,
  frontNotes,
  frontTable,
  outlierLines,
  outputsWithFronts,
} from "./fit.ts";
import {
  effortOf,
  isBestFit,
  isGiven,
  type Outcome,
  passedOf,
  passesOf,
  shownFormula,
  verdictOf,
} from "./outcome.ts";
import { summaryLines } from "./runs.ts";

/** An R² above this could be taken for an exact rule's. */
const LOOKS_EXACT = 0.9999;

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
    ...frontNotes(evolution, output),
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
  const verdict = verdictOf(evolution);
  if (!evolution.found) return [`${verdict}.`];
  const isClose = isCurve && fit.every(({ r2 }) => (r2 ?? 0) > LOOKS_EXACT);
  return [
    isCurve ? `${verdict} for ${first}` : `${verdict}: ${passesOf(outcome)}.`,
    ...(isCurve ? rest : fitLines(outcome)).map((line) => `For ${line}`),
    ...(isClose ? [`It is close, but not exact: it passes ${passedOf(train)} training rows.`] : []),
    ...chiSquaredLines(evolution),
  ];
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
      ...(shownFormula(evolution)?.split("\n").map(printable) ?? []),
      ...verdictLines(outcome),
      ...constantLines(evolution),
      ...outlierLines(outcome),
      ...differingLines(outcome),
      ...frontLines(evolution),
      `Takes ${takes}; gives ${gives}.`,
      ...(isGiven(evolution) ? [] : [`${effortOf(evolution)}.`]),
    ]),
  ].join("\n");
}
