/**
 * The one learner of decision trees. It looks for the cheapest tree by trying the few most telling tests
 * at each node. A row may be right under several leaves, and where a miss has a price, under none.
 */
import type { Meter, Work } from "../data/meter.ts";
import { FORM_BITS } from "../price/price.ts";
import type { Leaf, Test } from "./parts.ts";
import {
  bitCount,
  both,
  countBoth,
  countOf,
  either,
  has,
  isWithin,
  membersOf,
  type RowSet,
  without,
} from "./row-set.ts";
import { isThreshold, type Scale } from "./thresholds.ts";

/** Its `bits` include those of its misses, and its `rows` are all that it would get right. */
export type Tree<End extends Leaf> = Leaf & ({ readonly leaf: End } | Fork<End>);

interface Fork<End extends Leaf> {
  readonly test: Test;
  readonly yes: Tree<End>;
  readonly no: Tree<End>;
}

export interface Materials<End extends Leaf> {
  /** The cheapest first. */
  readonly leaves: readonly End[];
  /** A few leaves that cover the rows, by which a test's worth is judged. */
  readonly pieces: readonly Leaf[];
  readonly tests: readonly Test[];
  readonly scales: readonly Scale[];
  /** Further tests, which are read off the rows at a node. */
  readonly testsFor?: (rows: RowSet, pieces: readonly Leaf[]) => Test[];
  /** The price of a row that the tree gets wrong. Without one, there may be none. */
  readonly missBits?: number;
  /** The fewest rows that a branch may have. Default: 1. */
  readonly fewestRows?: number;
  readonly meter: Meter;
}

const IF_BITS = FORM_BITS.if;
const LEAF_BITS = 3;
/** What one more branch costs at the least, beside its leaf. */
const BRANCH_BITS = IF_BITS + 8;

/** Where rows may be missed, a test that seems to lose more than this only follows noise. */
const HOPE_BITS = 30;

/** An estimate of the bits still needed for one side of a test. `side` is used up. */
function bitsLeft(side: RowSet, pieces: readonly Leaf[], missBits: number): number {
  const total = countOf(side);
  let [bits, left] = [0, total];
  while (left > 0) {
    let [piece, most] = [pieces[0] as Leaf, 0];
    for (const each of pieces) {
      const count = countBoth(each.rows, side);
      if (count > most) [piece, most] = [each, count];
    }
    if (most === 0) return bits + left * missBits;
    const own = left === total ? piece.bits : Math.min(BRANCH_BITS + piece.bits, most * missBits);
    bits += own + most * Math.log2(total / most);
    left = 0;
    for (let at = 0; at < side.length; at++) {
      (side[at] as number) &= ~(piece.rows[at] as number);
      left += bitCount(side[at] as number);
    }
  }
  return total > 0 ? bits : Number.POSITIVE_INFINITY;
}

function testsAt(rows: RowSet, pieces: readonly Leaf[], materials: Materials<Leaf>): Test[] {
  const { tests, scales, testsFor, missBits, meter } = materials;
  const members = membersOf(rows);
  const owners = new Int32Array(32 * rows.length);
  for (const row of members) {
    const owner = pieces.findIndex((piece) => has(piece.rows, row));
    owners[row] = owner < 0 ? pieces.length : owner;
  }
  meter.charge(scales.length * (60 + 4 * members.length + owners.length));
  return [
    ...tests,
    ...scales.flatMap((scale) => scale.thresholds(rows, pieces, owners, missBits !== undefined)),
    ...(testsFor?.(rows, pieces) ?? []),
  ];
}

function mostTelling(rows: RowSet, count: number, materials: Materials<Leaf>): Test[] {
  const { meter, fewestRows = 1, missBits = Number.POSITIVE_INFINITY } = materials;
  const pieces = materials.pieces.filter((piece) => countBoth(piece.rows, rows) > 0);
  const tests = testsAt(rows, pieces, materials);
  meter.charge(tests.length * (6 + (rows.length * pieces.length ** 2) / 2));
  const best: { test: Test; bits: number; size: number }[] = [];
  const side = rows.slice();
  const most = missBits < Infinity ? bitsLeft(side, pieces, missBits) + HOPE_BITS : Infinity;
  for (const test of tests) {
    if (test.domain && !isWithin(rows, test.domain)) continue;
    let bits = test.bits;
    for (const flip of [0, -1]) {
      for (let at = 0; at < rows.length; at++) {
        side[at] = (rows[at] as number) & ((test.rows[at] as number) ^ flip);
      }
      bits += bitsLeft(side, pieces, missBits);
    }
    if (bits >= (best[count - 1]?.bits ?? most)) continue;
    const held = countBoth(rows, test.rows);
    const size = Math.min(held, countOf(rows) - held);
    if (size < fewestRows) continue;
    // Tests that split the rows alike lead to the same trees, and so do the thresholds between bands.
    const twin = best.findIndex(
      (each) =>
        (isThreshold(test) && isThreshold(each.test) && test.scale === each.test.scale) ||
        (each.size === size &&
          [0, held].includes(countBoth(both(rows, test.rows), each.test.rows))),
    );
    if (twin >= 0 && (best[twin]?.bits as number) <= bits) continue;
    best.splice(twin >= 0 ? twin : count - 1, 1, { test, bits, size });
    best.sort((a, b) => a.bits - b.bits);
  }
  return best.map(({ test }) => test);
}

