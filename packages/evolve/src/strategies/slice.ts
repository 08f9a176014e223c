// A wanted sequence that is a stretch of a known one: where it starts and ends are two smaller searches.
import { call, type Expression } from "@pushvm/expression";
import { type Entry, UNIT } from "../bank/entry.ts";
import { narrowed, type Puzzle, sharing, solves } from "../bank/puzzle.ts";
import { elementsOf } from "../bank/scope.ts";
import { cheapSequences } from "../bank/sources.ts";
import { type Attempt, bestOf, onBank, type Solve, wantsSequence } from "../bank/step.ts";
import { type Toolkit, toolkitOf } from "../bank/toolkit.ts";
import type { Work } from "../data/meter.ts";
import type { Strategy } from "../data/task.ts";
import { isSame, upTo } from "../data/values.ts";
import { answerBits, creditFor } from "../price/evidence.ts";
import { priceOf } from "../price/price.ts";
import { INSTRUCTION_BITS } from "../price/usage.ts";

type Row = readonly unknown[];

const MAX_SOURCES = 2;

function startsOf(part: Row, whole: Row): number[] {
  return upTo(Math.max(0, whole.length - part.length + 1)).filter((start) =>
    part.every((element, at) => isSame(element, whole[start + at])),
  );
}

/** Searches for a position, on the rows that leave no doubt about it. */
function* positionFrom(
  values: readonly (number | undefined)[],
  puzzle: Puzzle,
  solve: Solve,
): Work<Expression[]> {
  const certain = upTo(values.length).filter((row) => values[row] !== undefined);
  const part = narrowed({ ...puzzle, goal: { stack: "INTEGER", values } }, certain);
  return yield* solve({ ...part, evidence: answerBits(part.goal) });
}

/** However long a stretch is, it shows only where it starts and ends, and pays for no more. */
function paidForEnds(lengths: readonly number[], puzzle: Puzzle): number {
  return lengths.reduce(
    (bits, length) => bits + Math.log2(1 + (length * (length + 1)) / 2),
    2 * INSTRUCTION_BITS + creditFor(undefined, puzzle),
  );
}

function slicing(
  source: Entry,
  starts: readonly number[][],
  wanted: readonly Row[],
  kit: Toolkit,
  solve: Solve,
): Attempt {
  return function* (puzzle) {
    const { take, drop } = kit;
    if (!take || !drop) return [];
    const lengths = elementsOf(source, puzzle).map(({ length }) => length);
    const size = (row: number): number => wanted[row]?.length ?? 0;
    const isPrefix = starts.every((all) => all[0] === 0);
    const isSuffix =
      !isPrefix && starts.every((all, row) => all.at(-1) === (lengths[row] as number) - size(row));
    const froms = starts.map((all) => {
      if (isPrefix || isSuffix) return isPrefix ? 0 : all.at(-1);
      return all.length === 1 ? all[0] : undefined;
    });
    const [from] = isPrefix
      ? []
      : yield* positionFrom(froms, sharing(puzzle, isSuffix ? 1 : 0.5), solve);
    if (!isPrefix && !from) return [];
    const dropped = (whole: Expression): Expression => (from ? call(drop, whole, from) : whole);
    if (isSuffix) return [dropped(source.expression)].filter((each) => solves(each, puzzle));

    // Where the stretch runs to the end, any greater count would have given the same.
    const ends = froms.map((start, row) =>
      start === undefined || start + size(row) === lengths[row] ? undefined : start + size(row),
    );
    const counts = ends.map((end, row) => (end === undefined ? undefined : size(row)));
    const byCount: Attempt = function* (part) {
      const found = yield* positionFrom(counts, part, solve);
      return found
        .map((count) => call(take, dropped(source.expression), count))
        .filter((each) => solves(each, puzzle));
    };
    const byEnd: Attempt = function* (part) {
      const found = yield* positionFrom(ends, part, solve);
      return found
        .map((end) => dropped(call(take, source.expression, end)))
        .filter((each) => solves(each, puzzle));
    };
    const found = yield* bestOf(isPrefix ? [byCount] : [byCount, byEnd], puzzle);
    const most = priceOf(source.expression, puzzle) + paidForEnds(lengths, puzzle);
    return found.filter((each) => priceOf(each, puzzle) <= most);
  };
}

function* sliced(puzzle: Puzzle, solve: Solve): Work<Expression[]> {
  const { goal, language } = puzzle;
  const kit = toolkitOf(goal.stack, language);
  if (!kit) return [];
  const wanted = goal.values.map((value) => kit.elements(value));
  const sequences = yield* cheapSequences(sharing(puzzle, 0.05), 2 * UNIT + 1);
  const attempts = sequences
    .filter(({ expression }) => expression.stack === goal.stack)
    .flatMap((source) => {
      const wholes = elementsOf(source, puzzle);
      const starts: number[][] = [];
      for (const [row, whole] of wholes.entries()) {
        puzzle.meter.charge(4 * whole.length);
        starts.push(startsOf(wanted[row] ?? [], whole));
        if (starts[row]?.length === 0) return [];
      }
      return [slicing(source, starts, wanted, kit, solve)];
    });
  return yield* bestOf(attempts.slice(0, MAX_SOURCES), puzzle);
}

export const slice: Strategy = onBank("slice", wantsSequence, sliced);
