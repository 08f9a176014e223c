// What a puzzle's bank starts from.
import { isNumeric } from "../data/dataset.ts";
import type { Kind } from "../data/kinds.ts";
import { sizeOf } from "../data/values.ts";
import { literalBits } from "../price/constants.ts";
import { misfitBits } from "../price/context.ts";
import { Bank } from "./bank.ts";
import { constantEntry, costOfBits, type Entry, UNIT } from "./entry.ts";
import { lambdasOn } from "./lambdas.ts";
import { type Production, productionsOn } from "./productions.ts";
import { type Puzzle, rowsOf } from "./puzzle.ts";

/** With their costs. Other numbers are worked out by the strategies, not guessed. */
const NUMBERS: Readonly<Record<string, readonly (readonly [number, number])[]>> = {
  INTEGER: [
    [0, 2],
    [1, 2],
    [2, 3],
    [-1, 4],
    [3, 4],
    [4, 4],
    [5, 5],
    [10, 5],
    [60, 6],
    [100, 6],
    [1000, 7],
  ],
  FLOAT: [
    [0, 3],
    [1, 2],
    [2, 3],
    [100, 4],
  ],
};
const MAX_PROPOSALS = 8;
/** A proposal was picked from the data, so its spelling is mostly paid for. */
const MAX_PROPOSAL_COST = 5;

/** The stacks of a puzzle's columns, and of their elements. */
export function stacksOf({ inputs, goal, language }: Puzzle): Set<string> {
  const stacks = new Set([...inputs.map(({ expression }) => expression.stack), goal.stack]);
  for (const stack of stacks) stacks.add(language.sequences.get(stack)?.element ?? stack);
  return stacks.add("INTEGER").add("BOOLEAN");
}

function constantsOn(stack: string, puzzle: Puzzle): Entry[] {
  const rows = rowsOf(puzzle);
  if (isNumeric(stack)) {
    return (NUMBERS[stack] ?? []).map(([value, cost]) => constantEntry(stack, value, rows, cost));
  }
  return puzzle.constants
    .filter((constant) => constant.stack === stack)
    .slice(0, MAX_PROPOSALS)
    .map(({ value }) => {
      const cost = Math.min(costOfBits(literalBits(value)), MAX_PROPOSAL_COST);
      return constantEntry(stack, value, rows, cost);
    });
}

/** The kinds of the inputs, and of what one conversion makes of them. Where none is known, any may be there. */
function kindsIn({ inputs }: Puzzle, productions: readonly Production[]): (Kind | undefined)[] {
  const own = [...new Set(inputs.flatMap(({ kind }) => kind ?? []))];
  const converted = productions.flatMap(({ takes, gives, usage = {} }) => {
    const isRead = inputs.some(({ expression }) => expression.stack === takes[0]);
    const suits = own.some((kind) => misfitBits(usage, kind) === 0);
    return (isRead && suits && takes[0] !== gives && usage.yields) || [];
  });
  return own.length > 0 ? [...new Set([...own, ...converted])] : [undefined];
}

/** `testWeight` is the part that truth values get of the work, beside 1 for another stack. */
export function bankFor(
  puzzle: Puzzle,
  testWeight: number = 0.2,
  stacks: ReadonlySet<string> = stacksOf(puzzle),
): Bank {
  const { inputs, goal, language, depth } = puzzle;
  let largest = 0;
  for (const { values } of [goal, ...inputs]) {
    for (const value of values) largest = Math.max(largest, sizeOf(value));
  }
  const operations = productionsOn(stacks, language);
  const kinds = kindsIn(puzzle, operations);
  const surchargeOf = ({ gives, usage = {} }: Production): number => {
    // Inside a walk, work on whole sequences is repeated for each element, and is seldom the answer.
    const isHeavy = depth > 0 && gives !== goal.stack && language.sequences.has(gives);
    const misfit = Math.min(...kinds.map((kind) => misfitBits(usage, kind)));
    return (isHeavy ? UNIT : 0) + Math.round(misfit / 2);
  };
  const productions = [...operations, ...lambdasOn(stacks, language)].map((production) => ({
    ...production,
    cost: production.cost + surchargeOf(production),
  }));
  const weights = new Map([...stacks].map((stack) => [stack, stack === goal.stack ? 2 : 1]));
  if (goal.stack !== "BOOLEAN") weights.set("BOOLEAN", testWeight);
  const bank = new Bank(productions, rowsOf(puzzle), 2 * largest + 16, weights);
  bank.offer(inputs);
  for (const stack of stacks) bank.offer(constantsOn(stack, puzzle));
  return bank;
}
