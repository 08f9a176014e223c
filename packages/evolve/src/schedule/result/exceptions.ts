import type { Expression } from "@pushvm/expression";
import type { Example, Field } from "../../data/dataset.ts";
import { allowedExceptions } from "../../data/exceptions.ts";
import type { Score } from "../../data/model.ts";
import { fitsAllButFew } from "../building/credible.ts";
import type { BuildingProblem } from "../building/problem.ts";
import { checkRule, evaluatorOf } from "../building/rule.ts";

/** A training row's answer that the rule does not give. */
export interface Exception {
  /** From 0. */
  readonly row: number;
  readonly output: string;
  /** What the row has, and what the rule gives; `null` if nothing. */
  readonly actual: unknown;
  readonly expected: unknown;
}

export interface Audit {
  /** Where a plain rule fits all but a few rows, the answers that break it. Otherwise none. */
  readonly exceptions: readonly Exception[];
  /** The program is a solution, or has no more rows of exceptions than the option `exceptions` allows. */
  readonly accepted: boolean;
}

/** The audit of a program that is no such rule: it passes every row, or misses too many. */
export function withoutExceptions({ failures }: Score): Audit {
  return { exceptions: [], accepted: failures.length === 0 };
}

/** Lists every answer that a rule misses. There is an expression for each output. */
export function auditOf(
  rule: readonly Expression[],
  { failures }: Score,
  problem: BuildingProblem,
): Audit {
  const { dataset, columns, options } = problem;
  const evaluators = rule.map((expression) => evaluatorOf(expression, problem));
  const exceptions = failures.flatMap(({ row }) => {
    const { inputs, outputs } = dataset.rows[row] as Example;
    return evaluators.flatMap((evaluate, output) => {
      const [actual, expected] = [outputs[output], evaluate(inputs)];
      if (columns[output]?.errorOf(0, expected, actual) === 0) return [];
      const { name } = dataset.outputs[output] as Field;
      return { row, output: name, actual, expected: expected ?? null };
    });
  });
  return {
    exceptions,
    accepted: failures.length <= allowedExceptions(options, dataset.rows.length),
  };
}

/** A rule that the search found may blame rows only if the others pay for it. */
export function foundAudit(
  rule: readonly Expression[] | undefined,
  train: Score,
  problem: BuildingProblem,
): Audit {
  const isPlain = (expression: Expression, output: number): boolean => {
    const checked = checkRule(expression, output, problem)?.rule;
    return !!checked && (checked.failed === 0 || fitsAllButFew(checked, output, problem));
  };
  const mayBlame = train.failures.length > 0 && !problem.options.error && rule?.every(isPlain);
  return rule && mayBlame ? auditOf(rule, train, problem) : withoutExceptions(train);
}
