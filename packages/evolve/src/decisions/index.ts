// Covers the rows with a few expressions, and learns the tests between them as a decision tree.
import type { Expression } from "@pushvm/expression";
import { bankFor } from "../bank/leaves.ts";
import { type Puzzle, rowsOf, sharing } from "../bank/puzzle.ts";
import type { Solve } from "../bank/step.ts";
import type { Work } from "../data/meter.ts";
import { cover, leavesOf } from "./cover.ts";
import { rowsWhere } from "./row-set.ts";
import { bankTests, keysOf, orderings } from "./tests.ts";
import { type Tree, treeFor } from "./tree.ts";

const MAX_COST = 16;
const MAX_BREADTH = 4;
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
  const tests = [...bankTests(puzzle, bank), ...orderings(keys, puzzle)];
  const materials = { puzzle, leaves, pieces, tests, keys };
  const all = rowsWhere(rowsOf(puzzle), () => true);
  const trees: Tree[] = [];
  for (let breadth = 1; breadth <= MAX_BREADTH && !puzzle.meter.isSpent; breadth++) {
    const tree = yield* treeFor(
      all,
      trees[0]?.bits ?? puzzle.evidence + SPARE_BITS,
      breadth,
      materials,
    );
    if (tree) trees.unshift(tree);
  }
  return trees.map(({ expression }) => expression);
}
