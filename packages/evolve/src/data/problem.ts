import type { Machine, Plugin } from "@pushvm/core";
import { Cases } from "./cases.ts";
import { type Dataset, isNumeric } from "./dataset.ts";
import type { ExceptionOptions } from "./exceptions.ts";
import { type LimitChanges, type Model, machineWith, type ScoreOptions } from "./model.ts";
import { bindFields } from "./names.ts";
import { allowedInstructions, type Restriction } from "./restriction.ts";
import { literalsOf } from "./runner.ts";

/** What every thread of a search must be given alike. Only the main one needs `exceptions`. */
export interface ProblemOptions extends ScoreOptions, Restriction, ExceptionOptions {
  /** Limits for one run of a program. Steps and memory default to amounts that suit the data. */
  readonly limits?: LimitChanges;
  /** Rows of inputs whose outputs are not known. A rule that has a value on them is preferred. */
  readonly unlabelled?: readonly (readonly unknown[])[];
  /** The standard error of the one output on each row. A fit weighs the rows by it. */
  readonly sigma?: readonly number[];
}

/** A dataset, checked and made ready for a search. */
export interface Problem {
  readonly dataset: Dataset;
  readonly options: ProblemOptions;
  /** It has the model's own limits, and so have `cases`. */
  readonly machine: Machine<Plugin>;
  readonly cases: Cases;
  /** The instructions that a program may use. */
  readonly allowed: ReadonlySet<string>;
  /** All of a model but its program. */
  readonly frame: Omit<Model, "program">;
}

const STOPS = ["seconds", "generations", "signal", "pick", "exceptions"];

/** A search that nothing else can end gives a solution, even one that only spells out the answers. */
export function promisesSolution(options: object): boolean {
  const given = options as Readonly<Record<string, unknown>>;
  return !given.stopAtBestFit && STOPS.every((stop) => given[stop] === undefined);
}

export function prepareProblem(dataset: Dataset, options: ProblemOptions): Problem {
  const { plugins = [], limits = {} } = options;
  for (const part of ["inputs", "outputs", "rows"] as const) {
    if (!Array.isArray(dataset?.[part]) || dataset[part].length === 0) {
      throw new TypeError(`The dataset has no ${part}`);
    }
  }
  if (limits.timeoutMs !== undefined) {
    throw new RangeError("timeoutMs would make a search unrepeatable; limit maxSteps or seconds");
  }
  const machine = machineWith(plugins, limits);
  const inputs = bindFields(dataset.inputs, machine);
  const outputs = dataset.outputs.map(({ name, stack }) => ({ name, stack }));
  const { timeoutMs: _, ...modelLimits } = machine.limits;
  const cases = new Cases(machine, inputs, dataset, options);
  options.unlabelled?.forEach((values, row) => void literalsOf(machine, inputs, values, row));
  if (options.tolerance !== undefined && !outputs.some(({ stack }) => isNumeric(stack))) {
    throw new RangeError("A tolerance needs an output that is a number");
  }
  const allowed = allowedInstructions(machine.instructions, dataset, options);
  const frame = { inputs, outputs, limits: modelLimits };
  return { dataset, options, machine, cases, allowed, frame };
}
