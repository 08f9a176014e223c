// Fitting as a stage of the search: its jobs, and what it has found for each output.
import { isNumeric } from "../data/dataset.ts";
import { Meter, type Work } from "../data/meter.ts";
import {
  expectIndex,
  expectIndices,
  expectList,
  expectNumber,
  expectRecord,
  expectText,
} from "../data/shape.ts";
import { type Measurement, SCALINGS } from "../strategies/measured/common/measurement.ts";
import { measure } from "../strategies/measured/measure.ts";
import { expectExpression } from "./building/parts.ts";
import { type BuildingProblem, taskOf } from "./building/problem.ts";

export const FIT_BUDGETS: readonly number[] = [30e6, 90e6, 270e6];
/** A level that shortens the description by fewer bits than this has found nothing new. */
const MIN_GAIN = 4;
const MAX_FRONT = 100;
const CUT_SHORT = "The search ended before it had fitted more than a constant and a line.";

export interface FitJob {
  readonly stage: "fit";
  readonly output: number;
  readonly level: number;
}

export interface FitOutcome {
  /** `null` for an output that is neither a number nor a label. */
  readonly measurement: Measurement | null;
}

export interface Fitting {
  /** The level of the next jobs. */
  readonly level: number;
  /** For each output, the measurement with the shortest description. */
  readonly measurements: readonly (Measurement | null)[];
  /** Whether the last level shortened any. */
  readonly isGaining: boolean;
}

export const FIRST_FITTING: Fitting = { level: 0, measurements: [], isGaining: true };

export function* runFitJob({ output, level }: FitJob, problem: BuildingProblem): Work<FitOutcome> {
  const rows = [...problem.dataset.rows.keys()];
  const task = taskOf(problem, output, rows, new Meter(FIT_BUDGETS[level] as number));
  return { measurement: (yield* measure(task, problem.options.sigma)) ?? null };
}

/** For a search that was cut short: each output without a fit gets the best constant and the best line. */
export function withStandbys(
  state: Fitting,
  open: readonly number[],
  problem: BuildingProblem,
): Fitting {
  const { outputs, rows } = problem.dataset;
  const measurements = outputs.map(({ stack }, output) => {
    const known = state.measurements[output];
    if (known || !open.includes(output) || !isNumeric(stack)) return known ?? null;
    const task = taskOf(problem, output, [...rows.keys()], new Meter(0));
    const work = measure(task, problem.options.sigma);
    let step = work.next();
    while (!step.done) step = work.next();
    return step.value ? { ...step.value, notes: [...step.value.notes, CUT_SHORT] } : null;
  });
  return { ...state, measurements };
}

function bitsOf(measurement: Measurement | null | undefined): number {
  return measurement?.front[measurement.chosen]?.bits ?? Number.MAX_VALUE;
}

export function nextFitting(
  state: Fitting,
  jobs: readonly FitJob[],
  outcomes: readonly (FitOutcome | undefined)[],
): Fitting {
  const measurements = [...state.measurements];
  let isGaining = false;
  jobs.forEach(({ output }, index) => {
    const found = outcomes[index]?.measurement ?? null;
    const gain = bitsOf(measurements[output]) - bitsOf(found);
    if (gain >= 0) measurements[output] = found;
    isGaining ||= gain >= MIN_GAIN;
  });
  const dense = Array.from(measurements, (each) => each ?? null);
  return { level: state.level + 1, measurements: dense, isGaining };
}

export function expectFitJob(value: unknown, { dataset }: BuildingProblem): FitJob {
  const job = expectRecord(value, "A job");
  return {
    stage: "fit",
    output: expectIndex(job.output, "output", dataset.outputs.length),
    level: expectIndex(job.level, "level", FIT_BUDGETS.length),
  };
}

export function expectFitOutcome(value: unknown, { dataset }: BuildingProblem): FitOutcome {
  const outcome = expectRecord(value, "An outcome");
  if (outcome.measurement === null) return { measurement: null };
  const { front, chosen, isNoise, outliers, notes, scaling } = expectRecord(
    outcome.measurement,
    "A fit",
  );
  const formulas = expectList(front, "front", MAX_FRONT).map((each) => {
    const { expression, nodes, error, weightedError, bits } = expectRecord(each, "A formula");
    return {
      expression: expectExpression(expression),
      nodes: expectIndex(nodes, "nodes", 2 ** 16),
      error: expectNumber(error, "error", 0, Number.MAX_VALUE),
      ...(weightedError !== undefined && {
        weightedError: expectNumber(weightedError, "weightedError", 0, Number.MAX_VALUE),
      }),
      bits: expectNumber(bits, "bits", -Number.MAX_VALUE, Number.MAX_VALUE),
    };
  });
  const { length } = dataset.rows;
  return {
    measurement: {
      front: formulas,
      chosen: expectIndex(chosen, "chosen", formulas.length),
      isNoise: isNoise === true,
      outliers: expectIndices(outliers, "outliers", length, length),
      scaling: SCALINGS.find((each) => each === scaling),
      notes: expectList(notes, "notes", 1000).map((note) => expectText(note, "A note", 100_000)),
    },
  };
}
