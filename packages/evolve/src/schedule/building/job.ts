import type { Expression } from "@pushvm/expression";
import { Meter, type Work } from "../../data/meter.ts";
import {
  expectIndex,
  expectIndices,
  expectList,
  expectNumber,
  expectRecord,
  expectSeed,
} from "../../data/shape.ts";
import type { Strategy } from "../../data/task.ts";
import { STRATEGIES } from "../../strategies/index.ts";
import { solverFor } from "../../strategies/part.ts";
import { rulesToReport } from "./credible.ts";
import { expectExpression } from "./parts.ts";
import { type BuildingProblem, taskOf } from "./problem.ts";
import { checkRule, MAX_RULES, type Rule } from "./rule.ts";
import { sampleOf } from "./sample.ts";

/** A strategy's allowance at each level. */
export const BUDGETS: readonly number[] = [10e6, 30e6, 90e6, 270e6, 810e6];
export const MAX_HARD_ROWS = 24;
/** How often a job tries again with rows that caught its candidates out, and how many it adds. */
const [RETRIES, ROWS_PER_RETRY] = [3, 4];
/** Of what a strategy gives, the most that are checked. */
const MAX_CANDIDATES = 24;

/** One strategy, on one output, with one level's budget. */
export interface BuildJob {
  readonly stage: "build";
  readonly seed: string;
  readonly output: number;
  readonly strategy: string;
  readonly level: number;
  /** Of that budget. It is small if there is a convincing solution, so that only a plainer one is of interest. */
  readonly share: number;
  /** Rows that earlier candidates failed. They lead the sample. */
  readonly hardRows: readonly number[];
}

export interface BuildOutcome {
  readonly expressions: readonly Expression[];
  readonly hardRows: readonly number[];
}

function strategyNamed(name: unknown): Strategy {
  const strategy = STRATEGIES.find((each) => each.name === name);
  if (strategy) return strategy;
  throw new RangeError(`strategy must be one of ${STRATEGIES.map((each) => each.name).join(", ")}`);
}

export function* runBuildJob(job: BuildJob, problem: BuildingProblem): Work<BuildOutcome> {
  const { seed, output, level } = job;
  const budget = (BUDGETS[level] as number) * job.share;
  const strategy = strategyNamed(job.strategy);
  let { hardRows } = job;
  const heard: Rule[] = [];
  let rules: readonly Rule[] = [];
  for (let attempt = 0; attempt <= RETRIES; attempt++) {
    const sample = sampleOf(problem.dataset, output, seed, hardRows);
    const task = taskOf(problem, output, sample, new Meter(budget));
    const expressions = yield* strategy.solve(task, solverFor(strategy));
    let catches: readonly number[] = [];
    for (const expression of expressions.slice(0, MAX_CANDIDATES)) {
      const checked = checkRule(expression, output, problem);
      yield;
      if (!checked) continue;
      const { rule, failures } = checked;
      heard.push(rule);
      const isNearMiss = !failures.some((row) => sample.includes(row));
      if (isNearMiss && catches.length === 0) catches = failures.slice(0, ROWS_PER_RETRY);
    }
    rules = rulesToReport(heard, output, problem);
    if (rules[0]?.failed === 0 || catches.length === 0) break;
    hardRows = [...catches, ...hardRows].slice(0, MAX_HARD_ROWS);
  }
  return { expressions: rules.map(({ expression }) => expression), hardRows };
}

export function expectBuildJob(value: unknown, { dataset }: BuildingProblem): BuildJob {
  const job = expectRecord(value, "A job");
  return {
    stage: "build",
    seed: expectSeed(job.seed),
    output: expectIndex(job.output, "output", dataset.outputs.length),
    strategy: strategyNamed(job.strategy).name,
    level: expectIndex(job.level, "level", BUDGETS.length),
    share: expectNumber(job.share, "share", 0, 1),
    hardRows: expectIndices(job.hardRows, "hardRows", MAX_HARD_ROWS, dataset.rows.length),
  };
}

export function expectBuildOutcome(value: unknown, { dataset }: BuildingProblem): BuildOutcome {
  const outcome = expectRecord(value, "An outcome");
  return {
    expressions: expectList(outcome.expressions, "expressions", MAX_RULES).map(expectExpression),
    hardRows: expectIndices(outcome.hardRows, "hardRows", MAX_HARD_ROWS, dataset.rows.length),
  };
}
