// A wanted number may be a weighted sum of two measures of sequences, such as a total and a dot
// product. The pair that leaves the least is found here; the formula join then finds the weights.

import { type Expression, substitute, variable } from "@pushvm/expression";
import { type Entry, isTotal, UNIT } from "../../bank/entry.ts";
import { bankFor } from "../../bank/leaves.ts";
import { type Puzzle, rowsOf, solves } from "../../bank/puzzle.ts";
import { inputSequences } from "../../bank/sources.ts";
import { isNumeric } from "../../data/dataset.ts";
import type { Work } from "../../data/meter.ts";
import { numbers } from "../formula/index.ts";

type Column = readonly number[];

const MAX_COST = 10;
const MAX_FIRSTS = 24;
const MIN_ROWS = 8;
/** Of the wanted column's variance, the most that a pair may leave: enough for rounding. */
const MAX_LEFT = 1e-6;

function dot(a: Column, b: Column): number {
  return a.reduce((total, each, row) => total + each * (b[row] as number), 0);
}

/** What is left of a column without its part along another. */
function without(column: Column, other: Column): Column {
  const weight = dot(column, other) / dot(other, other) || 0;
  return column.map((each, row) => each - weight * (other[row] as number));
}

export function* measures(puzzle: Puzzle): Work<Expression[]> {
  const { goal, meter } = puzzle;
  const rows = rowsOf(puzzle);
  if (!isNumeric(goal.stack) || rows < MIN_ROWS || inputSequences(puzzle).length === 0) return [];
  const bank = bankFor(puzzle, 0);
  yield* bank.growTo(MAX_COST, meter.part(0.5));
  const ones = goal.values.map(() => 1);
  const wanted = without(goal.values as Column, ones);
  const all = bank
    .all(goal.stack)
    .filter(isTotal)
    .map((entry) => ({ entry, column: without(entry.values as Column, ones) }))
    .filter(({ column }) => dot(column, column) > 0);

  for (const first of all.slice(0, MAX_FIRSTS)) {
    if (meter.spend(3 * rows * all.length)) yield;
    if (meter.isSpent) break;
    const rest = without(wanted, first.column);
    const second = all.find(({ column }) => {
      const left = without(rest, without(column, first.column));
      return dot(left, left) <= MAX_LEFT * dot(wanted, wanted);
    });
    if (!second) continue;
    const pair = new Map([first, second].map(({ entry }, at) => [`measure${at}`, entry]));
    const inputs = [...pair].map(
      ([name, { values }]): Entry => ({
        expression: variable(goal.stack, name),
        values,
        cost: UNIT,
      }),
    );
    const meanings = new Map([...pair].map(([name, { expression }]) => [name, expression]));
    const formulas = yield* numbers({ ...puzzle, inputs });
    return formulas
      .map((each) => substitute(each, meanings))
      .filter((each) => solves(each, puzzle));
  }
  return [];
}
