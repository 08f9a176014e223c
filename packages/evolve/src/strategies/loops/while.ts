// A loop on one or two integers, which gives the first of them or the number of its passes. The steps
// are run with no test, and kept if the wanted value turns up on the way; only then is a test sought
// that stops there.
import { call, type Expression, freeVariables, variable } from "@pushvm/expression";
import { constantEntry, type Entry, isTotal, UNIT } from "../../bank/entry.ts";
import { integer } from "../../bank/forms.ts";
import { type Puzzle, rowsOf, sharing, shortest, solves } from "../../bank/puzzle.ts";
import { bestOf, onBank } from "../../bank/step.ts";
import type { Work } from "../../data/meter.ts";
import type { Strategy } from "../../data/task.ts";
import { upTo } from "../../data/values.ts";
import { byCost, COST, type Formula, formulasOf, STATES, type State, stepsOf } from "./steps.ts";

const PASSES = "passes";
const MOST = { passes: 48, countedPasses: 500, inputs: 3 };
const TRIED_ROWS = 4;
const SAVED_ON_CONDITIONS = 9;
const WORK = { pass: 6, test: 2 };

/** A loop but for its test. Its state is its variables, the inputs, and then the passes so far. */
interface Draft {
  readonly names: readonly string[];
  readonly starts: readonly Entry[];
  readonly steps: readonly Formula[];
  /** It gives the number of its passes, counted from this, and not its first variable. */
  readonly countsFrom?: number;
}

function variableNamed(name: string, cost: number = UNIT): Entry {
  return { expression: variable("INTEGER", name), values: STATES, cost };
}

function constants(puzzle: Puzzle): Entry[] {
  return [0, 1].map((value) => constantEntry("INTEGER", value, rowsOf(puzzle), UNIT));
}

/** The states that a loop goes through until it fails or stands still, up to a number of them. */
function pathOf(first: State, steps: readonly Formula[], most: number): State[] {
  const path = [first];
  for (let state = first; path.length < most; path.push(state)) {
    const next = state.slice();
    let moves = false;
    for (let at = 0; at < steps.length; at++) {
      next[at] = (steps[at] as Formula).of(state);
      if (next[at] === undefined) return path;
      moves ||= next[at] !== state[at];
    }
    if (!moves) break;
    (next[next.length - 1] as number)++;
    state = next;
  }
  return path;
}

function loopOf(
  { names, starts, steps, countsFrom }: Draft,
  test: Expression,
  { language }: Puzzle,
): Expression[] {
  const add = language.operations.get("INTEGER.+");
  if (!add) return [];
  const next = call(add, variable("INTEGER", PASSES), integer(1));
  const all = [
    ...names.map((name, at) => ({
      name,
      initial: (starts[at] as Entry).expression,
      next: (steps[at] as Formula).expression,
    })),
    { name: PASSES, initial: integer(countsFrom ?? 0), next },
  ];
  const result = variable("INTEGER", countsFrom === undefined ? (names[0] as string) : PASSES);
  const needed = new Set([result.name, ...freeVariables(test)]);
  for (const name of needed) {
    const step = all.find((each) => each.name === name)?.next;
    for (const read of step ? freeVariables(step) : []) needed.add(read);
  }
  const variables = all.filter(({ name }) => needed.has(name));
  return [{ kind: "while", stack: "INTEGER", variables, test, result }];
}

/** The draft with each of the tests that stop it at the wanted value on every row. */
function finished(
  draft: Draft,
  tests: readonly Formula[],
  rows: readonly number[],
  puzzle: Puzzle,
): Expression[] {
  const { goal, inputs, meter } = puzzle;
  const { starts, steps, countsFrom } = draft;
  let stops = tests;
  for (const row of rows) {
    const wanted = goal.values[row] as number;
    const first: State = [];
    for (const { values } of starts) first.push(values[row]);
    for (const { values } of inputs) first.push(values[row]);
    first.push(countsFrom ?? 0);
    const at = countsFrom === undefined ? 0 : first.length - 1;
    const path = pathOf(
      first,
      steps,
      countsFrom === undefined ? MOST.passes : wanted - countsFrom + 1,
    );
    meter.charge(WORK.pass * steps.length * path.length);
    const end = path.findLast((state) => state[at] === wanted);
    if (!end) return [];
    meter.charge(WORK.test * stops.length);
    stops = stops.filter((test) => countsFrom === undefined || test.of(end) === false);
    meter.charge(WORK.test * stops.length * path.length);
    stops = stops.filter((test) => path.find((state) => test.of(state) !== true)?.[at] === wanted);
    if (stops.length === 0) return [];
  }
  return stops
    .flatMap((test) => loopOf(draft, test.expression, puzzle))
    .filter((each) => solves(each, puzzle));
}

