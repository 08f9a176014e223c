// Numbers that a table hints at without holding them.
import { thinned } from "./dataset.ts";

const MAX_THRESHOLDS = 8;
const MAX_RELATIONS = 6;
const SPREAD = 24;

/** The number with the fewest digits from `low` to `high`. */
export function roundest(low: number, high: number): number {
  if (low <= 0 && high >= 0) return 0;
  const middle = low / 2 + high / 2;
  for (let digits = 1; digits <= 15; digits++) {
    const rounded = Number(middle.toPrecision(digits));
    if (rounded >= low && rounded <= high) return rounded;
  }
  return high;
}

/** The values at which a long stretch of rows with one label ends, the clearest first. */
export function thresholds(values: readonly number[], labels: readonly string[]): number[] {
  const rows = values
    .map((value, row) => ({ value, label: labels[row] }))
    .sort((a, b) => a.value - b.value);
  const stretches: { low: number; high: number; length: number }[] = [];
  rows.forEach(({ value, label }, index) => {
    const last = stretches.at(-1);
    if (last && rows[index - 1]?.label === label) {
      last.high = value;
      last.length++;
    } else stretches.push({ low: value, high: value, length: 1 });
  });
  // A stretch counts when chance would hardly make one so long from its label's share of the rows.
  const counts = new Map<string | undefined, number>();
  for (const { label } of rows) counts.set(label, (counts.get(label) ?? 0) + 1);
  let start = 0;
  const chances = stretches.map(({ length }) => {
    const share = (counts.get(rows[start]?.label) ?? 0) / rows.length;
    start += length;
    let chance = stretches.length;
    for (let row = 1; row < length; row++) chance *= share;
    return chance;
  });
  return stretches
    .slice(1)
    .map(({ low }, index) => ({
      value: roundest(stretches[index]?.high as number, low),
      chance: Math.min(chances[index] as number, chances[index + 1] as number),
    }))
    .filter(({ chance }) => chance < 0.2 || stretches.length <= MAX_THRESHOLDS)
    .sort((a, b) => a.chance - b.chance)
    .slice(0, MAX_THRESHOLDS)
    .map(({ value }) => value);
}

/** Round numbers from all over a column's range. */
export function spread(values: readonly number[]): number[] {
  const marks = thinned(
    [...new Set(values)].sort((a, b) => a - b),
    SPREAD,
  );
  return [...new Set(marks.slice(1).map((high, index) => roundest(marks[index] as number, high)))];
}

/** The ratios and differences of an output to an input that a tenth of the rows share. */
export function recurringRelations(
  inputs: readonly number[],
  outputs: readonly number[],
): number[] {
  const counts = new Map<number, number>();
  for (const [input, output] of new Map(inputs.map((input, row) => [input, outputs[row] ?? 0]))) {
    const ratio = Number((output / input).toPrecision(3));
    const difference = Number(Math.abs(output - input).toPrecision(10));
    for (const relation of [ratio, difference])
      counts.set(relation, (counts.get(relation) ?? 0) + 1);
  }
  return [...counts]
    .filter(([value, count]) => Number.isFinite(value) && count >= Math.max(3, inputs.length / 10))
    .sort(([, a], [, b]) => b - a)
    .slice(0, MAX_RELATIONS)
    .map(([value]) => value);
}
