// A job is small, plain data, and its outcome follows from it and the problem alone.
import {
  type BreedJob,
  type BreedOutcome,
  expectBreedJob,
  expectBreedOutcome,
  runBreedJob,
} from "../../breed/job.ts";
import type { Work } from "../../data/meter.ts";
import { expectNumber, expectRecord } from "../../data/shape.ts";
import {
  type BuildJob,
  type BuildOutcome,
  expectBuildJob,
  expectBuildOutcome,
  runBuildJob,
} from "../building/job.ts";
import {
  expectFitJob,
  expectFitOutcome,
  type FitJob,
  type FitOutcome,
  runFitJob,
} from "../fitting.ts";
import type { Stages } from "./stages.ts";

export type Job = BuildJob | FitJob | BreedJob;

export type Outcome = (BuildOutcome | FitOutcome | BreedOutcome) & { readonly busyMs: number };

/** Within one search, jobs with the same key are the same. */
export function keyOf(job: Job): string {
  return JSON.stringify(job.stage === "breed" ? [job.seed, job.generations] : job);
}

export function* perform(job: Job, stages: Stages): Work<Outcome> {
  const start = performance.now();
  const outcome = yield* job.stage === "breed"
    ? runBreedJob(job, stages.breeding)
    : job.stage === "fit"
      ? runFitJob(job, stages.building)
      : runBuildJob(job, stages.building);
  return { ...outcome, busyMs: performance.now() - start };
}

/** Throws a `TypeError` or `RangeError` unless the job is one that a search could have sent. */
export function expectJob(value: unknown, stages: Stages): Job {
  const { stage } = expectRecord(value, "A job");
  if (stage === "build") return expectBuildJob(value, stages.building);
  if (stage === "fit") return expectFitJob(value, stages.building);
  if (stage === "breed") return expectBreedJob(value, stages.breeding);
  throw new TypeError("A job's stage must be build, fit or breed");
}

/** Checks an outcome's form. What it claims is checked where it is used. */
export function expectOutcome(value: unknown, job: Job, stages: Stages): Outcome {
  try {
    const busyMs = expectNumber(expectRecord(value, "An outcome").busyMs, "busyMs", 0, 2 ** 32);
    if (job.stage === "build") return { ...expectBuildOutcome(value, stages.building), busyMs };
    if (job.stage === "fit") return { ...expectFitOutcome(value, stages.building), busyMs };
    return { ...expectBreedOutcome(value, job, stages.breeding), busyMs };
  } catch (cause) {
    throw new TypeError(`A worker's answer is malformed: ${(cause as Error).message}`, { cause });
  }
}
