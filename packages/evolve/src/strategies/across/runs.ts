// Runs of neighbouring columns that hold the same sort of thing.
import { isNumeric } from "../../data/dataset.ts";
import type { Input, Task } from "../../data/task.ts";
import { median } from "../../regression/series.ts";

export type Run = readonly Input[];

/** Two columns are a matter for plainer strategies. */
const FEWEST_COLUMNS = 3;
/** How many columns at either end of a stretch may be something else, such as a number or a price. */
const MOST_TRIMMED = 2;

function sortOf({ expression, values, surcharge }: Input): string | undefined {
  if (surcharge || typeof values[0] === "object") return undefined;
  return isNumeric(expression.stack) ? "numbers" : expression.stack;
}

/** The longest runs. */
export function stretchesOf({ inputs }: Task): Run[] {
  const stretches: Input[][] = [];
  inputs.forEach((input, at) => {
    const before = inputs[at - 1];
    if (sortOf(input) === undefined) return;
    if (before && sortOf(before) === sortOf(input)) stretches.at(-1)?.push(input);
    else stretches.push([input]);
  });
  return stretches.filter(({ length }) => length >= FEWEST_COLUMNS);
}

/** Every run in a stretch, the longest first. */
export function runsIn(stretch: Run): Run[] {
  const runs: Run[] = [];
  for (let length = stretch.length; length >= FEWEST_COLUMNS; length--) {
    for (let from = 0; from + length <= stretch.length; from++)
      runs.push(stretch.slice(from, from + length));
  }
  return runs;
}

export function isOfNumbers(run: Run): boolean {
  return run.every(({ expression }) => isNumeric(expression.stack));
}

/** The runs near a stretch's whole length, those first whose columns are most alike in size and type. */
export function likeliestIn(stretch: Run): Run[] {
  const sizeOf = ({ values, open = [] }: Input): number =>
    Math.log2(1 + median([...values, ...open].map((value) => Math.abs(value as number))));
  const sizes = new Map(stretch.map((input) => [input, sizeOf(input)]));
  const oddness = (run: Run): number => {
    const own = run.map((input) => sizes.get(input) as number);
    const stacks = new Set(run.map(({ expression }) => expression.stack));
    return Math.max(...own) - Math.min(...own) + stacks.size - run.length / 2;
  };
  return runsIn(stretch)
    .filter(({ length }) => length >= stretch.length - 2 * MOST_TRIMMED)
    .sort((a, b) => oddness(a) - oddness(b));
}
