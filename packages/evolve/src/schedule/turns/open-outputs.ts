// The outputs for which a fit may be the best account.

import { isNumeric } from "../../data/dataset.ts";
import { readsSpelling } from "../../price/price.ts";
import { isAcceptable } from "../building/credible.ts";
import { isLong } from "../building/data-length.ts";
import { partsOf } from "../building/parts.ts";
import type { Stages } from "../jobs/stages.ts";
import type { Search } from "./search.ts";

/** On fewer rows than this, a fit cannot show that a solution only memorises them. */
const FEWEST_ROWS_TO_OVERRULE = 8;

/** Whether an output has no solution yet, or one that may have memorised noise or mistyped rows. */
export function wantsFit({ building }: Search, output: number, stages: Stages): boolean {
  const best = building?.outputs[output]?.rules[0];
  if (!best || best.failed > 0) return !best || !isAcceptable(best, output, stages.building);
  const { rows, outputs } = stages.problem.dataset;
  if (rows.length < FEWEST_ROWS_TO_OVERRULE) return false;
  const hasBranch = partsOf(best.expression).some(({ kind }) => kind === "if");
  const isOdd = hasBranch || readsSpelling(best.expression, stages.building);
  return (isOdd && isNumeric(outputs[output]?.stack)) || isLong(best, output, stages.building);
}

export function openOutputs(search: Search, stages: Stages): number[] {
  return [...stages.problem.dataset.outputs.keys()].filter((at) => wantsFit(search, at, stages));
}

/** Whether every open output has a fit that leaves only noise. */
export function leavesNoise(search: Search, stages: Stages): boolean {
  const open = openOutputs(search, stages);
  return open.length > 0 && open.every((output) => search.fitting.measurements[output]?.isNoise);
}
