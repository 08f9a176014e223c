// Linear least squares, by Gram-Schmidt: each column is split into its shares of the earlier columns'
// directions, and a new direction. That keeps twice the digits that the normal equations would.
import { addScaled, dot, type Series } from "./series.ts";

/** Just enough to solve for columns that depend on each other. */
export const LEAST_DAMPING = 1e-14;
/** A column with less than this share of its squared length left lies in the span of the others. */
const SPANNED = 1e-22;
/** With less than this share left, rounding errors are a real part of it, and a second pass removes them. */
const CANCELLED = 1e-4;

/** What is left of a vector, apart from some directions of length 1. It is changed in place. */
export function apartFrom(
  vector: Series,
  directions: readonly Series[],
  shares?: number[],
): Series {
  for (let pass = 0; pass < 2; pass++) {
    let removed = 0;
    for (let at = 0; at < directions.length; at++) {
      const direction = directions[at] as Series;
      const share = dot(vector, direction);
      addScaled(vector, -share, direction);
      removed += share * share;
      if (shares) shares[at] = (shares[at] ?? 0) + share;
    }
    if (!(dot(vector, vector) < CANCELLED * removed)) break;
  }
  return vector;
}

/** Turns a column into a further direction of length 1, unless the others span it. */
export function directionOf(
  column: Series,
  others: readonly Series[],
  shares?: number[],
): Series | undefined {
  const before = dot(column, column);
  const after = dot(apartFrom(column, others, shares), column);
  if (!(after > before * SPANNED)) return undefined;
  const length = Math.sqrt(after);
  for (let row = 0; row < column.length; row++) column[row] = (column[row] as number) / length;
  shares?.push(length);
  return column;
}

/** Rotates two equations so that the second loses its term at `at`. */
function rotate(kept: number[], cleared: number[], at: number): void {
  const [a, b] = [kept[at] as number, cleared[at] as number];
  if (b === 0) return;
  const length = Math.sqrt(a * a + b * b);
  for (let term = at; term < kept.length; term++) {
    const upper = kept[term] as number;
    const lower = cleared[term] as number;
    kept[term] = (a * upper + b * lower) / length;
    cleared[term] = (a * lower - b * upper) / length;
  }
}

function backSubstituted(triangle: readonly number[][], wanted: readonly number[]): number[] {
  const solution = [...wanted];
  for (let at = solution.length - 1; at >= 0; at--) {
    const equation = triangle[at] as number[];
    let rest = wanted[at] as number;
    for (let term = at + 1; term < solution.length; term++) {
      rest -= (equation[term] as number) * (solution[term] as number);
    }
    solution[at] = rest / (equation[at] as number);
  }
  return solution;
}

/** Some columns, ready to be fitted to any target. Each counts as of length 1, so units do not matter. */
export class LeastSquares {
  /** Of length 1 and at right angles. They span what the columns do. */
  readonly directions: Series[] = [];
  private readonly lengths: number[] = [];
  /** For each column, how much of it lies along each direction. */
  private readonly shares: number[][] = [];

  /** It overwrites the columns. */
  constructor(columns: readonly Series[]) {
    for (const column of columns) {
      const shares: number[] = [];
      this.lengths.push(Math.sqrt(dot(column, column)) || 1);
      const direction = directionOf(column, this.directions, shares);
      if (direction) this.directions.push(direction);
      this.shares.push(shares);
    }
  }

  /** The coefficients that bring the columns closest to the target, held back by `damping`. */
  solve(target: Series, damping: number = LEAST_DAMPING): number[] | undefined {
    const wanted: number[] = [];
    apartFrom(target.slice(), this.directions, wanted);
    const triangle = this.triangle(damping, wanted);
    const scaled = backSubstituted(
      triangle,
      triangle.map((equation) => equation.at(-1) as number),
    );
    const solution = this.lengths.map((length, at) => (scaled[at] as number) / length);
    return solution.every(Number.isFinite) ? solution : undefined;
  }

  /** Each coefficient's standard error, if the target's is 1 on every row. */
  deviations(damping: number = LEAST_DAMPING): number[] {
    const { lengths } = this;
    const triangle = this.triangle(damping, []);
    const inverse = lengths.map((_, unit) =>
      backSubstituted(
        triangle,
        lengths.map((_, at) => Number(at === unit)),
      ),
    );
    return lengths.map(
      (length, at) => Math.hypot(...inverse.map((column) => column[at] as number)) / length || 0,
    );
  }

  /** An equation for each coefficient that reads no earlier one, with its right side last. */
  private triangle(damping: number, wanted: readonly number[]): number[][] {
    const { lengths, shares } = this;
    const triangle = lengths.map((_, at) => {
      const equation = new Array<number>(lengths.length + 1).fill(0);
      equation[at] = Math.sqrt(damping);
      return equation;
    });
    for (let direction = 0; direction < this.directions.length; direction++) {
      const equation = shares.map((each, at) => (each[direction] ?? 0) / (lengths[at] as number));
      equation.push(wanted[direction] ?? 0);
      for (let at = direction; at < triangle.length; at++) {
        rotate(triangle[at] as number[], equation, at);
      }
    }
    return triangle;
  }
}
