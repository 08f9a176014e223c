// The wanted column, or one step away from it, among the expressions of the bank.

import type { Expression } from "@pushvm/expression";
import { costOfBits } from "../bank/entry.ts";
import { bankFor } from "../bank/leaves.ts";
import { isConvincing, type Puzzle, shortest, solves } from "../bank/puzzle.ts";
import { inputRanges, inputSequences } from "../bank/sources.ts";
import { sizeOf } from "../bank/values.ts";
import { Walks } from "../bank/walks.ts";
import { descriptionLength } from "../description.ts";
import { Meter, type Work } from "../meter.ts";
import { undoArithmetic } from "./arithmetic.ts";
import { Extremes } from "./extremes.ts";

/** The shares of the work for keeping expressions and for the bodies of walks. Probing has the rest. */
const SHARE = { kept: 0.35, walks: 0.3 };
const MAX_SOURCES = 3;
const MAX_WALKED_RANGE = 64;
const FIRST_WALK_COST = 5;
const MAX_COST = 32;

function walksOf(puzzle: Puzzle): Walks[] {
  const { depth, meter } = puzzle;
  const ranges = depth > 0 ? [] : inputRanges(puzzle, false);
  const short = ranges.filter(({ values }) =>
    values.every((all) => sizeOf(all) <= MAX_WALKED_RANGE),
  );
  const sequences = depth > 0 ? [] : inputSequences(puzzle);
  const sources = (sequences.length > 0 ? sequences : short).slice(0, MAX_SOURCES);
  const budget = (meter.left * SHARE.walks) / sources.length;
  return sources.map((source) => new Walks(puzzle, source, new Meter(budget, meter)));
}

export function* lookUp(puzzle: Puzzle): Work<Expression[]> {
  const { goal, meter, language } = puzzle;
  const bank = bankFor(puzzle);
  const keeping = meter.part(SHARE.kept);
  let walks: Walks[] = [];
  const extremes = new Extremes(puzzle, bank);
  let found: Expression[] = [];
  while (!meter.isSpent && bank.reached < MAX_COST) {
    const matches = yield* bank.probe(goal, meter);
    if (matches.length > 0) return shortest([...found, ...matches], puzzle);
    yield* bank.grow(keeping);
    const undone = [...(yield* undoArithmetic(puzzle, bank)), ...extremes.next()];
    found = shortest([...found, ...undone.filter((each) => solves(each, puzzle))], puzzle);
    const [best] = found;
    // Two halves that meet may be longer than one expression that is still to come.
    const cost = best ? costOfBits(descriptionLength(best, language)) : MAX_COST;
    if (bank.reached >= cost || (isConvincing(best, puzzle) && keeping.spent > 3e5)) break;
    if (bank.reached === FIRST_WALK_COST) walks = walksOf(puzzle);
    for (const each of walks) bank.offer(yield* each.upTo(bank.reached));
  }
  return found;
}
