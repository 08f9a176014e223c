import type { Constant } from "@pushvm/core";
import { Cases } from "../data/cases.ts";
import { constantsFor } from "../data/constants.ts";
import { isSearched } from "../data/inputs.ts";
import { type LimitChanges, machineWith } from "../data/model.ts";
import type { Problem } from "../data/problem.ts";
import { GenePool } from "./genes/gene-pool.ts";
import { instructionSet } from "./genes/instructions.ts";

const SCALARS = ["INTEGER", "FLOAT", "BOOLEAN"];
const SET_UP_STEPS = 50;
/** A bred loop may go through so many characters. Each pass may read all of a row. */
const LONGEST_WALK = 2000;

/** What breeding works with. */
export interface BreedingProblem {
  /** They run under tighter limits than the model's. */
  readonly cases: Cases;
  readonly pool: GenePool;
  /** Its programs use only stacks on which a batch is so quick that one more case costs little. */
  readonly isScalar: boolean;
  /** What one run takes beside its steps, in steps: to set it up, and to read and judge a long row. */
  readonly rowWork: number;
  /** The same problem, with genes for more constants after the others. */
  with(latecomers: readonly Constant[]): BreedingProblem;
}

/**
 * Tighter limits for the search. They are of the kind that stops a run, so a program which ends
 * within them gives the same answers under any larger ones.
 */
function searchLimits(rowSize: number): LimitChanges {
  return {
    maxSteps: 1500 + 3 * Math.min(rowSize, LONGEST_WALK),
    maxMemoryBytes: 32_768 + 128 * rowSize,
  };
}

export function prepareBreeding({ dataset, options, frame, allowed }: Problem): BreedingProblem {
  const { plugins = [], limits = {} } = options;
  const rowSize = dataset.rows.reduce((most, row) => Math.max(most, JSON.stringify(row).length), 0);
  const machine = machineWith(plugins, { ...searchLimits(rowSize), ...limits });
  const cases = new Cases(machine, frame.inputs, dataset, options);
  const instructions = instructionSet(machine, dataset, allowed);
  const constants = constantsFor(machine, dataset);
  const inputs = frame.inputs.filter((_, at) => isSearched(dataset.inputs[at] ?? {}));
  const isScalar = instructions.stacks.every((stack) => SCALARS.includes(stack));
  const extended = (latecomers: readonly Constant[]): BreedingProblem => ({
    cases,
    isScalar,
    rowWork: Math.max(SET_UP_STEPS, rowSize / 4),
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
