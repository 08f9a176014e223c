import { minus, type Series, solve } from "./least-squares.ts";

const MAX_DENOMINATOR = 60;

function roundedTo(value: number, digits: readonly number[]): number[] {
  return digits.map((count) => Number(value.toPrecision(count)));
}

/** What a person may have meant by a measured value, the simplest first. */
function simpleNeighbours(value: number): number[] {
  const fractions = [3, 6, 7, 9, 12, MAX_DENOMINATOR].map(
    (under) => Math.round(value * under) / under,
  );
  return [
    ...roundedTo(value, [1, 2, 3]),
    ...fractions,
    ...roundedTo(value, [4, 5, 6, 7, 8, 9, 10, 12]),
  ];
}

/** The simplest coefficients that fit about as well as the best ones, give or take `noise`. */
export function simpleCoefficients(
  columns: readonly Series[],
  target: Series,
  noise: number,
): number[] {
  const [column, ...others] = columns;
  if (!column) return [];
  const { coefficients, squaredError } = solve(columns, target);
  const best = coefficients[0] as number;
  // About three standard errors.
  const allowed = squaredError * (1 + 9 / (target.length - columns.length)) + noise;
  const fits = (value: number): boolean =>
    solve(others, minus(target, value, column)).squaredError <= allowed;
  const chosen = simpleNeighbours(best).find(fits) ?? best;
  return [chosen, ...simpleCoefficients(others, minus(target, chosen, column), noise)];
}

/** The least integer that makes all the values whole, if there is a small one. */
export function commonDenominator(values: readonly number[]): number | undefined {
  for (let under = 1; under <= MAX_DENOMINATOR; under++) {
    if (values.every((value) => Math.abs(value * under - Math.round(value * under)) < 1e-6)) {
      return under;
    }
  }
  return undefined;
}
