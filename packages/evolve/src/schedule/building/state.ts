/**
 * Building goes level by level, and within a level output by output and strategy by strategy. Outcomes are
 * taken in that order, so it cannot matter which thread did a job, or when.
 */
import type { Expression } from "@pushvm/expression";
import { promisesSolution } from "../../data/problem.ts";
import { leafBits } from "../../price/evidence.ts";
import { credibleRules, isAcceptable } from "./credible.ts";
import { commonestAnswer, dataBits, isLong, surplusOf } from "./data-length.ts";
import { isHopeless } from "./hope.ts";
import { BUDGETS, type BuildJob, type BuildOutcome } from "./job.ts";
import type { BuildingProblem } from "./problem.ts";
import { checkRule, costOf, type Rule } from "./rule.ts";

/** The first level tries nearly every rule that is shorter than this. */
const SHORT_BITS = 30;
const WELL_PAID_BITS = 20;
/** Answers of so many bits can pay for a rule that the first two levels do not reach. */
const DEEP_BITS = 60;
/**
 * The share of its budget that a job gets beside a convincing solution. A dear one may hide more. One that
 * few answers leave in doubt, but that is short, can only have short rivals, which are soon found.
 */
const GLANCE = { share: 0.02, longer: 0.15, dearBits: 45, shortBits: 24 };

export interface OutputState {
  /** The best first. They are all solutions, or none is. A stack without literals starts with none. */
  readonly rules: readonly Rule[];
  readonly hardRows: readonly number[];
  /** The strategies that have had their job at this level. */
  readonly done: readonly string[];
  /** The level at which the best rule was found, if it is a solution or has only the allowed exceptions. */
  readonly solvedAt?: number;
  /** It is much shorter than its data, and has a value on the unlabelled rows. */
  readonly isConvincing: boolean;
  /** Deeper building is not worth its time. */
  readonly isSettled: boolean;
  /** It is settled without a solution, and breeding is not worth its time either. */
  readonly isGivenUp?: boolean;
}

export interface Building {
  /** The level of the next job. */
  readonly level: number;
  readonly outputs: readonly OutputState[];
  readonly executions: number;
}

export function firstBuilding(problem: BuildingProblem): Building {
  const outputs = problem.dataset.outputs.map(() => ({
    rules: [],
    hardRows: [],
    done: [],
    isConvincing: false,
    isSettled: false,
  }));
  return outputs.reduce<Building>(
    (state, _, output) =>
      admit(state, output, [commonestAnswer(problem, output)], "constant", problem),
    { level: 0, outputs, executions: 0 },
  );
}

function shareFor({ isConvincing, rules: [best] }: OutputState): number {
  if (!best) return 1;
  if (!isConvincing)
    return best.failed === 0 && costOf(best) <= GLANCE.shortBits ? GLANCE.longer : 1;
  return best.bits - leafBits(best.expression) > GLANCE.dearBits ? GLANCE.longer : GLANCE.share;
}

/** The jobs that are left, from the next one to the end of level `last`. */
export function buildJobs(
  state: Building,
  seed: string,
  last: number,
  { strategies }: BuildingProblem,
): BuildJob[] {
  const jobs: BuildJob[] = [];
  for (let level = state.level; level <= Math.min(last, BUDGETS.length - 1); level++) {
    state.outputs.forEach((own, output) => {
      const { hardRows, done, isSettled } = own;
      for (const { name: strategy } of isSettled ? [] : (strategies[output] ?? [])) {
        if (level > state.level || !done.includes(strategy))
          jobs.push({
            stage: "build",
            seed,
            output,
            strategy,
            level,
            share: shareFor(own),
            hardRows,
          });
      }
    });
  }
  return jobs;
}

/**
 * A solution that is not paid for ends the search like any other. That is right where the answers are so
 * few that no deeper rule could be paid for either, and where the search has promised a solution.
 */
function isInTheWay(rule: Rule, output: number, problem: BuildingProblem): boolean {
  if (rule.failed > 0 || problem.options.error || promisesSolution(problem.options)) return false;
  return dataBits(problem, output) > DEEP_BITS && surplusOf(rule, output, problem) < 0;
}

