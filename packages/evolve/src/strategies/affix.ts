// Takes off what every wanted sequence begins and ends with.
import { call, type Expression, literal } from "@pushvm/expression";
import type { Puzzle } from "../bank/puzzle.ts";
import { onBank, type Solve, wantsSequence } from "../bank/step.ts";
import { toolkitOf } from "../bank/toolkit.ts";
import type { Work } from "../data/meter.ts";
import type { Strategy } from "../data/task.ts";
import { groupsOf, isSame } from "../data/values.ts";

type Row = readonly unknown[];

const WORD = /^\p{L}{2}$/u;

/**
 * How many elements all the rows share, where `at` counts from one end or the other. Labels are not cut
 * inside a word: that `Far` and `Near` end alike is chance.
 */
function shared(rows: readonly Row[], at: (count: number) => number, areLabels: boolean): number {
  const [first = []] = rows;
  let count = 0;
  const agrees = (row: Row): boolean =>
    count < row.length && isSame(row.at(at(count)), first.at(at(count)));
  const isInWord = (row: Row): boolean =>
    WORD.test([row.at(at(count - 1)), row.at(at(count))].join(""));
  while (rows.every(agrees)) count++;
  while (areLabels && count > 0 && rows.some(isInWord)) count--;
  return count;
}

function* withoutAffixes(puzzle: Puzzle, solve: Solve): Work<Expression[]> {
  const { stack, values } = puzzle.goal;
  const kit = toolkitOf(stack, puzzle.language);
  if (!kit?.concat || values.length < 3) return [];
  const { concat } = kit;
  const rows = values.map((value) => kit.elements(value));
  const areLabels = 2 * groupsOf(values).length <= values.length;
  const start = shared(rows, (count) => count, areLabels);
  const rests = rows.map((row) => row.slice(start));
  const end = shared(rests, (count) => -1 - count, areLabels);
  const middles = rests.map((row) => row.slice(0, row.length - end));
  if (start + end === 0 || middles.every(({ length }) => length === 0)) return [];
  const goal = { ...puzzle.goal, values: middles.map((row) => kit.collect(row)) };
  const part = (from: number, to?: number): Expression =>
    literal(stack, kit.collect(rows[0]?.slice(from, to) ?? []));
  return (yield* solve({ ...puzzle, goal })).map((middle) => {
    const begun = start > 0 ? call(concat, part(0, start), middle) : middle;
    return end > 0 ? call(concat, begun, part(-end)) : begun;
  });
}

export const affix: Strategy = onBank("affix", wantsSequence, withoutAffixes);
