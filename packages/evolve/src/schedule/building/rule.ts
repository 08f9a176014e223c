import { compile, type Expression, evaluator } from "@pushvm/expression";
import type { Cases } from "../../data/cases.ts";
import { type Example, thinned } from "../../data/dataset.ts";
import { compareStandings, gauge, type Standing } from "../../data/standing.ts";
import { fingerprintOf } from "../../data/values.ts";
import { priceOf } from "../../price/price.ts";
import { isTooLarge, partsOf } from "./parts.ts";
import type { BuildingProblem } from "./problem.ts";

export const MAX_RULES = 8;
/** Passing a table of this many rows is evidence enough, and rivals are slow to check. */
const ROWS_WITHOUT_RIVALS = 5000;
const MAX_UNLABELLED_ROWS = 2000;
const MAX_MISSES = 20;
/** What it costs a rule to leave any unlabelled row without a value, and what more to leave all. */
const BLANK_BITS = { any: 16, all: 32 };

/** An expression for one output, and how it does on the training rows. */
export interface Rule extends Standing {
  readonly expression: Expression;
  readonly bits: number;
  /** For a solution, the share of the unlabelled rows on which it has no value. */
  readonly blanks: number;
  /** For a solution, a fingerprint of its values on the unlabelled rows. */
  readonly behaviour: number;
  /** The rows that it fails, or the first few. */
  readonly misses: readonly number[];
  /** The name of the one that found it, once it is kept. */
  readonly strategy?: string;
}

export interface Checked {
  readonly rule: Rule;
  /** Some of the rows that it fails. */
  readonly failures: readonly number[];
  readonly tried: number;
}

export function evaluatorOf(
  expression: Expression,
  { language, frame }: BuildingProblem,
): (inputs: readonly unknown[]) => unknown {
  const names = frame.inputs.map(({ binding }) => binding);
  return evaluator(expression, language, names);
}

/**
 * Whether a program keeps to the allowed instructions, those that loops and names need included, and
 * holds no constant of a stack that has no literals.
 */
function isAllowed(program: string, expression: Expression, problem: BuildingProblem): boolean {
  const { machine, allowed } = problem;
  const isReadable = partsOf(expression).every((part) => {
    if (part.kind !== "literal") return true;
    const [token, ...rest] = machine.tokens(String(machine.literal(part.stack, part.value)));
    return token?.stack === part.stack && rest.length === 0;
  });
  return (
    isReadable &&
    [...machine.tokens(program)].every(
      ({ kind, start, end }) => kind !== "instruction" || allowed.has(program.slice(start, end)),
    )
  );
}

/** `undefined` for a rule that would write an impossible value, such as `2024-02-31` among dates. */
function onUnlabelled(
  expression: Expression,
  output: number,
  problem: BuildingProblem,
): Pick<Rule, "blanks" | "behaviour"> | undefined {
  const rows = thinned(problem.options.unlabelled ?? [], MAX_UNLABELLED_ROWS);
  if (rows.length === 0) return { blanks: 0, behaviour: 0 };
  const isEmptyAnAnswer = problem.dataset.rows.some(({ outputs }) => outputs[output] === "");
  const values = rows.map(evaluatorOf(expression, problem));
  const faults = values.map((value) => problem.faults[output]?.(value, expression));
  if (faults.includes("impossible")) return undefined;
  const blank = values.filter(
    (value, row) => value === undefined || faults[row] || (value === "" && !isEmptyAnAnswer),
  );
  return { blanks: blank.length / rows.length, behaviour: fingerprintOf(values) };
}

/**
 * Tries an expression on the training rows. A solution must pass both as an expression and as Push:
 * the one may have no value where the other is lucky, and the other may run into a limit.
 */
export function checkRule(
  expression: Expression,
  output: number,
  problem: BuildingProblem,
): Checked | undefined {
  const { dataset, machine, language } = problem;
  if (expression.stack !== dataset.outputs[output]?.stack || isTooLarge(expression))
    return undefined;
  const program = compile(expression, language);
  if (!isAllowed(program, expression, problem)) return undefined;
  const cases = problem.columns[output] as Cases;
  const evaluate = evaluatorOf(expression, problem);
  let standing = gauge(cases.count, (row) => {
    const { inputs, outputs } = dataset.rows[row] as Example;
    return cases.errorOf(0, evaluate(inputs), outputs[output]);
  });
  if (standing.failed === 0) {
    const code = machine.parse(program);
    standing = gauge(cases.count, cases.errorsOf(code));
  }
  const { failed, error, failures, tried } = standing;
  const bits = priceOf(expression, problem);
  const open =
    failed === 0 ? onUnlabelled(expression, output, problem) : { blanks: 0, behaviour: 0 };
  if (!open) return undefined;
  const misses = failures.slice(0, MAX_MISSES);
  return { rule: { expression, failed, error, bits, misses, ...open }, failures, tried };
}

export function costOf({ bits, blanks }: Rule): number {
  return bits + (blanks > 0 ? BLANK_BITS.any + blanks * BLANK_BITS.all : 0);
}

/** The shortest solutions, or without one the rules that come nearest. The best is first. */
export function bestRules(rules: readonly Rule[], { cases }: BuildingProblem): Rule[] {
  const distinct = new Map(
    rules.toReversed().map((rule) => [JSON.stringify(rule.expression), rule]),
  );
  const sorted = [...distinct.values()]
    .reverse()
    .sort((a, b) => compareStandings(a, b) || costOf(a) - costOf(b));
  const solutions = sorted.filter(({ failed }) => failed === 0);
  if (solutions.length === 0) return sorted.slice(0, MAX_RULES);
  // A rival that fills some unlabelled row otherwise is worth more than another wording of the best.
  const differing = solutions.filter(
    (rule) => solutions.find(({ behaviour }) => behaviour === rule.behaviour) === rule,
  );
  const most = cases.count < ROWS_WITHOUT_RIVALS ? MAX_RULES : 1;
  const kept = new Set([...new Set([...differing, ...solutions])].slice(0, most));
  return solutions.filter((rule) => kept.has(rule));
}
