// Covers the rows with a few expressions, and learns the tests between them as a decision tree.
import type { Expression } from "@pushvm/expression";
import { bankFor } from "../bank/leaves.ts";
import { type Puzzle, rowsOf, sharing } from "../bank/puzzle.ts";
import type { Solve } from "../bank/step.ts";
import { isNumeric } from "../data/dataset.ts";
import type { Work } from "../data/meter.ts";
import { isSayable } from "../regression/write/syntax.ts";
import { bankTests, comparablesIn, keysOf, testsFor } from "./bank-tests.ts";
import { expressionOf } from "./branches.ts";
import { cover, leavesOf } from "./cover.ts";
import { orderings } from "./measures.ts";
import type { Part } from "./parts.ts";
import { rowsWhere } from "./row-set.ts";
import { Scale } from "./thresholds.ts";
import { type Materials, treesFor } from "./tree.ts";

const MAX_COST = 16;
const MAX_BREADTH = 4;
/** Among fewer rows, a branch for a single one only spells it out. */
const FEW_ROWS = 8;
/** A tree can spell out any table, so one that is much longer than its data is no rule. */
const SPARE_BITS = 24;

export function* branch(puzzle: Puzzle, solve: Solve): Work<Expression[]> {
  const bank = bankFor(puzzle, 3);
  // A branch that gives a sequence is seldom in the bank, so searches for it get the work instead.
  yield* bank.growTo(
    MAX_COST,
    puzzle.meter.part(puzzle.language.sequences.has(puzzle.goal.stack) ? 0.2 : 0.45),
  );
  const leaves = leavesOf(puzzle, bank);
  const pieces = yield* cover(sharing(puzzle, 0.8), leaves, solve);
  if (!pieces) return [];
  const keys = keysOf(bank);
  const tests = [...bankTests(puzzle, bank), ...orderings(comparablesIn(keys), puzzle)];
  const materials: Materials<Part> = {
    leaves,
    pieces,
    tests,
    scales: keys
      .filter(({ expression }) => isNumeric(expression.stack))
      .map((key) => new Scale({ ...key, bits: 2 * key.cost })),
    testsFor: (rows, near) => testsFor(rows, keys, near, puzzle),
    fewestRows: rowsOf(puzzle) < FEW_ROWS ? 2 : 1,
    meter: puzzle.meter,
  };
  const all = rowsWhere(rowsOf(puzzle), () => true);
  const trees = yield* treesFor(all, puzzle.evidence + SPARE_BITS, MAX_BREADTH, materials);
  return trees
    .map((tree) => expressionOf(tree, (leaf) => leaf.expression, puzzle.language))
    .filter((rule) => isSayable(rule, puzzle.language));
}
