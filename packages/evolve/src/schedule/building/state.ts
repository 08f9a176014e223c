/**
 * Building goes level by level, and within a level output by output and join by join. Outcomes are
 * taken in that order, so it cannot matter which thread did a job, or when.
 */
import type { Expression } from "@pushvm/expression";
import { numbers } from "../../strategies/formula/index.ts";
import { JOINS } from "../../strategies/index.ts";
import { joinText } from "../../strategies/text/index.ts";
import { commonestAnswer, isLong } from "./data-length.ts";
import { BUDGETS, type BuildJob, type BuildOutcome } from "./job.ts";
import type { BuildingProblem } from "./problem.ts";
import { checkRule, costOf, type Rule } from "./rule.ts";
import { credibleRules } from "./typing-error.ts";

/** The first level tries nearly every rule that is shorter than this. */
const SHORT_BITS = 30;

export interface OutputState {
  /** The best first. They are all solutions, or none is. A stack without literals starts with none. */
  readonly rules: readonly Rule[];
  readonly hardRows: readonly number[];
  /** The level at which the best rule was found, if it is a solution. */
  readonly solvedAt?: number;
  /** It is much shorter than its data, and has a value on the unlabelled rows. */
  readonly isConvincing: boolean;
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
    isConvincing: false,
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
    state.outputs.forEach(({ hardRows, isSettled, isConvincing: isGlance }, output) => {
      for (const join of JOINS.keys()) {
        const isDone = level === state.level && output * JOINS.length + join < state.position;
        if (!isDone && !isSettled)
          jobs.push({ stage: "build", seed, output, join, level, isGlance, hardRows });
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
  const found = checked.map(({ rule }) => rule);
  const rules = credibleRules([...before.rules, ...found], problem);
  const solution = rules[0]?.failed === 0 ? rules[0] : undefined;
  const solvedAt = before.solvedAt ?? (solution && state.level);
  const isConvincing = solution?.blanks === 0 && !isLong(solution, output, problem);
  return {
    ...state,
    outputs: state.outputs.with(output, { ...before, rules, solvedAt, isConvincing }),
    executions: checked.reduce((sum, { tried }) => sum + tried, state.executions),
  };
}

/** Whether a join ranks that kind of rule better than the general ones could. */
function isSpecialist({ join }: BuildJob, { expression }: Rule): boolean {
  if (expression.stack === "INTEGER") return false;
  return JOINS[join] === (expression.stack === "FLOAT" ? numbers : joinText);
}

/**
 * A convincing solution is taken at once, or at the first level after a glance by the other general
 * joins. Any other may only have memorised the rows, so it waits for the end of the next level, unless it
 * is too short to hide a shorter one.
 */
function isSettled({ rules: [best], solvedAt, isConvincing }: OutputState, job: BuildJob): boolean {
  if (!best || solvedAt === undefined) return false;
  if (job.join < JOINS.length - 1)
    return isConvincing && (job.level > 0 || isSpecialist(job, best));
  return isConvincing || job.level > solvedAt || costOf(best) <= SHORT_BITS;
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
    isSettled: isSettled(own, job),
  });
  const next = { ...admitted, outputs, position: job.output * JOINS.length + job.join + 1 };
  const isLevelDone = buildJobs(next, job.seed, next.level).length === 0;
  return isLevelDone ? { ...next, level: next.level + 1, position: 0 } : next;
}