function cheapestLeaf<End extends Leaf>(
  rows: RowSet,
  limit: number,
  { leaves, missBits = Number.POSITIVE_INFINITY }: Materials<End>,
): Tree<End> | undefined {
  const count = countOf(rows);
  let best: Tree<End> | undefined;
  for (const leaf of leaves) {
    if (leaf.bits >= (best?.bits ?? limit)) break;
    const missed = count - countBoth(rows, leaf.rows);
    const bits = leaf.bits + (missed > 0 ? missed * missBits : 0);
    if (bits < (best?.bits ?? limit)) best = { leaf, bits, rows: leaf.rows };
  }
  return best;
}

/** A leaf that the fork beside it has too is said once, with `and` or `or` between the tests. */
function sharedBits<End extends Leaf>(one: Tree<End>, other: Tree<End>): number {
  if (!("leaf" in one) || "leaf" in other) return 0;
  const isShared = [other.yes, other.no].some((each) => "leaf" in each && each.leaf === one.leaf);
  return isShared ? one.leaf.bits : 0;
}

function forkOf<End extends Leaf>(rows: RowSet, { test, yes, no }: Fork<End>): Tree<End> {
  const asked = isThreshold(test)
    ? test.scale.widened(
        test,
        both(both(rows, test.rows), without(yes.rows, no.rows)),
        both(without(rows, test.rows), without(no.rows, yes.rows)),
      )
    : test;
  const right = either(both(yes.rows, asked.rows), without(no.rows, asked.rows));
  const shared = sharedBits(yes, no) + sharedBits(no, yes);
  return {
    test: asked,
    yes,
    no,
    bits: IF_BITS + asked.bits + yes.bits + no.bits - shared,
    rows: test.domain ? both(right, test.domain) : right,
  };
}

/** The cheapest tree for some rows that can be found, if it costs less than `limit`. */
export function* treeFor<End extends Leaf>(
  rows: RowSet,
  limit: number,
  breadth: number,
  materials: Materials<End>,
): Work<Tree<End> | undefined> {
  const { meter } = materials;
  if (meter.spend(20 + materials.leaves.length)) yield;
  let best = cheapestLeaf(rows, limit, materials);
  const bound = (): number => best?.bits ?? limit;
  if (bound() <= BRANCH_BITS + 2 * LEAF_BITS || meter.isSpent) return best;
  const narrower = Math.max(1, breadth - 1);
  for (const test of mostTelling(rows, breadth, materials)) {
    const room = bound() - IF_BITS - test.bits;
    const yes = yield* treeFor(both(rows, test.rows), room, narrower, materials);
    const no =
      yes &&
      (yield* treeFor(without(rows, test.rows), room - yes.bits + LEAF_BITS, narrower, materials));
    const fork = yes && no && forkOf(rows, { test, yes, no });
    if (fork && fork.bits < bound()) best = fork;
  }
  return best;
}

/** Ever cheaper trees, as more tests are tried at each node. The cheapest comes first. */
export function* treesFor<End extends Leaf>(
  rows: RowSet,
  limit: number,
  breadth: number,
  materials: Materials<End>,
): Work<Tree<End>[]> {
  const trees: Tree<End>[] = [];
  for (let tried = 1; tried <= breadth && !materials.meter.isSpent; tried++) {
    const tree = yield* treeFor(rows, trees[0]?.bits ?? limit, tried, materials);
    if (tree) trees.unshift(tree);
  }
  return trees;
}

export function leavesIn<End extends Leaf>(tree: Tree<End>): End[] {
  return "leaf" in tree ? [tree.leaf] : [tree.yes, tree.no].flatMap(leavesIn);
}

export function leafAt<End extends Leaf>(tree: Tree<End>, row: number): End {
  return "leaf" in tree ? tree.leaf : leafAt(has(tree.test.rows, row) ? tree.yes : tree.no, row);
}

export function testsIn(tree: Tree<Leaf>): Test[] {
  return "leaf" in tree ? [] : [tree.test, ...testsIn(tree.yes), ...testsIn(tree.no)];
}
