// Ratios of polynomials. `y = P / (1 + Q)` is linear once it is written `y = P - y · Q`.
import type { Sample } from "../../../regression/fit/sample.ts";
import { BRACKETS } from "../../../regression/formula/curves.ts";
import { applied, fixed, free, ONE, type Sum } from "../../../regression/formula/formula.ts";
import type { Monomial } from "../../../regression/parts/parts.ts";
import { polynomialTerms } from "../../../regression/parts/polynomials.ts";
import { solved } from "../../../regression/seeds/sums.ts";
import { addScaled, type Series } from "../../../regression/series.ts";

/** Above and below. */
const DEGREES = [
  [1, 1],
  [1, 2],
  [2, 1],
  [2, 2],
  [3, 3],
] as const;
const MOST_TERMS = 12;
const PASSES = 4;

function ratioOf(above: readonly Monomial[], below: readonly Monomial[], sample: Sample): Sum {
  const { target } = sample;
  const columns = [
    ...above.map(({ values }) => values),
    ...below.map(({ values }) => sample.product(values, target)),
  ];
  let { weights } = sample;
  let scales: number[] = [];
  // That form multiplies each error by the denominator, so the next pass divides by the last one.
  for (let pass = 0; pass < PASSES; pass++) {
    scales = solved(columns, weights, sample.product(target, weights), sample);
    const denominator = below.reduce<Series>(
      (total, { values }, at) => addScaled(total, -(scales[above.length + at] as number), values),
      sample.blank().fill(1),
    );
    weights = sample.weights.map((weight, row) => weight / Math.abs(denominator[row] as number));
  }
  const top = above.map(({ factors }, at) => free(scales[at] as number, factors));
  const bottom = below.map(({ factors }, at) =>
    free(-(scales[above.length + at] as number), factors),
  );
  return [fixed(1, [applied(BRACKETS, top), applied(BRACKETS, [ONE, ...bottom], -1)])];
}

export function ratiosOf(sample: Sample): Sum[] {
  if (sample.inputs.length > MOST_TERMS / 2 || sample.isSwitch.includes(true)) return [];
  return DEGREES.flatMap((degrees) => {
    const [above = [], below = []] = degrees.map((degree) => polynomialTerms(sample, degree, [1]));
    const count = above.length + below.length - 1;
    return count <= Math.min(MOST_TERMS, sample.rows / 4)
      ? [ratioOf(above, below.slice(1), sample)]
      : [];
  });
}
