// Runs of neighbouring columns that hold the same sort of thing.
import { isNumeric } from "../../data/dataset.ts";
import type { Input, Task } from "../../data/task.ts";
import { median } from "../../regression/series.ts";

export type Run = readonly Input[];

/** Two columns are a matter for plainer strategies. */
const FEWEST_COLUMNS = 3;
/** The work grows with the square of a stretch's length, so beyond this only runs near one of its ends are tried. */
const MOST_FREE = 40;
/** A run is written out column by column, and nobody would read a longer one. */
const MOST_COLUMNS = 120;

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
function runsIn(stretch: Run): Run[] {
  const runs: Run[] = [];
  for (let length = Math.min(stretch.length, MOST_COLUMNS); length >= FEWEST_COLUMNS; length--) {
    for (let from = 0; from + length <= stretch.length; from++)
      if (stretch.length <= MOST_FREE || from < 2 || from + length > stretch.length - 2)
        runs.push(stretch.slice(from, from + length));
  }
  return runs;
}

export function isOfNumbers(run: Run): boolean {
  return run.every(({ expression }) => isNumeric(expression.stack));
}

/** The runs in a stretch, those first that are long and whose columns are alike in size and type. */
export function likeliestIn(stretch: Run): Run[] {
  if (!isOfNumbers(stretch)) return runsIn(stretch);
  const sizeOf = ({ values, open = [] }: Input): number =>
    Math.log2(1 + median([...values, ...open].map((value) => Math.abs(value as number))));
  const sizes = new Map(stretch.map((input) => [input, sizeOf(input)]));
  const oddness = (run: Run): number => {
    const own = run.map((input) => sizes.get(input) as number);
    const stacks = new Set(run.map(({ expression }) => expression.stack));
    return Math.max(...own) - Math.min(...own) + stacks.size - run.length / 2;
  };
  return runsIn(stretch)
    .map((run) => ({ run, odd: oddness(run) }))
    .sort((a, b) => a.odd - b.odd)
    .map(({ run }) => run);
}
