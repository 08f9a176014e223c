// The sequences that a join may walk over.
import { call } from "@pushvm/expression";
import type { Work } from "../data/meter.ts";
import { sizeOf, upTo } from "../data/values.ts";
import { constantEntry, type Entry, isTotal, UNIT } from "./entry.ts";
import { bankFor } from "./leaves.ts";
import { type Puzzle, rowsOf } from "./puzzle.ts";
import { collectorOf } from "./toolkit.ts";

/** The longest range of integers that is walked. */
const MAX_RANGE = 400;

export function inputSequences({ inputs, language }: Puzzle): Entry[] {
  return inputs.filter((input) => language.sequences.has(input.expression.stack) && isTotal(input));
}

/** The integers from one column up to another, unless they are too many. */
export function rangeBetween(
  from: Entry,
  to: Entry,
  { language, meter }: Puzzle,
): Entry | undefined {
  const kit = collectorOf("INTEGER", language);
  const counts = to.values.map((end, row) => Math.max(0, Number(end) - Number(from.values[row])));
  if (!kit?.range || !counts.every((count) => count <= MAX_RANGE)) return undefined;
  const values = counts.map((count, row) => {
    meter.spend(count);
    return kit.collect(upTo(count).map((step) => (from.values[row] as number) + step));
  });
  const expression = call(kit.range, from.expression, to.expression);
  return counts.some((count) => count > 2)
    ? { expression, values, cost: to.cost + UNIT }
    : undefined;
}

export function zeroOf(puzzle: Puzzle): Entry {
  return constantEntry("INTEGER", 0, rowsOf(puzzle), UNIT);
}

/** The ranges up to each integer input: from zero, and if `between`, from each other one too. */
export function inputRanges(puzzle: Puzzle, between: boolean): Entry[] {
  const ends = puzzle.inputs.filter(({ expression }) => expression.stack === "INTEGER").slice(0, 4);
  return [zeroOf(puzzle), ...(between ? ends : [])].flatMap((from) =>
    ends.flatMap((to) => rangeBetween(from, to, puzzle) ?? []),
  );
}

/** Every sequence of at most this cost that depends on the inputs, the cheapest first. */
export function* cheapSequences(puzzle: Puzzle, cost: number): Work<Entry[]> {
  const { language } = puzzle;
  const bank = bankFor(puzzle, 0);
  yield* bank.growTo(cost, puzzle.meter);
  const own = bank.stacks.filter((stack) => language.sequences.has(stack));
  return own
    .flatMap((stack) => bank.all(stack))
    .filter((entry) => isTotal(entry) && entry.values.some((value) => sizeOf(value) > 1))
    .filter(({ expression }) => expression.kind !== "literal")
    .sort((a, b) => a.cost - b.cost);
}

/** The ways to cut an input into parts that are sequences themselves, such as words. */
export function* partings(puzzle: Puzzle): Work<Entry[]> {
  const { sequences } = puzzle.language;
  const isNested = ({ expression }: Entry): boolean =>
    expression.kind === "call" && sequences.has(sequences.get(expression.stack)?.element ?? "");
  return (yield* cheapSequences(puzzle, 2 * UNIT)).filter(isNested);
}
