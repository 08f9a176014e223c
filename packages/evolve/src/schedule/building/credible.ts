// People mistype an answer now and then, or override it, and some contrived rule will always account for
// that too. Where a plain rule fits all but a few rows, it is the better account.
import { freeVariables } from "@pushvm/expression";
import { allowedExceptions } from "../../data/exceptions.ts";
import { creditFor } from "../../price/evidence.ts";
import { type Account, answersOf, bitsWithMisses, dataBits } from "./data-length.ts";
import type { BuildingProblem } from "./problem.ts";
import { bestRules, evaluatorOf, MAX_RULES, type Rule } from "./rule.ts";

/** Unasked, so many rows are few: a share of a short table, and a smaller share of a long one. */
const FEW = { ofShort: 1 / 4, inAny: 2, ofLong: 1 / 10 };
/** No rule is worth passing on that misses a larger share of the rows. */
const MOST_MISSED = 1 / 3;
/** Up to this many rows may have been typed, with slips of a few characters. */
const TYPED_ROWS = 30;
/** To say where a character of an answer is wrong, and what it should be. */
const EDIT_BITS = 8;
/**
 * Unasked, a true case with one row must not be taken for a slip. So a solution has to be dearer by this
 * factor, or by these bits for each row.
 */
const MARGIN = { factor: 1.4, bits: 8 };

function allowed({ options, cases }: BuildingProblem): number {
  return allowedExceptions(options, cases.count);
}

/** Whether a rule misses a few rows, and the others pay for it. */
export function fitsAllButFew(rule: Account, output: number, problem: BuildingProblem): boolean {
  const { expression, failed } = rule;
  const { count } = problem.cases;
  const few = Math.min(FEW.ofShort * count, Math.max(FEW.inAny, FEW.ofLong * count));
  if (failed === 0 || failed > Math.max(few, allowed(problem)) || problem.options.error)
    return false;
  if (!expression || freeVariables(expression).size === 0) return false;
  // That a table is large, or a whole truth table, speaks for a rule that it keeps, not for one that it breaks.
  const credit = creditFor(
    expression,
    { ...problem, inputs: [] },
    answersOf(problem, output).values,
  );
  return bitsWithMisses(rule, output, problem) <= dataBits(problem, output) + credit;
}

/** Whether a rule is a solution, or misses no more rows than the caller allows. */
export function isAcceptable(rule: Account, output: number, problem: BuildingProblem): boolean {
  const { failed } = rule;
  return failed === 0 || (failed <= allowed(problem) && fitsAllButFew(rule, output, problem));
}

/** A text that is wrong by a few characters is cheaper to correct than to spell. */
function bitsWithEdits(
  { expression, bits, failed, error }: Rule,
  problem: BuildingProblem,
): number {
  const { count } = problem.cases;
  const isText = problem.machine.stacks.some(
    ({ name, column }) => name === expression.stack && column?.verbatim,
  );
  return isText ? bits + failed * Math.log2(count) + EDIT_BITS * error * count : Infinity;
}

/** A row on which a rule has no value, as in a division by zero, calls for a branch. So may any list. */
function hasEdgeCases({ expression, misses }: Rule, problem: BuildingProblem): boolean {
  const evaluate = evaluatorOf(expression, problem);
  return misses.some((row) => {
    const { inputs = [] } = problem.dataset.rows[row] ?? {};
    return inputs.some(Array.isArray) || evaluate(inputs) === undefined;
  });
}

/** Whether a plain rule, with its few misses spelled out, is a better account than a closer rule. */
export function onlyExplainsMistakes(
  closer: Account,
  plain: Rule,
  output: number,
  problem: BuildingProblem,
): boolean {
  if (!fitsAllButFew(plain, output, problem)) return false;
  const [own, spelled] = [closer, plain].map((each) => bitsWithMisses(each, output, problem)) as [
    number,
    number,
  ];
  if (closer.failed > 0) return own >= spelled;
  const margin = isAcceptable(plain, output, problem) ? 0 : MARGIN.bits * plain.failed;
  if (own > spelled + margin && !hasEdgeCases(plain, problem)) return true;
  const corrected = Math.min(spelled, bitsWithEdits(plain, problem));
  return problem.cases.count <= TYPED_ROWS && own > MARGIN.factor * corrected;
}

function plainest(rules: readonly Rule[], output: number, problem: BuildingProblem): Rule[] {
  const bits = new Map(rules.map((rule) => [rule, bitsWithMisses(rule, output, problem)]));
  return rules.toSorted((a, b) => (bits.get(a) as number) - (bits.get(b) as number)).slice(0, 1);
}

/** The best solutions that do more than explain mistakes; or else the plainest rule with few, and the nearest. */
export function credibleRules(
  rules: readonly Rule[],
  output: number,
  problem: BuildingProblem,
): Rule[] {
  const nears = rules.filter((rule) => fitsAllButFew(rule, output, problem));
  const isCredible = (rule: Rule): boolean =>
    rule.failed > 0 || !nears.some((near) => onlyExplainsMistakes(rule, near, output, problem));
  const best = bestRules(rules.filter(isCredible), problem);
  if (best[0]?.failed === 0) return best;
  return [...new Set([...plainest(nears, output, problem), ...best])].slice(0, MAX_RULES);
}

/** What a job passes on. It need not know how many exceptions are allowed, so it keeps both kinds of rule. */
export function rulesToReport(
  rules: readonly Rule[],
  output: number,
  problem: BuildingProblem,
): Rule[] {
  const nears = rules.filter(
    ({ failed }) => failed > 0 && failed <= MOST_MISSED * problem.cases.count,
  );
  const best = bestRules(rules, problem).slice(0, MAX_RULES - Math.sign(nears.length));
  return [...new Set([...best, ...plainest(nears, output, problem)])];
}
