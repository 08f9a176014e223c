import type { Evolution, EvolveOptions, Experiment, Fit, Score } from "@pushvm/evolve";
import type { AnyMachine } from "../machine/machine.ts";
import { counted, grouped, printable } from "../printable.ts";
import type { TableFile } from "../tables/load.ts";

/** How the program did on one file. */
export interface Trial {
  readonly table: TableFile;
  readonly score: Score;
  readonly fit: readonly Fit[];
}

/** All that is known at the end of `pushvm evolve`. */
export interface Outcome {
  readonly evolution: Evolution;
  /** With `--runs`. `evolution` is then its best run. */
  readonly experiment: Experiment | undefined;
  readonly tolerance: EvolveOptions["tolerance"];
  readonly machine: AnyMachine;
  readonly train: Trial;
  readonly test: Trial | undefined;
  /** On the training rows that are no outliers, if any is one. */
  readonly fitWithoutOutliers: readonly Fit[] | undefined;
}

/** Whether the result is an account of measured data, and no failed attempt at an exact rule. */
export function isBestFit({ solved, found, ended, method, outliers }: Evolution): boolean {
  return !solved && found && (method === "fit" || ended === "fit" || outliers.length > 0);
}

export function isGiven({ strategy }: Evolution): boolean {
  return strategy === "rule";
}

/** Without a rule, the program gives a constant, which is no formula to show. */
export function shownFormula(evolution: Evolution): string | null {
  return evolution.found ? evolution.formula : null;
}

export function verdictOf(evolution: Evolution): string {
  const { solved, found, ended } = evolution;
  if (solved) return "Solved";
  if (evolution.accepted) return "Solved, with exceptions";
  if (isBestFit(evolution)) return ended === "aborted" ? "Best fit so far" : "Best fit";
  if (isGiven(evolution)) return "The rule does not give every answer";
  if (ended === "aborted") return found ? "Interrupted" : "Interrupted, with no rule found";
  const failure = found ? "Not solved" : "Not found";
  if (ended === "exhausted" || ended === "fit") return found ? "Not solved by building" : failure;
  return `${failure} in the ${ended === "time" ? "time" : "generations"} given`;
}

export function passedOf({ passed, total }: Pick<Score, "passed" | "total">): string {
  return `${grouped(passed)} of ${grouped(total)}`;
}

/** "passes 9 of 10 training rows and 4 of 5 test rows", for a best fit with the shares. */
export function passesOf({ evolution, train, test, tolerance }: Outcome): string {
  const rows = (role: string, { score }: Trial): string =>
    `${passedOf(score)} ${role} rows${isBestFit(evolution) ? ` (${percent(score.passed / score.total)})` : ""}`;
  const within = tolerance === undefined ? "" : `, within ${tolerance}`;
  return `passes ${rows("training", train)}${test ? ` and ${rows("test", test)}` : ""}${within}`;
}

/** It never rounds to 0% or 100%. */
export function percent(share: number): string {
  const tenths = Math.round(1000 * share);
  return `${(share > 0 && share < 1 ? Math.min(Math.max(tenths, 1), 999) : tenths) / 10}%`;
}

export function effortOf({ seed, generations, executions }: Evolution): string {
  const effort = `${counted(generations, "generation")}, ${counted(executions, "execution")}`;
  return `Seed ${printable(seed)}, ${effort}`;
}
