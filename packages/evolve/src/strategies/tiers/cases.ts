// Chooses among leaves by the tests that a table's columns offer.

import type { Work } from "../../data/meter.ts";
import type { Task } from "../../data/task.ts";
import { keywordTests } from "../../decisions/keywords.ts";
import { labelTests } from "../../decisions/labels.ts";
import { combinedMeasures, measuresOf, orderings } from "../../decisions/measures.ts";
import type { Leaf, Test } from "../../decisions/parts.ts";
import { countOf, type RowSet, rowsWhere } from "../../decisions/row-set.ts";
import { isThreshold, type Measure, Scale } from "../../decisions/thresholds.ts";
import { type Tree, testsIn, treeFor, treesFor } from "../../decisions/tree.ts";
import { answerBits } from "../../price/evidence.ts";
import { TUNING } from "./tuning.ts";

/** A tree of no more bits is too plain for one on sums and ratios to beat it. */
const PLAIN_BITS = 50;

export class Cases {
  readonly columns: readonly Measure[];
  readonly labels: readonly Test[];
  /** The price of a row that a rule gets wrong. */
  readonly missBits: number;
  private readonly all: RowSet;
  private readonly tests: readonly Test[];
  private readonly scales: readonly Scale[];
  private combined: readonly Scale[] | undefined;

  constructor(readonly task: Task) {
    const { length } = task.goal.values;
    this.all = rowsWhere(length, () => true);
    this.columns = measuresOf(task);
    this.labels = labelTests(task);
    this.tests = [...this.labels, ...keywordTests(task), ...orderings(this.columns, task)];
    this.scales = this.scalesOf(this.columns);
    this.missBits = TUNING.missBits + Math.log2(length) + answerBits(task.goal) / length;
  }

  /**
   * The cheapest tree, which may miss rows, and if it does, also the cheapest that misses none; then their rivals. `pieces`
   * cover most of the rows. No tree is sought that would cost `limit` or more.
   */
  *trees<End extends Leaf>(
    leaves: readonly End[],
    pieces: readonly Leaf[],
    limit: number,
  ): Work<Tree<End>[]> {
    const cheapest = leaves.toSorted((a, b) => a.bits - b.bits);
    const plain = yield* this.tree(cheapest, pieces, limit, this.missBits);
    if (!plain) return [];
    const missed = this.missesOf(plain);
    const most = Math.min(limit, plain.bits + missed * TUNING.patchBits);
    const exact = missed === 0 ? plain : yield* this.tree(cheapest, pieces, most, undefined);
    const rivals = exact ? yield* this.rivals(exact, cheapest, pieces) : [];
    return [...new Set([exact ?? plain, plain, ...rivals])];
  }

  /** Few rows may allow another tree of nearly the same price, which does without one of the questions. */
  private *rivals<End extends Leaf>(
    tree: Tree<End>,
    leaves: readonly End[],
    pieces: readonly Leaf[],
  ): Work<Tree<End>[]> {
    const rivals: Tree<End>[] = [];
    const asked = new Set(testsIn(tree).map((test) => (isThreshold(test) ? test.scale : test)));
    for (const question of countOf(this.all) <= TUNING.fewRows ? asked : []) {
      const tests = this.tests.filter((each) => each !== question);
      const scales = this.scales.filter((each) => each !== question);
      const materials = { leaves, pieces, tests, scales, meter: this.task.meter.part(0.05) };
      const rival = yield* treeFor(this.all, tree.bits + TUNING.rivalBits, 2, materials);
      if (rival) rivals.push(rival);
    }
    return rivals;
  }

  exactTree<End extends Leaf>(leaves: readonly End[], limit: number): Work<Tree<End> | undefined> {
    return this.tree(
      leaves.toSorted((a, b) => a.bits - b.bits),
      leaves,
      limit,
      undefined,
    );
  }

  missesOf({ rows }: Leaf): number {
    return countOf(this.all) - countOf(rows);
  }

  private *tree<End extends Leaf>(
    leaves: readonly End[],
    pieces: readonly Leaf[],
    limit: number,
    missBits: number | undefined,
  ): Work<Tree<End> | undefined> {
    const { all, tests, scales, task } = this;
    const materials = { leaves, pieces, tests, scales, missBits, meter: task.meter.part(0.3) };
    const [plain] = yield* treesFor(all, limit, TUNING.breadth, materials);
    if (this.columns.length < 2 || (plain && plain.bits <= PLAIN_BITS)) return plain;
    this.combined ??= this.scalesOf(combinedMeasures(this.columns, task));
    const wider = {
      ...materials,
      scales: [...scales, ...this.combined],
      meter: task.meter.part(0.15),
    };
    return (yield* treesFor(all, plain?.bits ?? limit, 2, wider))[0] ?? plain;
  }

  private scalesOf(measures: readonly Measure[]): Scale[] {
    this.task.meter.charge(measures.length * 8 * this.task.goal.values.length);
    return measures.map((measure) => new Scale(measure));
  }
}
