// A few expressions that between them get every row right.
import { type Expression, literal } from "@pushvm/expression";
import type { Bank } from "../bank/bank.ts";
import { columnOf, narrowed, type Puzzle, pick, rowsOf, sharing } from "../bank/puzzle.ts";
import type { Solve } from "../bank/step.ts";
import type { Work } from "../data/meter.ts";
import { groupsOf, meetsRow, upTo } from "../data/values.ts";
import { literalBits } from "../price/constants.ts";
import { answerBits } from "../price/evidence.ts";
import { priceOf } from "../price/price.ts";
import { distinct, type Part } from "./parts.ts";
import { countBoth, countOf, membersOf, type RowSet, rowsWhere, without } from "./row-set.ts";

const MAX_PIECES = 14;
const MAX_SEARCHES = 3;
const SEARCHED_ROWS = 6;

function leafOf(
  expression: Expression,
  values: readonly unknown[],
  bits: number,
  { goal }: Puzzle,
): Part {
  const rows = rowsWhere(values.length, (row) => meetsRow(goal, row, values[row]));
  return { expression, bits, rows };
}

/** The commonest wanted values on some rows, as leaves. */
function commonest(rows: readonly number[], count: number, puzzle: Puzzle): Part[] {
  const { stack, values } = puzzle.goal;
  return groupsOf(pick(values, rows))
    .slice(0, count)
    .map(({ value }) =>
      leafOf(
        literal(stack, value),
        values.map(() => value),
        literalBits(value),
        puzzle,
      ),
    );
}

/** All that gets some row right: the commonest wanted values, and the bank's entries. */
export function leavesOf(puzzle: Puzzle, bank: Bank): Part[] {
  const { goal, meter } = puzzle;
  const constants = commonest(upTo(rowsOf(puzzle)), MAX_PIECES, puzzle);
  const entries = bank.all(goal.stack);
  meter.charge(entries.length * (30 + rowsOf(puzzle)));
  const leaves = entries.map(({ expression, values, cost }) =>
    leafOf(expression, values, 2 * cost, puzzle),
  );
  return distinct([...constants, ...leaves.filter(({ rows }) => countOf(rows) > 0)]);
}

/** A search on a few of the rows that are left: the last, or the next to last, which are the most ordinary. */
function* searched(puzzle: Puzzle, left: RowSet, skipped: number, solve: Solve): Work<Part[]> {
  const rows = membersOf(left)
    .reverse()
    .slice(skipped, skipped + SEARCHED_ROWS);
  if (rows.length < 3) return [];
  const part = narrowed(sharing(puzzle, 0.5), rows);
  return (yield* solve({ ...part, evidence: answerBits(part.goal) }))
    .slice(0, 3)
    .map((expression) => {
      const bits = priceOf(expression, puzzle);
      return leafOf(expression, columnOf(expression, puzzle), bits, puzzle);
    });
}

/** Adds to `leaves` what it has to search for. Gives nothing if too many pieces would be needed. */
export function* cover(puzzle: Puzzle, leaves: Part[], solve: Solve): Work<Part[] | undefined> {
  const { goal, meter } = puzzle;
  if (goal.stack === "BOOLEAN")
    return leaves.filter(({ expression }) => expression.kind === "literal");
  const bitsPerRow = Math.max(2, answerBits(goal) / rowsOf(puzzle));
  const pieces: Part[] = [];
  let left = rowsWhere(rowsOf(puzzle), () => true);
  let searches = 0;
  const saving = ({ rows, bits }: Part): number => {
    const count = countBoth(rows, left);
    return count > 0 ? count * bitsPerRow - bits : Number.NEGATIVE_INFINITY;
  };
  const best = (): Part => leaves.reduce((a, b) => (saving(b) > saving(a) ? b : a));
  while (countOf(left) > 0) {
    if (pieces.length === MAX_PIECES || meter.isSpent) return undefined;
    if (meter.spend(leaves.length * left.length)) yield;
    while (
      searches < Math.min(1 + 2 * pieces.length, MAX_SEARCHES) &&
      countBoth(best().rows, left) < Math.max(3, countOf(left) / 5)
    ) {
      if (countOf(left) < 3) break;
      leaves.push(
        ...(yield* searched(puzzle, left, SEARCHED_ROWS * Math.max(0, searches - 1), solve)),
      );
      searches++;
    }
    leaves.push(...commonest(membersOf(left), 1, puzzle));
    const piece = best();

    pieces.push(piece);
    left = without(left, piece.rows);
  }
  leaves.sort((a, b) => a.bits - b.bits);
  return pieces;
}
