export type Series = readonly number[];

/** A series with less of its squared length left than this adds nothing to those before it. */
const DEPENDENT = 1e-18;

export function dot(a: Series, b: Series): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += (a[index] as number) * (b[index] as number);
  return sum;
}

/** `series − factor · other` */
export function minus(series: Series, factor: number, other: Series): Series {
  return series.map((value, index) => value - factor * (other[index] as number));
}

function without(series: Series, direction: Series): Series {
  return minus(series, dot(series, direction) / dot(direction, direction), direction);
}

/** The best coefficients for independent columns, and the squared error that they leave. */
export function solve(
  columns: readonly Series[],
  target: Series,
): { coefficients: number[]; squaredError: number } {
  const directions: Series[] = [];
  for (const column of columns) directions.push(directions.reduce(without, column));
  const coefficients = columns.map(() => 0);
  let rest = target;
  for (let index = columns.length - 1; index >= 0; index--) {
    const direction = directions[index] as Series;
    const coefficient = dot(rest, direction) / dot(direction, direction);
    coefficients[index] = coefficient;
    rest = minus(rest, coefficient, columns[index] as Series);
  }
  return { coefficients, squaredError: dot(rest, rest) };
}

/**
 * The indices of a few columns whose weighted sum is within `allowed` squared error of the target.
 * It adds the most helpful column until that holds, and then drops those that it can spare.
 */
export function selectColumns(
  columns: readonly Series[],
  target: Series,
  allowed: number,
  most: number,
): number[] | undefined {
  const lengths = columns.map((column) => dot(column, column));
  let chosen: number[] = [];
  let [remainders, rest] = [columns, target];
  while (dot(rest, rest) > allowed) {
    const gains = remainders.map((remainder, index) => {
      const [length, overlap] = [dot(remainder, remainder), dot(remainder, rest)];
      return length > DEPENDENT * (lengths[index] as number) ? (overlap * overlap) / length : 0;
    });
    const gain = Math.max(...gains);
    if (!(gain > 0) || chosen.length >= most) return undefined;
    const best = gains.indexOf(gain);
    const direction = remainders[best] as Series;
    chosen.push(best);
    rest = without(rest, direction);
    remainders = remainders.map((remainder) => without(remainder, direction));
  }
  for (const spare of [...chosen]) {
    const others = chosen.filter((index) => index !== spare);
    const { squaredError } = solve(
      others.map((index) => columns[index] as Series),
      target,
    );
    if (squaredError <= allowed) chosen = others;
  }
  return chosen.sort((a, b) => a - b);
}
