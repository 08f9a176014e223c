// A column in a few formats. Each side of a simple test may have a rule; a tree then chooses among those.
import { columnOf, narrowed, rowsOf } from "../../bank/puzzle.ts";
import { Meter, type Work } from "../../data/meter.ts";
import type { Task } from "../../data/task.ts";
import { meetsRow } from "../../data/values.ts";
import { expressionOf } from "../../decisions/branches.ts";
import { distinct, type Part, type Test } from "../../decisions/parts.ts";
import {
  both,
  countOf,
  membersOf,
  type RowSet,
  rowsWhere,
  without,
} from "../../decisions/row-set.ts";
import { leavesIn, treeFor } from "../../decisions/tree.ts";
import { bestOf, type Wording } from "./spelling/rules.ts";
import type { Vocabulary } from "./terms/vocabulary.ts";
import { testsFor } from "./tests.ts";
import { uniformRules } from "./uniform.ts";

const MOST_TESTS = 10;
const MOST_FORMATS = 4;
const TREE = { breadth: 3, work: 200_000 };
/** A search can do next to nothing with less work. */
const LEAST_WORK = 150_000;
/** Any one row has some rule, so a branch for one must be short, and its test plain. */
const LONE_ROW = { ruleBits: 30, testBits: 10, penalty: 8 };

/** A rule, and the rows that it gets right. */
type Format = Wording & Part;

/** The best rule for some rows, if there is one. */
function* formatOf(side: RowSet, task: Task, vocabulary: Vocabulary): Work<Format[]> {
  const [rule] = yield* uniformRules(narrowed(task, membersOf(side)), vocabulary);
  if (!rule) return [];
  if (countOf(side) === 1) {
    const bits = rule.bits + LONE_ROW.penalty;
    return rule.bits <= LONE_ROW.ruleBits ? [{ ...rule, bits, rows: side }] : [];
  }
  const values = columnOf(rule.expression, task);
  return [
    { ...rule, rows: rowsWhere(values.length, (row) => meetsRow(task.goal, row, values[row])) },
  ];
}

/** The sides of the cheapest tests that divide some rows. */
function sidesOf(rows: RowSet, tests: readonly Test[]): RowSet[] {
  const sides = tests.flatMap(({ bits, rows: holding }) =>
    [both(rows, holding), without(rows, holding)].map((side) => ({ bits, rows: side })),
  );
  return distinct(sides)
    .filter((side) => countOf(side.rows) > 0 && countOf(side.rows) < countOf(rows))
    .slice(0, 2 * MOST_TESTS)
    .filter((side) => countOf(side.rows) > 1 || side.bits <= LONE_ROW.testBits)
    .map((side) => side.rows);
}

/** Rules that between them get every row right, or none. */
function* formatsIn(
  all: RowSet,
  tests: readonly Test[],
  task: Task,
  vocabulary: Vocabulary,
): Work<Format[]> {
  const { meter } = task;
  const formats: Format[] = [];
  let left = all;
  for (let round = 1; round < MOST_FORMATS; round++) {
    const sides = sidesOf(left, tests);
    const allowance = Math.max(LEAST_WORK, meter.left / sides.length);
    for (const side of sides) {
      if (meter.isSpent) break;
      formats.push(
        ...(yield* formatOf(side, { ...task, meter: new Meter(allowance, meter) }, vocabulary)),
      );
    }
    const uncovered = (): RowSet => formats.reduce((rest, { rows }) => without(rest, rows), all);
    // The other rows may need more work, or hold several formats.
    const count = countOf(uncovered());
    if (count > 1 && count < countOf(left))
      formats.push(
        ...(yield* formatOf(uncovered(), { ...task, meter: meter.part(0.3) }, vocabulary)),
      );
    if (countOf(uncovered()) === 0) return distinct(formats);
    if (countOf(uncovered()) === countOf(left)) break;
    left = uncovered();
  }
  return [];
}

export function* branchingRules(task: Task, vocabulary: Vocabulary): Work<Wording[]> {
  if (rowsOf(task) < 3 || task.meter.left < 4 * LEAST_WORK) return [];
  const all = rowsWhere(rowsOf(task), () => true);
  const tests = testsFor(task, vocabulary).map(({ expression, bits, values }) => ({
    expression,
    bits,
    rows: rowsWhere(values.length, (row) => values[row] === true),
  }));
  const leaves = yield* formatsIn(all, tests, task, vocabulary);
  if (leaves.length === 0) return [];
  const materials = { leaves, pieces: leaves, scales: [], meter: new Meter(TREE.work) };
  const rules: Wording[] = [];
  // Each test alone may give a rival, which tells the formats apart in another way.
  for (const some of [tests, ...tests.slice(0, MOST_TESTS).map((test) => [test])]) {
    const tree = yield* treeFor(all, Infinity, TREE.breadth, { ...materials, tests: some });
    if (!tree) continue;
    rules.push({
      expression: expressionOf(tree, (leaf) => leaf.expression, task.language),
      bits: tree.bits,
      strain: Math.max(...leavesIn(tree).map(({ strain }) => strain)),
    });
  }
  return bestOf(rules);
}
