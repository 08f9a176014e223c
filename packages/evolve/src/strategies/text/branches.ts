// A column in two or three formats: divides the rows by a test, and seeks a rule for each side.
import { conditional } from "@pushvm/expression";
import { narrowed } from "../../bank/puzzle.ts";
import { Meter, type Work } from "../../data/meter.ts";
import type { Task } from "../../data/task.ts";
import { bestOf, type Wording } from "./spelling/rules.ts";
import type { Costed } from "./terms/chain.ts";
import type { Vocabulary } from "./terms/vocabulary.ts";
import { testsFor } from "./tests.ts";
import { uniformRules } from "./uniform.ts";

const IF_BITS = 5;
const MOST_TESTS = 10;
const MOST_BRANCHES = 4;
/** A search can do next to nothing with less work. */
const LEAST_WORK = 150_000;
/** Any one row has some rule, so a branch for one must be short, and its test plain. */
const LONE_ROW = { ruleBits: 30, testBits: 10, penalty: 8 };

interface Side {
  readonly test: Costed;
  readonly holds: boolean;
  readonly rule: Wording;
}

function rowsWhere({ values }: Costed, holds: boolean): number[] {
  return [...values.keys()].filter((row) => values[row] === holds);
}

function joined({ test, holds, rule }: Side, other: Wording): Wording {
  const [whenTrue, whenFalse] = holds ? [rule, other] : [other, rule];
  return {
    expression: conditional(test.expression, whenTrue.expression, whenFalse.expression),
    bits: IF_BITS + test.bits + rule.bits + other.bits,
    strain: Math.max(rule.strain, other.strain),
  };
}

function* sideOf(
  test: Costed,
  holds: boolean,
  task: Task,
  vocabulary: Vocabulary,
): Work<Side | undefined> {
  const rows = rowsWhere(test, holds);
  const isLone = rows.length === 1;
  if (isLone && test.bits > LONE_ROW.testBits) return undefined;
  const [rule] = yield* uniformRules(narrowed(task, rows), vocabulary);
  if (!rule || (isLone && rule.bits > LONE_ROW.ruleBits)) return undefined;
  return { test, holds, rule: { ...rule, bits: rule.bits + (isLone ? LONE_ROW.penalty : 0) } };
}

export function* branchingRules(
  task: Task,
  vocabulary: Vocabulary,
  branches: number = MOST_BRANCHES,
): Work<Wording[]> {
  const { meter, goal } = task;
  if (goal.values.length < 3 || meter.left < 4 * LEAST_WORK) return [];
  const tests = testsFor(task, vocabulary).slice(0, MOST_TESTS);
  const allowance = Math.max(LEAST_WORK, meter.left / (2 * tests.length));
  const rules: Wording[] = [];
  let widest: Side | undefined;
  const worth = ({ test, holds, rule }: Side): number =>
    rowsWhere(test, holds).length / (test.bits + rule.bits);
  for (const test of tests) {
    const sides: Side[] = [];
    for (const holds of [true, false]) {
      if (meter.isSpent) break;
      const side = yield* sideOf(
        test,
        holds,
        { ...task, meter: new Meter(allowance, meter) },
        vocabulary,
      );
      if (side) sides.push(side);
    }
    const [first, second] = sides;
    if (first && second) rules.push(joined(first, second.rule));
    else if (
      first &&
      rowsWhere(test, first.holds).length > 1 &&
      (!widest || worth(first) > worth(widest))
    )
      widest = first;
  }
  if (rules.length > 0 || !widest) return bestOf(rules);
  // One format is known. The other rows may need more work, or hold several formats.
  const rest = narrowed(task, rowsWhere(widest.test, !widest.holds));
  if (rest.goal.values.length < 2) return [];
  const plain = yield* uniformRules({ ...rest, meter: meter.part(0.3) }, vocabulary);
  const others =
    plain.length > 0 || branches <= 2
      ? plain
      : yield* branchingRules(rest, vocabulary, branches - 1);
  return others.map((other) => joined(widest, other));
}
