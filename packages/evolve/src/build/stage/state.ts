/**
 * Building goes level by level, and within a level output by output and join by join. Outcomes are
 * taken in that order, so it cannot matter which thread did a job, or when.
 */
import type { Expression } from "@pushvm/expression";
import { JOINS } from "../joins/index.ts";
import { commonestAnswer, isLong } from "./data-length.ts";
import { BUDGETS, type BuildJob, type BuildOutcome } from "./job.ts";
import type { BuildingProblem } from "./problem.ts";
import { bestRules, checkRule, type Rule } from "./rule.ts";

export interface OutputState {
  /** The best first. They are all solutions, or none is. */
  readonly rules: readonly Rule[];
  readonly hardRows: readonly number[];
  /** The level at which the best rule was found, if it is a solution. */
  readonly solvedAt?: number;
  /** Deeper building is not worth its time. */
  readonly isSettled: boolean;
}

export interface Building {
  /** The level of the next job, and how many of that level's jobs come before it. */
  readonly level: number;
  readonly position: number;
  readonly outputs: readonly OutputState[];
  readonly executions: number;
}

export function firstBuilding(problem: BuildingProblem): Building {
  const outputs = problem.dataset.outputs.map(() => ({
    rules: [],
    hardRows: [],
    isSettled: false,
  }));
  return outputs.reduce<Building>(
    (state, _, output) => admit(state, output, [commonestAnswer(problem, output)], problem),
    { level: 0, position: 0, outputs, executions: 0 },
  );
}

/** The jobs that are left, from the next one to the end of level `last`. */
export function buildJobs(state: Building, seed: string, last: number): BuildJob[] {
  const jobs: BuildJob[] = [];
  for (let level = state.level; level <= Math.min(last, BUDGETS.length - 1); level++) {
    state.outputs.forEach(({ hardRows, isSettled }, output) => {
      for (const join of JOINS.keys()) {
        const isDone = level === state.level && output * JOINS.length + join < state.position;
        if (!isDone && !isSettled)
          jobs.push({ stage: "build", seed, output, join, level, hardRows });
      }
    });
  }
  return jobs;
}

/** Checks expressions for an output, and keeps the best. */
export function admit(
  state: Building,
  output: number,
  expressions: readonly Expression[],
  problem: BuildingProblem,
): Building {
  const before = state.outputs[output] as OutputState;
  const checked = expressions.flatMap((each) => checkRule(each, output, problem) ?? []);
  const rules = bestRules([...before.rules, ...checked.map(({ rule }) => rule)], problem);
  const solvedAt = before.solvedAt ?? (rules[0]?.failed === 0 ? state.level : undefined);
  return {
    ...state,
    outputs: state.outputs.with(output, { ...before, rules, solvedAt }),
    executions: checked.reduce((sum, { tried }) => sum + tried, state.executions),
  };
}

/**
 * The first level is cheap, so all its joins are heard. After it, a short solution is taken at once.
 * A long one may only have memorised the rows, so it waits for the end of the next level.
 */
function isSettled(
  { rules: [best], solvedAt }: OutputState,
  { output, join, level }: BuildJob,
  problem: BuildingProblem,
): boolean {
  if (!best || solvedAt === undefined) return false;
  const endsLevel = join === JOINS.length - 1;
  if (endsLevel && level > solvedAt) return true;
  return (endsLevel || level > 0) && best.blanks === 0 && !isLong(best, output, problem);
}

export function nextBuilding(
  state: Building,
  job: BuildJob,
  { expressions, hardRows }: BuildOutcome,
  problem: BuildingProblem,
): Building {
  const admitted = admit(state, job.output, expressions, problem);
  const own = admitted.outputs[job.output] as OutputState;
  const outputs = admitted.outputs.with(job.output, {
    ...own,
    hardRows,
    isSettled: isSettled(own, job, problem),
  });
  const next = { ...admitted, outputs, position: job.output * JOINS.length + job.join + 1 };
  const isLevelDone = buildJobs(next, job.seed, next.level).length === 0;
  return isLevelDone ? { ...next, level: next.level + 1, position: 0 } : next;
}
