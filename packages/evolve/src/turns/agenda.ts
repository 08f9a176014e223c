/**
 * Whose turn it is. Breeding's generations are the clock: each level of building and of fitting falls
 * due at a set generation, so the order of turns depends on neither time nor threads.
 */
import { isFinished } from "../breed/state.ts";
import { isLong } from "../build/stage/data-length.ts";
import { BUDGETS, type BuildJob } from "../build/stage/job.ts";
import { buildJobs } from "../build/stage/state.ts";
import type { Stages } from "../jobs/stages.ts";
import { FIT_BUDGETS, type FitJob } from "../measured/stage.ts";
import { builtLeader } from "./leader.ts";
import { generationsOf, type Method, type Search } from "./search.ts";

/** The generation at which each level falls due. Building gets most of the first seconds. */
const BUILDING_DUE = [0, 0, 20, 100, 400];
const FITTING_DUE = [0, 60, 300];
/** Fitting waits until this many levels of building have found no short rule. */
const LEVELS_BEFORE_FITTING = 2;
/** What exact rules get before a fit is taken to be the best there is. */
const BEFORE_BEST_FIT = { levels: 3, generations: 60 };
/** On fewer rows than this, a fit cannot show that a long solution only memorises them. */
const FEWEST_ROWS_TO_OVERRULE = 8;

export interface Terms {
  readonly method: Method;
  readonly generations: number;
  readonly stopAtBestFit: boolean;
}

export type Ending = "solved" | "generations" | "fit" | "exhausted";

/** Whether an output has no solution yet, or only one that may have memorised noise. */
export function wantsFit({ building }: Search, output: number, stages: Stages): boolean {
  const best = building?.outputs[output]?.rules[0];
  if (!best || best.failed > 0) return true;
  const hasRows = stages.problem.cases.count >= FEWEST_ROWS_TO_OVERRULE;
  return hasRows && isLong(best, output, stages.building);
}

function openOutputs(search: Search, stages: Stages): number[] {
  return [...stages.problem.dataset.outputs.keys()].filter((at) => wantsFit(search, at, stages));
}

/** The jobs of fitting's next level. */
export function fitJobs(search: Search, { method }: Terms, stages: Stages): FitJob[] {
  const { level, measurements } = search.fitting;
  // A custom error may mean anything, and least squares would not minimise it.
  if (method === "genetic" || stages.problem.options.error || level >= FIT_BUDGETS.length)
    return [];
  return openOutputs(search, stages)
    .filter((output) => level === 0 || measurements[output])
    .map((output) => ({ stage: "fit", output, level }));
}

/** The building jobs that are worth starting: those that are due, or half way there. */
export function nearBuildJobs(search: Search, { method }: Terms): BuildJob[] {
  const { building, seed } = search;
  if (method === "genetic" || !building) return [];
  const near = BUILDING_DUE.findLastIndex((due) => due / 2 - 10 <= generationsOf(search));
  const last = method === "build" ? BUDGETS.length : near;
  return buildJobs(building, seed, building.level === 0 ? 0 : last);
}

/** Whether every open output has a fit that leaves only noise. */
function leavesNoise(search: Search, stages: Stages): boolean {
  const open = openOutputs(search, stages);
  return open.length > 0 && open.every((output) => search.fitting.measurements[output]?.isNoise);
}

export function whoseTurn(
  search: Search,
  terms: Terms,
  stages: Stages,
): "build" | "fit" | "breed" | { readonly ending: Ending } {
  const { building, fitting, breeding } = search;
  const { method, stopAtBestFit } = terms;
  const generations = generationsOf(search);
  const hasCome = (due = 0): boolean => method === "build" || due <= generations;
  if (breeding && isFinished(breeding)) return { ending: "solved" };
  if (method === "genetic" || !building) {
    return generations < terms.generations ? "breed" : { ending: "generations" };
  }

  const { level } = building;
  const canBuild = buildJobs(building, search.seed, level).length > 0;
  if (canBuild && level < LEVELS_BEFORE_FITTING) return "build";
  const isSolved = builtLeader(search, stages)?.failed === 0;
  const isNoise = leavesNoise(search, stages);
  const canFit = fitJobs(search, terms, stages).length > 0;
  const isFitDue = isNoise ? fitting.isGaining : fitting.level === 0 || !isSolved;
  const due = isNoise ? 0 : FITTING_DUE[fitting.level];
  const isFitAhead = !isNoise && canBuild && fitting.level > level - LEVELS_BEFORE_FITTING;
  if (canFit && isFitDue && hasCome(due) && !isFitAhead) return "fit";
  if (isSolved && !canBuild) return { ending: "solved" };

  const hasHadChance =
    (!canBuild || level >= BEFORE_BEST_FIT.levels) && hasCome(BEFORE_BEST_FIT.generations);
  const isBreedingSolved = breeding?.best.failed === 0;
  if (stopAtBestFit && isNoise && hasHadChance && !isBreedingSolved) return { ending: "fit" };
  if (canBuild && hasCome(BUILDING_DUE[level])) return "build";
  if (method === "build") return { ending: "exhausted" };
  return generations < terms.generations ? "breed" : { ending: "generations" };
}
