import type { Expression } from "@pushvm/expression";
import { type Field, thinned } from "../../data/dataset.ts";
import { valueBits } from "../description.ts";
import type { BuildingProblem } from "./problem.ts";

const COUNTED_ROWS = 2000;
/** A rule is long from this share of its data's length on. */
const LONG_SHARE = 0.6;

/** An output's different values, and how many rows have each. The commonest come first. */
function tally({ dataset }: BuildingProblem, output: number): { value: unknown; rows: number }[] {
  const counts = new Map<string, { value: unknown; rows: number }>();
  for (const { outputs } of thinned(dataset.rows, COUNTED_ROWS)) {
    const key = JSON.stringify(outputs[output]);
    counts.set(key, { value: outputs[output], rows: (counts.get(key)?.rows ?? 0) + 1 });
  }
  return [...counts.values()].sort((a, b) => b.rows - a.rows);
}

export function commonestAnswer(problem: BuildingProblem, output: number): Expression {
  const { stack } = problem.dataset.outputs[output] as Field;
  return { kind: "literal", stack, value: tally(problem, output)[0]?.value };
}

/** The bits that it takes to spell an output's values once, and to say which one each row has. */
export function dataBits(problem: BuildingProblem, output: number): number {
  const { length } = problem.dataset.rows;
  const counted = Math.min(length, COUNTED_ROWS);
  const bits = tally(problem, output).reduce(
    (sum, { value, rows }) => sum + valueBits(value) + rows * Math.log2(counted / rows),
    0,
  );
  return (bits * length) / counted;
}

/** Whether a rule is so long, beside its data, that it may pass by chance. */
export function isLong(rule: { bits: number }, output: number, problem: BuildingProblem): boolean {
  return rule.bits > LONG_SHARE * dataBits(problem, output);
}
