// The price of a constant that is picked from a column: a threshold in one of its gaps, or a word in its cells.

/** People count in these, times a power of ten. The likelier come first. */
const STEPS = [10, 5, 2.5];
const DIGITS = 16;
const WORD = /\p{L}[\p{L}\p{N}]+/gu;

/** The steps of which a number of about this size may be a multiple, from the largest down. */
export function* stepsBelow(size: number): Generator<number> {
  const top = Math.floor(Math.log10(size));
  for (let power = top; power > top - DIGITS; power--) {
    // A quarter is round only as a whole number: 25 and 250, but not 2.5.
    for (const step of STEPS) if (step !== 2.5 || power >= 2) yield step * 10 ** (power - 1);
  }
}

export function nearestMultiple(value: number, step: number): number {
  return Number((Math.round(value / step) * step).toPrecision(DIGITS - 1));
}

/** Where a column's values lie around a threshold. */
export interface Gap {
  /** From the least of them to the greatest. */
  readonly range: number;
  readonly count: number;
  /** Between the nearest two on either side of it. */
  readonly width: number;
}

/**
 * To choose a threshold among the numbers as round in the column's range. That so round a number lies in
 * a narrow gap is no accident: someone typed 79 and 80 to show where the rule changes.
 */
export function thresholdBits(at: number, { range, count, width }: Gap): number {
  const steps = at === 0 ? [] : [...stepsBelow(Math.abs(at))];
  const step = steps.find((each) => nearestMultiple(at, each) === at) ?? (at === 0 ? range : 0);
  const bits = Math.min(Math.log2(1 + range / step), Math.log2((count * width) / step));
  return 1 + Math.max(0, bits);
}

/** `isAbove` tells a test's two sides apart. Nothing comes of a test that all the values pass, or none. */
export function gapIn(
  values: readonly unknown[],
  isAbove: (value: number) => boolean,
): Gap | undefined {
  const numbers = values.filter((value) => typeof value === "number");
  const [above, below] = [numbers.filter(isAbove), numbers.filter((value) => !isAbove(value))];
  if (above.length === 0 || below.length === 0) return undefined;
  return {
    range: Math.max(...above) - Math.min(...below),
    count: numbers.length,
    width: Math.min(...above) - Math.max(...below),
  };
}

export function wordsIn(cell: unknown): string[] {
  return typeof cell === "string" ? [...new Set(cell.match(WORD))] : [];
}

/** To choose a word among those that a column holds, or among the few that several of its cells share. */
export function keywordBits(keyword: string, cells: readonly unknown[]): number {
  const counts = new Map<string, number>();
  for (const word of cells.flatMap((cell) => wordsIn(String(cell).toLowerCase())))
    counts.set(word, (counts.get(word) ?? 0) + 1);
  const own = counts.get(keyword.toLowerCase());
  if (own === undefined) return Number.POSITIVE_INFINITY;
  return Math.log2(1 + [...counts.values()].filter((count) => count >= Math.min(own, 2)).length);
}
