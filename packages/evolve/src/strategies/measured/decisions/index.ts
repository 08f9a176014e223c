import { conditional, type Expression, literal } from "@pushvm/expression";
import type { Work } from "../../../data/meter.ts";
import type { Task } from "../../../data/task.ts";
import { picked, spreadRows } from "../../../regression/fit/series.ts";
import { isSayable, nodesOf, operate } from "../../../regression/write/syntax.ts";
import type { Columns } from "../common/columns.ts";
import { discounted, frontOf, type Measurement } from "../common/measurement.ts";
import { nearestRows } from "../common/neighbours.ts";
import { combinedFeatures, plainFeatures, testOf } from "./tests.ts";
import { labelAt, type Pruned, type Tree, Trees } from "./tree.ts";

const MOST_ROWS = 1500;
const MOST_ROWS_COMPARED = 400;
const FEWEST_ROWS = 12;
/** When this share of the wrong rows have a neighbour with their label, they form a region. */
const CLUSTERED = 0.75;

function expressionOf(tree: Tree, labels: readonly unknown[], stack: string): Expression {
  if ("label" in tree) return literal(stack, labels[tree.label]);
  const { feature, threshold } = tree;
  const [below, above] = [tree.below, tree.above].map((each) =>
    expressionOf(each, labels, stack),
  ) as [Expression, Expression];
  // The leaf comes first, so that the rule reads as a list of cases.
  const isBelow = feature.category ? false : below.kind === "literal" || above.kind !== "literal";
  const [first, second] = isBelow ? [below, above] : [above, below];
  const test = (isMet: boolean): Expression => testOf(feature, threshold, isBelow === isMet);
  if (stack !== "BOOLEAN" || first.kind !== "literal")
    return conditional(test(true), first, second);
  const decisive = test(first.value === true);
  return second.kind === "literal"
    ? decisive
    : operate(stack, first.value ? "OR" : "AND", decisive, second);
}

/** What it takes to say which rows are wrong, and what they should be. */
function errorBits(errors: number, rows: number, kinds: number): number {
  const share = (errors + 0.5) / (rows + 1);
  return errors * Math.log2((kinds - 1) / share) - (rows - errors) * Math.log2(1 - share);
}

function leavesNoise(
  { tree, errors }: Pruned,
  baseline: number,
  wanted: readonly number[],
  inputs: readonly Float64Array[],
  columns: Columns,
): boolean {
  if (columns.isContradictory) return true;
  if (wanted.length < FEWEST_ROWS) return false;
  if (errors > baseline / 2 && (columns.hasUnread || columns.isDiscrete)) return false;
  const rows = spreadRows(wanted.length, MOST_ROWS_COMPARED);
  const nearest = nearestRows(
    inputs.map((values) => picked(values, rows)),
    rows.length,
  );
  const wrong = [...rows.entries()].filter(([, row]) => labelAt(tree, row) !== wanted[row]);
  const backed = wrong.filter(
    ([at, row]) => wanted[rows[nearest[at] as number] as number] === wanted[row],
  );
  return backed.length <= Math.max(columns.isDiscrete ? 1 : 6, CLUSTERED * wrong.length);
}

/** Decision rules for a column with a few values. */
export function* fitDecisions(
  { goal, language }: Task,
  columns: Columns,
): Work<Measurement | undefined> {
  const rows = spreadRows(goal.values.length, MOST_ROWS);
  const labels = [...new Set(rows.map((row) => goal.values[row]))];
  if (labels.length < 2) return undefined;
  const wanted = rows.map((row) => labels.indexOf(goal.values[row]));
  const plain = plainFeatures(
    columns.quantities.map((each) => ({ ...each, values: picked(each.values, rows) })),
  );
  const combined = combinedFeatures(plain);
  const trees = yield* new Trees(plain, wanted).pruned();
  if (combined.length > 0)
    trees.push(...(yield* new Trees([...plain, ...combined], wanted).pruned()));
  const candidates = trees
    .filter((each) => each !== undefined)
    .map((pruned) => {
      const expression = expressionOf(pruned.tree, labels, goal.stack);
      const bits =
        pruned.bits + discounted(errorBits(pruned.errors, rows.length, labels.length), rows.length);
      const miss = (label: number, row: number): number =>
        (Number(labels[labelAt(pruned.tree, row)]) - Number(labels[label])) ** 2;
      const squares =
        goal.stack === "INTEGER"
          ? wanted.reduce((total, label, row) => total + miss(label, row), 0)
          : undefined;
      const error =
        squares === undefined ? pruned.errors / rows.length : Math.sqrt(squares / rows.length);
      return { expression, nodes: nodesOf(expression), error, bits, pruned };
    })
    .filter(({ expression }) => isSayable(expression, language));
  const { front, chosen } = frontOf(candidates);
  const { pruned } = front[chosen] as (typeof front)[number];
  return {
    front: front.map(({ pruned: _, ...candidate }) => candidate),
    chosen,
    isNoise: leavesNoise(
      pruned,
      trees[0]?.errors ?? 0,
      wanted,
      plain.map(({ values }) => values),
      columns,
    ),
    outliers: [],
    notes: [],
  };
}
