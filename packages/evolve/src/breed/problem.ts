import type { Constant } from "@pushvm/core";
import { Cases } from "../data/cases.ts";
import { constantsFor } from "../data/constants.ts";
import type { Dataset } from "../data/dataset.ts";
import { isSearched } from "../data/inputs.ts";
import { type LimitChanges, machineWith } from "../data/model.ts";
import type { Problem } from "../data/problem.ts";
import { GenePool } from "./genes/gene-pool.ts";
import { instructionSet } from "./genes/instructions.ts";

const SCALARS = ["INTEGER", "FLOAT", "BOOLEAN"];

/** What breeding works with. */
export interface BreedingProblem {
  /** They run under tighter limits than the model's. */
  readonly cases: Cases;
  readonly pool: GenePool;
  /** Its programs use only stacks on which a batch is so quick that one more case costs little. */
  readonly isScalar: boolean;
  /** The same problem, with genes for more constants after the others. */
  with(latecomers: readonly Constant[]): BreedingProblem;
}

/**
 * Tighter limits for the search. They are of the kind that stops a run, so a program which ends
 * within them gives the same answers under any larger ones.
 */
function searchLimits({ rows }: Dataset): LimitChanges {
  const size = rows.reduce((most, row) => Math.max(most, JSON.stringify(row).length), 0);
  return {
    maxSteps: 1500 + 3 * size,
    maxMemoryBytes: 32_768 + 128 * size,
  };
}

export function prepareBreeding({ dataset, options, frame, allowed }: Problem): BreedingProblem {
  const { plugins = [], limits = {} } = options;
  const machine = machineWith(plugins, { ...searchLimits(dataset), ...limits });
  const cases = new Cases(machine, frame.inputs, dataset, options);
  const instructions = instructionSet(machine, dataset, allowed);
  const constants = constantsFor(machine, dataset);
  const inputs = frame.inputs.filter((_, at) => isSearched(dataset.inputs[at] ?? {}));
  const isScalar = instructions.stacks.every((stack) => SCALARS.includes(stack));
  const extended = (latecomers: readonly Constant[]): BreedingProblem => ({
    cases,
    isScalar,
    pool: new GenePool(machine, { ...frame, inputs }, instructions, constants, latecomers),
    with(others) {
      if (others.length === 0) return plain;
      const key = JSON.stringify(others);
      if (latest?.key !== key) latest = { key, problem: extended(others) };
      return latest.problem;
    },
  });
  let latest: { key: string; problem: BreedingProblem } | undefined;
  const plain = extended([]);
  return plain;
}
