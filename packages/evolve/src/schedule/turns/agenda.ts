/**
 * Whose turn it is. Breeding's generations are the clock: each level of building and of fitting falls
 * due at a set generation, so the order of turns depends on neither time nor threads.
 */
import { isFinished } from "../../breed/state.ts";
import { BUDGETS, type BuildJob } from "../building/job.ts";
import { buildJobs } from "../building/state.ts";
import { FIT_BUDGETS, type FitJob } from "../fitting.ts";
import type { Stages } from "../jobs/stages.ts";
import { isBredConvincingly, isBuilt } from "./leader.ts";
import { leavesNoise, openOutputs } from "./open-outputs.ts";
import { generationsOf, type Method, type Search } from "./search.ts";

/** A point in a search: so many levels of building are done, and so many generations. */
type Due = readonly [levels: number, generations: number];

/** The generation at which each level falls due. Building gets most of the first seconds. */
const BUILDING_DUE = [0, 0, 60, 600, 2000];

/** Tables of floats are mostly measured, and others mostly exact. */
const SCHEDULES: Record<"measured" | "exact", { fitting: readonly Due[]; bestFit: Due }> = {
  measured: {
    fitting: [
      [1, 0],
      [1, 0],
      [2, 0],
    ],
    bestFit: [1, 0],
  },
  exact: {
    fitting: [
      [1, 0],
      [3, 200],
      [4, 1000],
    ],
    bestFit: [2, 60],
  },
};

export interface Terms {
  readonly method: Method;
  readonly generations: number;
  readonly stopAtBestFit: boolean;
}

export type Ending = "solved" | "generations" | "fit" | "exhausted";

function scheduleOf({ problem: { dataset } }: Stages): (typeof SCHEDULES)["exact"] {
  const hasFloats = [...dataset.inputs, ...dataset.outputs].some(({ stack }) => stack === "FLOAT");
  return SCHEDULES[hasFloats ? "measured" : "exact"];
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

/** The fitting jobs that are worth starting: those that come before building's next level. */
export function nearFitJobs(search: Search, terms: Terms, stages: Stages): FitJob[] {
  const jobs = fitJobs(search, terms, stages);
  return scheduleOf(stages).fitting.flatMap(([levels, generations], level) => {
    const isNear = levels <= (search.building?.level ?? 0) && generations <= generationsOf(search);
    return isNear && level >= search.fitting.level ? jobs.map((job) => ({ ...job, level })) : [];
  });
}

/** The building jobs that are worth starting: those that are due, or half way there. */
export function nearBuildJobs(search: Search, { method }: Terms, stages: Stages): BuildJob[] {
  const { building, seed } = search;
  if (method === "genetic" || !building) return [];
  const near = BUILDING_DUE.findLastIndex((due) => due / 2 <= generationsOf(search));
  const last = method === "build" ? BUDGETS.length : near;
  return buildJobs(building, seed, building.level === 0 ? 0 : last, stages.building);
}

export function whoseTurn(
  search: Search,
  terms: Terms,
  stages: Stages,
): "build" | "fit" | "breed" | { readonly ending: Ending } {
  const { building, fitting, breeding } = search;
  const { method, stopAtBestFit } = terms;
  const generations = generationsOf(search);
  const breedOrEnd =
    generations < terms.generations ? "breed" : ({ ending: "generations" } as const);
  if (breeding && isFinished(breeding)) return { ending: "solved" };
  if (method === "genetic" || !building) return breedOrEnd;
  if (method === "auto" && isBredConvincingly(search, stages)) return breedOrEnd;

  const canBuild = buildJobs(building, search.seed, building.level, stages.building).length > 0;
  const hasCome = ([levels, generation]: Due = [0, 0]): boolean =>
    (!canBuild || building.level >= levels) && (method === "build" || generations >= generation);
  const schedule = scheduleOf(stages);
  const isSolved = isBuilt(search, stages);
  const isNoise = leavesNoise(search, stages);

  // A search that was resumed in the midst of breeding goes on with it.
  const isGivenUp = !canBuild && !breeding && building.outputs.some((output) => output.isGivenUp);
  if (isGivenUp && fitting.level > 0 && !isSolved) return { ending: "exhausted" };

  // Once only noise is left, fitting goes on for just as long as it gains.
  const isFitDue = isNoise
    ? fitting.isGaining
    : hasCome(schedule.fitting[fitting.level]) && (fitting.level === 0 || !isSolved);
  if (isFitDue && fitJobs(search, terms, stages).length > 0) return "fit";
  if (isSolved && !canBuild) return { ending: "solved" };
  const mayStop = stopAtBestFit && isNoise && breeding?.best.failed !== 0;
  if (mayStop && hasCome(schedule.bestFit)) return { ending: "fit" };
  if (canBuild && hasCome([0, BUILDING_DUE[building.level] as number])) return "build";
  return method === "build" || isGivenUp ? { ending: "exhausted" } : breedOrEnd;
}
