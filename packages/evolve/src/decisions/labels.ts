// Tests for whether a cell holds a label, or the same text as another cell.
import { call, type Expression, literal } from "@pushvm/expression";
import { isNumeric } from "../data/dataset.ts";
import type { Input, Task } from "../data/task.ts";
import { INSTRUCTION_BITS } from "../price/usage.ts";
import { columnBits, MOST_PAIRS, pairsOf } from "./measures.ts";
import type { Test } from "./parts.ts";
import { rowsWhere } from "./row-set.ts";

/** With more distinct values, a column holds data and not labels. */
const MOST_LABELS = { text: 30, numbers: 12 };
/** A number is more often compared with a threshold than matched. */
const MATCHED_NUMBER_BITS = 12;

function equality(first: Expression, second: Expression): Expression {
  return call({ instruction: `${first.stack}.=`, gives: "BOOLEAN" }, first, second);
}

/** The open rows show too that values recur. An empty cell and a zero stand out in any column. */
export function labelsIn({ expression, values, open = [] }: Input): unknown[] {
  const { size } = new Set([...values, ...open]);
  const most = isNumeric(expression.stack) ? MOST_LABELS.numbers : MOST_LABELS.text;
  const recur = size <= most && 2 * size <= values.length + open.length;
  return [...new Set(values)].filter((value) => recur || value === "" || value === 0);
}

function matches(input: Input): Test[] {
  const { expression, values, open = [] } = input;
  const bits = columnBits(input);
  const where = (label: unknown) => rowsWhere(values.length, (row) => values[row] === label);
  if (expression.stack === "BOOLEAN") return [{ expression, bits, rows: where(true) }];
  const labels = labelsIn(input);
  const choice = Math.log2(1 + labels.length);
  const extra = isNumeric(expression.stack) ? MATCHED_NUMBER_BITS : 0;
  const is = (label: unknown): Expression => equality(expression, literal(expression.stack, label));
  const isPair = labels.length === 2 && new Set([...values, ...open]).size === 2;
  return labels.map((label, place) => ({
    expression: is(label),
    opposite: isPair ? is(labels[1 - place]) : undefined,
    bits: bits + choice + extra,
    rows: where(label),
  }));
}

export function labelTests({ inputs }: Task): Test[] {
  const texts = inputs.filter(({ values }) => typeof values[0] === "string");
  const twins = pairsOf(texts, MOST_PAIRS.compared)
    .filter(([a, b]) => a.expression.stack === b.expression.stack)
    .map(([a, b]) => ({
      expression: equality(a.expression, b.expression),
      bits: columnBits(a) + INSTRUCTION_BITS + columnBits(b),
      rows: rowsWhere(a.values.length, (row) => a.values[row] === b.values[row]),
    }));
  return [...inputs.flatMap(matches), ...twins];
}
