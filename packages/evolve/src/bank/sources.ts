// The sequences that a strategy may walk over.
import { call } from "@pushvm/expression";
import type { Work } from "../data/meter.ts";
import { sizeOf, upTo } from "../data/values.ts";
import { applied, constantEntry, type Entry, UNIT } from "./entry.ts";
import { bankFor } from "./leaves.ts";
import { type Puzzle, rowsOf } from "./puzzle.ts";
import { collectorOf, toolkitOf } from "./toolkit.ts";

/** The longest range of integers that is walked, and the longest sequence. A step may read all of it. */
const MAX_RANGE = 400;
const MAX_WALKED = 1000;

export function isWalkable({ values }: Pick<Entry, "values">): boolean {
  return values.every((value) => value !== undefined && sizeOf(value) <= MAX_WALKED);
}

export function inputSequences({ inputs, language }: Puzzle): Entry[] {
  return inputs.filter(
    (input) => language.sequences.has(input.expression.stack) && isWalkable(input),
  );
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
    meter.charge(count);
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
    .filter((entry) => isWalkable(entry) && entry.values.some((value) => sizeOf(value) > 1))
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

/**
 * What is worth adding up over: an input; the same from its second element on, beside which the input
 * gives each one's neighbour; its words. For whole numbers: their digits, and the numbers up to them.
 */
export function* sourcesToTotal(puzzle: Puzzle): Work<Entry[]> {
  const { language } = puzzle;
  const one = constantEntry("INTEGER", 1, rowsOf(puzzle), UNIT);
  const inputs = inputSequences(puzzle).filter(({ kind }) => kind !== "label");
  const [first] = inputs;
  if (first) {
    const drop = toolkitOf(first.expression.stack, language)?.drop;
    const later =
      drop && inputs.length === 1 ? [{ ...applied(drop, first, one), kind: first.kind }] : [];
    return [first, ...later, ...(yield* partings(puzzle)).slice(0, 1), ...inputs.slice(1)];
  }
  const add = language.operations.get("INTEGER.+");
  const numbers = puzzle.inputs.filter(({ expression }) => expression.stack === "INTEGER");
  const ranges = numbers.flatMap(
    (end) => (add && rangeBetween(one, applied(add, end, one), puzzle)) ?? [],
  );
  const written = (yield* cheapSequences(puzzle, 2 * UNIT)).filter(
    ({ values }) => typeof values[0] === "string",
  );
  return [...ranges, ...written];
}
