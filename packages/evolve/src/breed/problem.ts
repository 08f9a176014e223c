import { Cases } from "../data/cases.ts";
import { constantsFor } from "../data/constants.ts";
import type { Dataset } from "../data/dataset.ts";
import { type LimitChanges, machineWith } from "../data/model.ts";
import type { Problem } from "../data/problem.ts";
import { fitFormula } from "./fit/formula.ts";
import { GenePool } from "./genes/gene-pool.ts";
import type { Genome } from "./genes/genome.ts";
import { instructionSet } from "./genes/instructions.ts";

/** What breeding works with. */
export interface BreedingProblem {
  /** They run under tighter limits than the model's. */
  readonly cases: Cases;
  readonly pool: GenePool;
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

export function prepareBreeding({ dataset, options, frame, allowed }: Problem): BreedingProblem {
  const { plugins = [], limits = {} } = options;
  const { inputs, outputs } = frame;
  const machine = machineWith(plugins, { ...searchLimits(dataset), ...limits });
  const cases = new Cases(machine, inputs, dataset, options);
  const instructions = instructionSet(machine, dataset, allowed);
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
  };
}
