// The shortest decision tree that can be found by trying the few most telling tests at each node.
import { call, conditional, type Expression } from "@pushvm/expression";
import type { Entry } from "../bank/entry.ts";
import { type Puzzle, rowsOf } from "../bank/puzzle.ts";
import type { Work } from "../data/meter.ts";
import type { Part } from "./parts.ts";
import { bitCount, both, countBoth, countOf, isWithin, type RowSet, without } from "./row-set.ts";
import { testsFor } from "./tests.ts";

export type Tree = Pick<Part, "expression" | "bits">;

export interface Materials {
  readonly puzzle: Puzzle;
  /** The shortest first. */
  readonly leaves: readonly Part[];
  /** The leaves that cover the rows, by which a test's worth is judged. */
  readonly pieces: readonly Part[];
  readonly tests: readonly Part[];
  readonly keys: readonly Entry[];
}

const FEW_ROWS = 8;
const IF_BITS = 5;
const LEAF_BITS = 3;
/** What one more branch costs at the least, beside its leaf. */
const BRANCH_BITS = IF_BITS + 8;

function branchOf(
  test: Expression,
  yes: Expression,
  no: Expression,
  { language }: Puzzle,
): Expression {
  const not = language.operations.get("BOOLEAN.NOT");
  if (not && yes.stack === "BOOLEAN" && yes.kind === "literal" && no.kind === "literal") {
    return yes.value ? test : call(not, test);
  }
  return conditional(test, yes, no);
}

/** An estimate of the bits still needed for one side of a test. `side` is used up. */
function bitsLeft(side: RowSet, pieces: readonly Part[]): number {
  const total = countOf(side);
  let [bits, left] = [-BRANCH_BITS, total];
  while (left > 0) {
    let [piece, most] = [pieces[0] as Part, 0];
    for (const each of pieces) {
      const count = countBoth(each.rows, side);
      if (count > most) [piece, most] = [each, count];
    }
    bits += BRANCH_BITS + piece.bits + most * Math.log2(total / most);
    left = 0;
    for (let at = 0; at < side.length; at++) {
      (side[at] as number) &= ~(piece.rows[at] as number);
      left += bitCount(side[at] as number);
    }
  }
  return total > 0 ? bits : Number.POSITIVE_INFINITY;
}

function mostTelling(rows: RowSet, count: number, materials: Materials): Part[] {
  const { puzzle, keys } = materials;
  const pieces = materials.pieces.filter((piece) => countBoth(piece.rows, rows) > 0);
  const tests = [...materials.tests, ...testsFor(rows, keys, pieces, puzzle)];
  puzzle.meter.spend(tests.length * (6 + (rows.length * pieces.length ** 2) / 2));
  const best: { test: Part; bits: number; size: number }[] = [];
  const side = rows.slice();
  // Among few rows, a branch for a single one only spells it out.
  const fewest = rowsOf(puzzle) < FEW_ROWS ? 2 : 1;
  for (const test of tests) {
    if (test.domain && !isWithin(rows, test.domain)) continue;
    let bits = test.bits;
    for (const flip of [0, -1]) {
      for (let at = 0; at < rows.length; at++) {
        side[at] = (rows[at] as number) & ((test.rows[at] as number) ^ flip);
      }
      bits += bitsLeft(side, pieces);
    }
    if (bits >= (best[count - 1]?.bits ?? Number.POSITIVE_INFINITY)) continue;
    // Tests that split the rows alike lead to the same trees.
    const held = countBoth(rows, test.rows);
    const size = Math.min(held, countOf(rows) - held);
    if (size < fewest) continue;
    const twin = best.findIndex(
      (each) => each.size === size && each.bits - each.test.bits === bits - test.bits,
    );
    if (twin >= 0 && (best[twin]?.bits as number) <= bits) continue;
    best.splice(twin >= 0 ? twin : count - 1, 1, { test, bits, size });
    best.sort((a, b) => a.bits - b.bits);
  }
  return best.map(({ test }) => test);
}

/** A tree of fewer than `limit` bits that gets all the rows right. */
export function* treeFor(
  rows: RowSet,
  limit: number,
  breadth: number,
  materials: Materials,
): Work<Tree | undefined> {
  const { meter } = materials.puzzle;
  if (meter.spend(materials.leaves.length)) yield;
  let best: Tree | undefined = materials.leaves.find(
    (leaf) => leaf.bits < limit && isWithin(rows, leaf.rows),
  );
  const bound = (): number => best?.bits ?? limit;
  if (bound() <= BRANCH_BITS + 2 * LEAF_BITS || meter.isSpent) return best;
  const narrower = Math.max(1, breadth - 1);
  for (const test of mostTelling(rows, breadth, materials)) {
    const own = IF_BITS + test.bits;
    const yes = yield* treeFor(
      both(rows, test.rows),
      bound() - own - LEAF_BITS,
      narrower,
      materials,
    );
    const no =
      yes &&
      (yield* treeFor(without(rows, test.rows), bound() - own - yes.bits, narrower, materials));
    if (!yes || !no) continue;
    const expression = branchOf(test.expression, yes.expression, no.expression, materials.puzzle);
    best = { expression, bits: own + yes.bits + no.bits };
  }
  return best;
}
