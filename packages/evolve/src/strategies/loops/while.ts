// A loop on two integers. Each pair of updates is run with no test, and is kept if the wanted value
// turns up on its way; only then is a test sought that stops there.

import { call, type Expression, freeVariables, variable } from "@pushvm/expression";
import { constantEntry, type Entry, isTotal, UNIT } from "../../bank/entry.ts";
import { integer } from "../../bank/forms.ts";
import { nameOf, type Puzzle, rowsOf, sharing, shortest, solves } from "../../bank/puzzle.ts";
import type { Work } from "../../data/meter.ts";
import { upTo } from "../../data/values.ts";
import { FORMULA_COST, type Formula, formulasOf } from "./steps.ts";

/** The two variables, the passes so far, and then the inputs. */
type State = unknown[];

const NAMES = ["a", "b", "passes"];
const MAX_PASSES = 48;
const MAX_INPUTS = 3;
const TRIED_ROWS = 4;
const TEST_COST = 9;

/** The states that a loop goes through until it fails or stands still. */
function pathOf(first: State, a: Formula, b: Formula): State[] {
  const path = [first];
  for (let state = first; path.length < MAX_PASSES; path.push(state)) {
    const next = state.slice();
    next[0] = a.of(state);
    next[1] = b.of(state);
    next[2] = path.length;
    if (next[0] === undefined || next[1] === undefined) break;
    if (next[0] === state[0] && next[1] === state[1]) break;
    state = next;
  }
  return path;
}

function loopOf(
  start: readonly Entry[],
  updates: readonly Formula[],
  test: Expression,
  puzzle: Puzzle,
): Expression[] {
  const add = puzzle.language.operations.get("INTEGER.+");
  if (!add) return [];
  const [result, , passes] = NAMES.map((name) => variable("INTEGER", name)) as [
    Expression,
    Expression,
    Expression,
  ];
  const all = [
    ...updates.map(({ expression }, at) => ({
      name: NAMES[at] as string,
      initial: (start[at] as Entry).expression,
      next: expression,
    })),
    { name: "passes", initial: integer(0), next: call(add, passes, integer(1)) },
  ];
  const needed = new Set([NAMES[0] as string, ...freeVariables(test)]);
  for (const name of needed) {
    const next = all.find((each) => each.name === name)?.next;
    for (const read of next ? freeVariables(next) : []) needed.add(read);
  }
  const variables = all.filter(({ name }) => needed.has(name));
  return [{ kind: "while", stack: "INTEGER", variables, test, result }];
}

export function* loop(puzzle: Puzzle): Work<Expression[]> {
  const { goal, meter, depth } = puzzle;
  const inputs = puzzle.inputs.filter(
    (input) => input.expression.stack === "INTEGER" && isTotal(input),
  );
  const fits = inputs.length === puzzle.inputs.length && inputs.length <= MAX_INPUTS;
  if (goal.stack !== "INTEGER" || !fits || depth > 0 || rowsOf(puzzle) < TRIED_ROWS) return [];
  const formulas = yield* formulasOf([...NAMES, ...inputs.map(nameOf)], sharing(puzzle, 0.15));
  const updates = formulas("INTEGER", FORMULA_COST);
  const tests = formulas("BOOLEAN", TEST_COST);
  const seeds = [
    ...inputs,
    ...[0, 1].map((value) => constantEntry("INTEGER", value, rowsOf(puzzle), UNIT)),
  ];
  const starts = seeds.flatMap((a) => seeds.map((b) => [a, b] as const));
  // Large answers that are no inputs are the least likely to turn up by chance.
  const size = (row: number): number =>
    inputs.some(({ values }) => values[row] === goal.values[row])
      ? 0
      : Math.abs(goal.values[row] as number);
  const rows = upTo(rowsOf(puzzle))
    .sort((a, b) => size(b) - size(a))
    .filter((_, rank) => rank % 2 === 0)
    .slice(0, TRIED_ROWS);
  const byCost = upTo(2 * FORMULA_COST).map((cost) => updates.filter((each) => each.cost === cost));

  function attempt(start: readonly [Entry, Entry], a: Formula, b: Formula): Expression[] {
    let stops = tests;
    for (const row of rows) {
      const cells = inputs.map(({ values }) => values[row]);
      const path = pathOf([start[0].values[row], start[1].values[row], 0, ...cells], a, b);
      meter.spend(20 * path.length);
      if (!path.some((state) => state[0] === goal.values[row])) return [];
      meter.spend(6 * stops.length * (2 + path.length));
      stops = stops.filter(
        (test) => path.find((state) => test.of(state) !== true)?.[0] === goal.values[row],
      );
    }
    return stops
      .flatMap((test) => loopOf(start, [a, b], test.expression, puzzle))
      .filter((each) => solves(each, puzzle));
  }

  for (let cost = 2 * UNIT; cost <= 2 * FORMULA_COST; cost++) {
    for (const a of updates.filter((each) => each.cost < cost)) {
      for (const b of byCost[cost - a.cost] ?? []) {
        const found = starts.flatMap((start) => attempt(start, a, b));
        if (found.length > 0) return shortest(found, puzzle);
        if (meter.spend(10)) yield;
        if (meter.isSpent) return [];
      }
    }
  }
  return [];
}
