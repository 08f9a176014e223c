// Errors of measurement do not follow an input. Where residuals or outliers do, the formula lacks a part.
import type { Series } from "../regression/series.ts";

export interface Along {
  readonly name: string;
  readonly values: Series;
}

/** A correlation between neighbours must be this large to matter, and so many deviations from chance. */
const [ALIKE, UNLIKELY] = [0.3, 3.3];
const FEWEST_IN_A_CLUSTER = 3;

/** Ties are shuffled, since the table may be sorted by its output. */
function orderOf({ values }: Along): number[] {
  const tie = (row: number): number => Math.sin(row * row);
  return [...values.keys()].sort(
    (a, b) => (values[a] as number) - (values[b] as number) || tie(a) - tie(b),
  );
}

/** The correlation of each residual with the next along an input. For noise it is near 0. */
function serialCorrelation(residuals: Series, input: Along): number {
  const sorted = orderOf(input).map((row) => residuals[row] as number);
  const lagged = sorted.reduce((total, each, at) => total + each * (sorted[at - 1] ?? 0), 0);
  return lagged / sorted.reduce((total, each) => total + each * each, 0) || 0;
}

export function residualDoubt(residuals: Series, inputs: readonly Along[]): string | undefined {
  const bound = Math.max(ALIKE, UNLIKELY / Math.sqrt(residuals.length));
  const followed = inputs.find((input) => serialCorrelation(residuals, input) > bound);
  return (
    followed &&
    `The residuals are not noise: they rise and fall with ${followed.name}. The formula lacks a part, and its standard errors are too small.`
  );
}

/** `sides` has 1 for an outlier above the formula, -1 for one below, and 0 for any other row. */
export function outlierDoubt(sides: Series, inputs: readonly Along[]): string | undefined {
  const share = sides.filter(Boolean).length / sides.length / 2;
  for (const input of share > 0 ? inputs : []) {
    const order = orderOf(input);
    for (let first = 0, end = 1; first < order.length; first = end++) {
      const side = sides[order[first] as number];
      while (end < order.length && sides[order[end] as number] === side) end++;
      // Among many outliers, chance puts a few side by side.
      if (!side || end - first < FEWEST_IN_A_CLUSTER || sides.length * share ** (end - first) > 0.3)
        continue;
      const [from, to] = [first, end - 1].map((at) => input.values[order[at] as number]);
      return `${end - first} rows that do not fit are neighbours, all ${side > 0 ? "above" : "below"} the formula, with ${input.name} from ${from} to ${to}. That looks like a real feature, such as a peak, and not like mistakes.`;
    }
  }
  return undefined;
}
