import type { Expression } from "@pushvm/expression";
import { bitsIn } from "../../bank/puzzle.ts";
import { groupsOf } from "../../bank/values.ts";
import { type Field, thinned } from "../../data/dataset.ts";
import type { Goal } from "../../data/task.ts";
import type { BuildingProblem } from "./problem.ts";

const COUNTED_ROWS = 2000;
/** A rule is long from this share of its data's length on. */
const LONG_SHARE = 0.6;

function countedColumn({ dataset }: BuildingProblem, output: number): Goal {
  const { stack } = dataset.outputs[output] as Field;
  return { stack, values: thinned(dataset.rows, COUNTED_ROWS).map((row) => row.outputs[output]) };
}

export function commonestAnswer(problem: BuildingProblem, output: number): Expression {
  const { stack, values } = countedColumn(problem, output);
  return { kind: "literal", stack, value: groupsOf(values)[0]?.value };
}

/** The bits that it takes to spell an output's values once, and to say which one each row has. */
export function dataBits(problem: BuildingProblem, output: number): number {
  const column = countedColumn(problem, output);
  return (bitsIn(column) * problem.dataset.rows.length) / column.values.length;
}

/** Whether a rule is so long, beside its data, that it may pass by chance. */
export function isLong(rule: { bits: number }, output: number, problem: BuildingProblem): boolean {
  return rule.bits > LONG_SHARE * dataBits(problem, output);
}
