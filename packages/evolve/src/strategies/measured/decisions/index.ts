import { literal } from "@pushvm/expression";
import type { Work } from "../../../data/meter.ts";
import type { Task } from "../../../data/task.ts";
import { expressionOf } from "../../../decisions/branches.ts";
import { combinedMeasures } from "../../../decisions/measures.ts";
import type { Leaf } from "../../../decisions/parts.ts";
import { countOf, has, type RowSet, rowsWhere } from "../../../decisions/row-set.ts";
import { Scale } from "../../../decisions/thresholds.ts";
import { leafAt, leavesIn, type Materials, type Tree, treeFor } from "../../../decisions/tree.ts";
import { picked, spreadRows } from "../../../regression/series.ts";
import { isSayable, nodesOf } from "../../../regression/write/syntax.ts";
import type { Columns } from "../common/columns.ts";
import { discounted, frontOf, type Measurement } from "../common/measurement.ts";
import { nearestRows } from "../common/neighbours.ts";

const MOST_ROWS = 1500;
const MOST_ROWS_COMPARED = 400;
const FEWEST_ROWS = 12;
const MOST_LEAVES = 10;
/** When this share of the wrong rows have a neighbour with their label, they form a region. */
const CLUSTERED = 0.75;
/** The dearer a wrong row, the larger the tree. These prices give trees of many sizes. */
const MISS_BITS = [0.25, 0.5, 1, 2, 4, 8, 16];

interface Label extends Leaf {
  readonly label: unknown;
}

/** A tree with its own price, apart from that of its misses. */
interface Grown {
  readonly tree: Tree<Label>;
  readonly bits: number;
}

function* treesOfRisingSize(all: RowSet, materials: Materials<Label>): Work<Grown[]> {
  const grown: Grown[] = [];
  const count = countOf(all);
  for (const price of [0, ...MISS_BITS]) {
    const missBits = discounted(price, count);
    const tree = yield* treeFor(all, Number.POSITIVE_INFINITY, 2, { ...materials, missBits });
    if (!tree || leavesIn(tree).length > MOST_LEAVES) break;
    const errors = count - countOf(tree.rows);
    grown.push({ tree, bits: tree.bits - errors * missBits });
    if (errors === 0) break;
  }
  return grown;
}

/** What it takes to say which rows are wrong, and what they should be. */
function errorBits(errors: number, rows: number, kinds: number): number {
  const share = (errors + 0.5) / (rows + 1);
  return errors * Math.log2((kinds - 1) / share) - (rows - errors) * Math.log2(1 - share);
}

function leavesNoise(
  right: RowSet,
  baseline: number,
  wanted: readonly number[],
  inputs: readonly Float64Array[],
  columns: Columns,
): boolean {
  if (columns.isContradictory) return true;
  if (wanted.length < FEWEST_ROWS) return false;
  if (wanted.length - countOf(right) > baseline / 2 && (columns.hasUnread || columns.isDiscrete))
    return false;
  const rows = spreadRows(wanted.length, MOST_ROWS_COMPARED);
  const nearest = nearestRows(
    inputs.map((values) => picked(values, rows)),
    rows.length,
  );
  const wrong = [...rows.entries()].filter(([, row]) => !has(right, row));
  const backed = wrong.filter(
    ([at, row]) => wanted[rows[nearest[at] as number] as number] === wanted[row],
  );
  return backed.length <= Math.max(columns.isDiscrete ? 1 : 6, CLUSTERED * wrong.length);
}

/** Decision rules for a column with a few values. */
export function* fitDecisions(task: Task, columns: Columns): Work<Measurement | undefined> {
  const { goal, language, meter } = task;
  const rows = spreadRows(goal.values.length, MOST_ROWS);
  const labels = [...new Set(rows.map((row) => goal.values[row]))];
  if (labels.length < 2) return undefined;
  const wanted = rows.map((row) => labels.indexOf(goal.values[row]));
  const where = (holds: (row: number) => boolean): RowSet => rowsWhere(rows.length, holds);
  const leaves = labels
    .map((label, at) => ({
      label,
      bits: Math.log2(labels.length),
      rows: where((row) => wanted[row] === at),
    }))
    .sort((a, b) => countOf(b.rows) - countOf(a.rows));
  const bits = Math.log2(columns.quantities.length);
  const quantities = columns.quantities.map((each) => ({
    ...each,
    values: picked(each.values, rows),
    bits,
  }));
  const tests = quantities
    .filter(({ category }) => category)
    .map(({ expression, values }) => ({
      expression,
      bits,
      rows: where((row) => values[row] === 1),
    }));
  const plain = quantities
    .filter(({ category }) => !category)
    .map((each) => ({ ...each, values: [...each.values] }));
  const grown: Grown[] = [];
  const scales: Scale[] = [];
  for (const measures of plain.length > 1 ? [plain, combinedMeasures(plain, task)] : [plain]) {
    scales.push(...measures.map((measure) => new Scale(measure)));
    const materials = { leaves, pieces: leaves, tests, scales, meter };
    grown.push(
      ...(yield* treesOfRisingSize(
        where(() => true),
        materials,
      )),
    );
  }
  const candidates = grown
    .map(({ tree, bits }) => {
      const expression = expressionOf(tree, ({ label }) => literal(goal.stack, label), language);
      const errors = rows.length - countOf(tree.rows);
      const squares = (): number =>
        wanted.reduce(
          (total, label, row) =>
            total + (Number(leafAt(tree, row).label) - Number(labels[label])) ** 2,
          0,
        );
      return {
        expression,
        nodes: nodesOf(expression),
        error: goal.stack === "INTEGER" ? Math.sqrt(squares() / rows.length) : errors / rows.length,
        bits: bits + discounted(errorBits(errors, rows.length, labels.length), rows.length),
        right: tree.rows,
      };
    })
    .filter(({ expression }) => isSayable(expression, language));
  const { front, chosen } = frontOf(candidates);
  const { right } = front[chosen] as (typeof front)[number];
  const baseline = rows.length - countOf((leaves[0] as Leaf).rows);
  const inputs = quantities.map(({ values }) => values);
  return {
    front: front.map(({ right: _, ...candidate }) => candidate),
    chosen,
    isNoise: leavesNoise(right, baseline, wanted, inputs, columns),
    outliers: [],
    notes: [],
  };
}