function* firstFinished(
  drafts: Iterable<Draft>,
  tests: readonly Formula[],
  rows: readonly number[],
  puzzle: Puzzle,
): Work<Expression[]> {
  for (const draft of drafts) {
    const found = finished(draft, tests, rows, puzzle);
    if (found.length > 0) return shortest(found, puzzle);
    if (puzzle.meter.spend(WORK.pass)) yield;
    if (puzzle.meter.isSpent) break;
  }
  return [];
}

/** How many steps, with a condition or without, take one number to its end. */
function* counting(puzzle: Puzzle): Work<Expression[]> {
  const { inputs } = puzzle;
  const counts = puzzle.goal.values as number[];
  if (!counts.every((count) => count >= 0 && count <= MOST.countedPasses)) return [];
  const others = inputs.map((input) => ({ ...input, cost: 2 * UNIT }));
  const formulas = yield* formulasOf([variableNamed("a"), ...others], sharing(puzzle, 0.2));
  // A short run is quick, and one of a pass or two tells little.
  const rows = upTo(counts.length)
    .filter((row) => (counts[row] as number) > 2)
    .sort((a, b) => (counts[a] as number) - (counts[b] as number))
    .slice(0, 2 * TRIED_ROWS);
  // A condition and its two sides have so many forms that they read the number alone.
  const isOwn = ({ expression }: Formula): boolean => [...freeVariables(expression)].join() === "a";
  const own = {
    conditions: formulas.conditions.filter(isOwn),
    branches: formulas.branches.filter(isOwn),
  };
  function* drafts(): Generator<Draft> {
    for (const step of stepsOf("a", { ...formulas, ...own }, SAVED_ON_CONDITIONS)) {
      for (const start of inputs) {
        for (const countsFrom of [0, 1])
          yield { names: ["a"], starts: [start], steps: [step], countsFrom };
      }
    }
  }
  const tests = formulas.tests.filter(({ cost }) => cost <= COST.condition);
  return rows.length < TRIED_ROWS ? [] : yield* firstFinished(drafts(), tests, rows, puzzle);
}

function* onTwoNumbers(puzzle: Puzzle): Work<Expression[]> {
  const { goal, inputs } = puzzle;
  const names = ["a", "b"];
  const others = [...inputs, variableNamed(PASSES)].map((each) => ({ ...each, cost: UNIT + 1 }));
  const variables = [...names.map((name) => variableNamed(name)), ...others];
  const { values, tests } = yield* formulasOf(variables, sharing(puzzle, 0.15));
  const steps = byCost(values.filter(({ expression }) => expression.kind !== "literal"));
  const seeds = [...inputs, ...constants(puzzle)];
  const allStarts = seeds.flatMap((a) => seeds.map((b) => [a, b]));
  // Large answers that are no inputs are the least likely to turn up by chance.
  const size = (row: number): number =>
    inputs.some(({ values }) => values[row] === goal.values[row])
      ? 0
      : Math.abs(goal.values[row] as number);
  const rows = upTo(rowsOf(puzzle))
    .sort((a, b) => size(b) - size(a))
    .filter((_, rank) => rank % 2 === 0)
    .slice(0, TRIED_ROWS);
  function* drafts(): Generator<Draft> {
    for (let cost = 2 * UNIT; cost <= 2 * COST.formula; cost++) {
      for (const a of steps.slice(0, cost).flat()) {
        for (const b of steps[cost - a.cost] ?? []) {
          for (const starts of allStarts) yield { names, starts, steps: [a, b] };
        }
      }
    }
  }
  return yield* firstFinished(drafts(), tests, rows, puzzle);
}

export const loop: Strategy = onBank(
  "loop",
  ({ goal, inputs }) =>
    goal.stack === "INTEGER" &&
    goal.values.length >= TRIED_ROWS &&
    inputs.length <= MOST.inputs &&
    inputs.every((input) => input.expression.stack === "INTEGER" && isTotal(input)),
  (puzzle) => bestOf([counting, onTwoNumbers], puzzle, [0.5, 1]),
);
