// A rule beside the answers that it explains.
import type { Expression } from "@pushvm/expression";
import type { Goal } from "../../data/task.ts";
import { groupsOf } from "../../data/values.ts";
import { creditFor, isTruthTable, missBits } from "../../price/evidence.ts";
import type { BuildingProblem } from "./problem.ts";

/** A rule is long from this share of its data's length on. */
const LONG_SHARE = 0.6;

/** What is weighed of a rule. A bred program may have no expression. */
export interface Account {
  readonly expression?: Expression;
  readonly bits: number;
  readonly failed: number;
  /** The rows that it fails, if they are few. */
  readonly misses?: readonly number[];
}

export function answersOf({ answers }: BuildingProblem, output: number): Goal {
  return answers[output]?.goal as Goal;
}

export function commonestAnswer(problem: BuildingProblem, output: number): Expression {
  const { stack, values } = answersOf(problem, output);
  return { kind: "literal", stack, value: groupsOf(values)[0]?.value };
}

/** The bits that it takes to spell an output's values once, and to say which one each row has. */
export function dataBits({ answers }: BuildingProblem, output: number): number {
  return answers[output]?.bits ?? 0;
}

/** Whether a rule is so long, beside its data, that it may pass by chance. */
export function isLong(rule: { bits: number }, output: number, problem: BuildingProblem): boolean {
  return rule.bits > LONG_SHARE * dataBits(problem, output);
}

/** A rule's price, and that of spelling the answers that it misses. */
export function bitsWithMisses(rule: Account, output: number, problem: BuildingProblem): number {
  const { bits, failed, misses = [] } = rule;
  const goal = answersOf(problem, output);
  const { count } = problem.cases;
  if (misses.length === failed && goal.values.length === count)
    return bits + missBits(goal, misses);
  return bits + failed * (Math.log2(count / (failed || 1)) + dataBits(problem, output) / count);
}

/** How many bits the answers pay beyond a rule's price. Below 0, it is no rule but an accident. */
export function surplusOf(rule: Account, output: number, problem: BuildingProblem): number {
  // A truth table is given to be met on every row.
  if (rule.failed > 0 && isTruthTable(problem)) return -1;
  const paid =
    dataBits(problem, output) +
    creditFor(rule.expression, problem, answersOf(problem, output).values);
  return paid - bitsWithMisses(rule, output, problem);
}