/** Checks expressions for an output, and keeps the best. */
export function admit(
  state: Building,
  output: number,
  expressions: readonly Expression[],
  strategy: string,
  problem: BuildingProblem,
): Building {
  const before = state.outputs[output] as OutputState;
  const checked = expressions.flatMap((each) => checkRule(each, output, problem) ?? []);
  const found = checked
    .map(({ rule }) => ({ ...rule, strategy }))
    .filter((rule) => !isInTheWay(rule, output, problem));
  const rules = credibleRules([...before.rules, ...found], output, problem);
  const solution = rules[0] && isAcceptable(rules[0], output, problem) ? rules[0] : undefined;
  const solvedAt = before.solvedAt ?? (solution && state.level);
  const isConvincing = solution?.blanks === 0 && !isLong(solution, output, problem);
  return {
    ...state,
    outputs: state.outputs.with(output, { ...before, rules, solvedAt, isConvincing }),
    executions: checked.reduce((sum, { tried }) => sum + tried, state.executions),
  };
}

/** Whether a strategy ranks that kind of rule better than the general ones could. */
function isSpecialist({ strategy }: BuildJob, { expression, failed }: Rule): boolean {
  if (expression.stack === "INTEGER" || failed > 0) return false;
  return strategy === (expression.stack === "FLOAT" ? "formula" : "text");
}

/** Whether a solution is too short to hide a shorter one, or too far below its data to have memorised it. */
function isBeyondDoubt(best: Rule, output: number, problem: BuildingProblem): boolean {
  const bits = costOf(best);
  return (
    bits - leafBits(best.expression) <= SHORT_BITS ||
    dataBits(problem, output) - bits >= WELL_PAID_BITS
  );
}

function isLevelDone({ done }: OutputState, output: number, problem: BuildingProblem): boolean {
  return (problem.strategies[output] ?? []).every(({ name }) => done.includes(name));
}

/**
 * A convincing solution is taken at once, or at the first level after a glance by the other general
 * strategies. Any other waits for the end of its level, and of the next if it may be an accident.
 */
function isSettled(state: OutputState, job: BuildJob, problem: BuildingProblem): boolean {
  const {
    rules: [best],
    solvedAt,
    isConvincing,
  } = state;
  if (!best || solvedAt === undefined) return false;
  if (!isLevelDone(state, job.output, problem))
    return isConvincing && (job.level > 0 || isSpecialist(job, best));
  return isConvincing || job.level > solvedAt || isBeyondDoubt(best, job.output, problem);
}

export function nextBuilding(
  state: Building,
  job: BuildJob,
  { expressions, hardRows }: BuildOutcome,
  problem: BuildingProblem,
): Building {
  const { output, strategy } = job;
  const admitted = admit(state, output, expressions, strategy, problem);
  const before = admitted.outputs[output] as OutputState;
  const own = { ...before, hardRows, done: [...before.done, strategy] };
  const isGivenUp =
    own.solvedAt === undefined &&
    isLevelDone(own, output, problem) &&
    isHopeless(own.rules[0], job.level, output, problem);
  const outputs = admitted.outputs.with(output, {
    ...own,
    isSettled: isGivenUp || isSettled(own, job, problem),
    isGivenUp,
  });
  return atOpenLevel({ ...admitted, outputs }, problem);
}

/** Goes on to the next level if this one has no job left. */
function atOpenLevel(state: Building, problem: BuildingProblem): Building {
  if (buildJobs(state, "", state.level, problem).length > 0) return state;
  const outputs = state.outputs.map((output) => ({ ...output, done: [] }));
  return { ...state, level: state.level + 1, outputs };
}

/**
 * Building as a checkpoint holds it. One release counted its jobs by `position`, and had other strategies
 * and prices: its level starts again, and its rules are priced anew.
 */
export function resumedBuilding(saved: Building, problem: BuildingProblem): Building {
  if (!("position" in saved)) return saved;
  const { level, executions } = saved;
  const outputs = saved.outputs.map((output) => ({ ...output, rules: [], done: [] }));
  return saved.outputs.reduce<Building>(
    (state, { rules }, output) => {
      const expressions = rules.map(({ expression }) => expression);
      return admit(state, output, expressions, "resumed", problem);
    },
    { level, outputs, executions },
  );
}
