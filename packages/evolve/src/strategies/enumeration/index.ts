// The wanted column, or one step away from it, among the expressions of the bank.

import type { Expression } from "@pushvm/expression";
import { costOfBits, type Entry } from "../../bank/entry.ts";
import { bankFor } from "../../bank/leaves.ts";
import { probe } from "../../bank/probe.ts";
import { isConvincing, type Puzzle, sharing, shortest, solves } from "../../bank/puzzle.ts";
import { inputRanges, inputSequences, partings } from "../../bank/sources.ts";
import { onBank, onSample, type Step } from "../../bank/step.ts";
import { Walks } from "../../bank/walks.ts";
import { Meter, type Work } from "../../data/meter.ts";
import type { Strategy } from "../../data/task.ts";
import { sizeOf } from "../../data/values.ts";
import { priceOf } from "../../price/price.ts";
import { undoArithmetic } from "./arithmetic.ts";
import { undoConcatenation } from "./concatenation.ts";
import { Extremes } from "./extremes.ts";

/** The shares of the work for keeping expressions and for the bodies of walks. Probing has the rest. */
const SHARE = { kept: 0.35, walks: 0.3 };
const MAX_SOURCES = 3;
const MAX_WALKED_RANGE = 64;
const FIRST_WALK_COST = 5;
const LOOK_AHEAD = 3;
const BRIEF_WORK = 500_000;
const FIRST_LOOK_WORK = { lists: 1_500_000, others: 300_000 };
const PAIR_BITS = 10;
const MAX_COST = 32;

/** The sequences among the inputs and their parts, such as words; or else the short ranges up to them. */
function* sourcesOf(puzzle: Puzzle): Work<Entry[]> {
  const inputs = inputSequences(puzzle);
  if (inputs.length > 0)
    return [...inputs, ...(yield* partings(sharing(puzzle, 0.05))).slice(0, 1)];
  return inputRanges(puzzle, false).filter(({ values }) =>
    values.every((all) => sizeOf(all) <= MAX_WALKED_RANGE),
  );
}

function* walksOf(puzzle: Puzzle): Work<Walks[]> {
  const { depth, meter } = puzzle;
  const sources = depth > 0 ? [] : (yield* sourcesOf(puzzle)).slice(0, MAX_SOURCES);
  const budget = (meter.left * SHARE.walks) / sources.length;
  return sources.map((source) => new Walks(puzzle, source, new Meter(budget, meter)));
}

function* lookUp(puzzle: Puzzle): Work<Expression[]> {
  const { goal, meter } = puzzle;
  const bank = bankFor(puzzle);
  const keeping = meter.part(SHARE.kept);
  let walks: Walks[] = [];
  const extremes = new Extremes(puzzle, bank);
  let found: Expression[] = [];
  // A match may be longer than one that is still to come, since walks and halves are met early.
  let lastCost = MAX_COST;
  while (!meter.isSpent) {
    const matches = yield* probe(bank, goal, meter);
    found = shortest([...found, ...matches], puzzle);
    if (matches.length > 0) lastCost = Math.min(lastCost, bank.reached + 1 + LOOK_AHEAD);
    if (found[0]) lastCost = Math.min(lastCost, costOfBits(priceOf(found[0], puzzle)));
    const isEnough =
      isConvincing(found[0], puzzle) && (matches.length > 0 || keeping.spent > BRIEF_WORK);
    if (isEnough || bank.reached + 1 >= lastCost) break;
    yield* bank.grow(keeping);
    const halves = [
      ...(yield* undoArithmetic(puzzle, bank)),
      ...extremes.next(),
      ...undoConcatenation(puzzle, bank),
    ];
    // So many pairs are tried that one which is longer than the data is an accident.
    const likely = halves.filter((each) => priceOf(each, puzzle) < puzzle.evidence + PAIR_BITS);
    found = shortest([...found, ...likely.filter((each) => solves(each, puzzle))], puzzle);
    if (bank.reached === FIRST_WALK_COST) walks = yield* walksOf(puzzle);
    for (const each of walks) bank.offer(yield* each.upTo(bank.reached));
  }
  return found;
}

/** A truth value says little, so more rows are needed to tell tests apart. */
const onFewRows: Step = (puzzle, solve) =>
  onSample(
    lookUp,
    puzzle.goal.stack === "BOOLEAN" ? 32 : 16,
    puzzle.depth > 0 ? 2000 : 160,
  )(puzzle, solve);

export const enumeration: Strategy = onBank("enumeration", () => true, onFewRows);

/** Most rules are a few operations long. Once one is found, the other strategies only glance. */
export const firstLook: Strategy = onBank(
  "first-look",
  () => true,
  (puzzle, solve) => {
    const hasLists = puzzle.inputs.some(({ values }) => Array.isArray(values[0]));
    const meter = new Meter(FIRST_LOOK_WORK[hasLists ? "lists" : "others"], puzzle.meter);
    return onFewRows({ ...puzzle, meter }, solve);
  },
);
