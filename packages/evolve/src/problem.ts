import { Cases } from "./cases.ts";
import type { Dataset } from "./dataset.ts";
import { fitFormula } from "./fit/formula.ts";
import { constantsFor } from "./genes/constants.ts";
import { GenePool } from "./genes/gene-pool.ts";
import type { Genome } from "./genes/genome.ts";
import { instructionSet } from "./genes/instructions.ts";
import { type LimitChanges, type Model, machineWith, type ScoreOptions } from "./model.ts";
import { bindFields } from "./names.ts";

/** What every thread of a search must be given alike. */
export interface ProblemOptions extends ScoreOptions {
  /** Limits for one run of a program. Steps and memory default to amounts that suit the data. */
  readonly limits?: LimitChanges;
}

/** A dataset, made ready for a search. */
export interface Problem {
  readonly cases: Cases;
  readonly pool: GenePool;
  /** All of a model but its program. */
  readonly frame: Omit<Model, "program">;
  /** The formulas of those outputs that have one. It may be empty. */
  readonly headStart: Genome;
}

/**
 * Tighter limits for the search. They are of the kind that stops a run, so a program which ends
 * within them gives the same answers under any larger ones.
 */
function searchLimits({ rows }: Dataset): LimitChanges {
  const size = rows.reduce((most, row) => Math.max(most, JSON.stringify(row).length), 0);
  return { maxSteps: 1500 + 3 * size, maxMemoryBytes: 32_768 + 128 * size };
}

export function prepareProblem(dataset: Dataset, options: ProblemOptions): Problem {
  const { plugins = [], limits = {}, error } = options;
  for (const part of ["inputs", "outputs", "rows"] as const) {
    if (!Array.isArray(dataset?.[part]) || dataset[part].length === 0) {
      throw new TypeError(`The dataset has no ${part}`);
    }
  }
  if (limits.timeoutMs !== undefined) {
    throw new RangeError("timeoutMs would make a search unrepeatable; limit maxSteps or seconds");
  }
  const machine = machineWith(plugins, { ...searchLimits(dataset), ...limits });
  const inputs = bindFields(dataset.inputs, machine);
  const outputs = dataset.outputs.map(({ name, stack }) => ({ name, stack }));
  const { timeoutMs: _, ...modelLimits } = machineWith(plugins, limits).limits;
  const cases = new Cases(machine, inputs, dataset, error);
  const instructions = instructionSet(machine, dataset);
  const setting = { machine, inputs, operations: instructions.operations };
  const formulas = outputs.flatMap((_, index) => fitFormula(setting, dataset, index) ?? []);
  const constants = [
    ...constantsFor(machine, dataset),
    ...formulas.flatMap((formula) => formula.constants.map((each) => ({ ...each, weight: 1 }))),
  ];
  const pool = new GenePool(machine, { inputs, outputs }, instructions, constants);
  return {
    cases,
    pool,
    headStart: pool.encode(formulas.flatMap(({ words }) => words)),
    frame: { inputs, outputs, limits: modelLimits },
  };
}
