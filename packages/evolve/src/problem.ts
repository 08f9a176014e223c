import type { Plugin } from "@pushvm/core";
import { Cases } from "./cases.ts";
import type { Dataset } from "./dataset.ts";
import { GenePool } from "./genes/gene-pool.ts";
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
  readonly plugins: readonly Plugin[];
}

/**
 * Tighter limits for the search. They are of the kind that stops a run, so a program which ends
 * within them gives the same answers under any larger ones.
 */
function searchLimits({ rows }: Dataset): LimitChanges {
  const size = rows.reduce((most, row) => Math.max(most, JSON.stringify(row).length), 0);
  return { maxSteps: 2000 + 10 * size, maxMemoryBytes: 32_768 + 128 * size };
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
  return {
    cases: new Cases(machine, inputs, dataset, error),
    pool: new GenePool(machine, inputs, dataset),
    frame: { inputs, outputs, limits: modelLimits },
    plugins,
  };
}
