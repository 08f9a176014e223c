import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { dot, type Series } from "./series.ts";

/** Just enough to solve for columns that depend on each other. */
export const LEAST_DAMPING = 1e-14;

/** The normal equations of some columns, each scaled to length 1 so that magnitudes do not matter. */
export class LeastSquares {
  private readonly lengths: readonly number[];
  private readonly products: Matrix;

  constructor(private readonly columns: readonly Series[]) {
    const lengths = columns.map((column) => Math.sqrt(dot(column, column)) || 1);
    this.products = new Matrix(columns.length, columns.length);
    columns.forEach((column, a) => {
      for (let b = 0; b < a; b++) {
        const cosine =
          dot(column, columns[b] as Series) / (lengths[a] as number) / (lengths[b] as number);
        this.products.set(a, b, cosine).set(b, a, cosine);
      }
    });
    this.lengths = lengths;
  }

  /** The coefficients that bring the columns closest to the target, held back by `damping`. */
  solve(target: Series, damping: number = LEAST_DAMPING): number[] | undefined {
    const { columns, lengths } = this;
    const wanted = columns.map((column, at) => dot(column, target) / (lengths[at] as number));
    const solution = this.factored(damping)?.solve(Matrix.columnVector(wanted));
    return solution && lengths.map((length, at) => solution.get(at, 0) / length);
  }

  /** Each coefficient's standard error, if the target's is 1 on every row. */
  deviations(): number[] {
    const { lengths } = this;
    const factored = this.factored(LEAST_DAMPING) ?? this.factored(1e-10);
    const inverse = factored?.solve(Matrix.eye(lengths.length));
    return lengths.map((length, at) => Math.sqrt(inverse?.get(at, at) ?? 0) / length);
  }

  private factored(damping: number): CholeskyDecomposition | undefined {
    const { products, lengths } = this;
    for (let at = 0; at < lengths.length; at++) products.set(at, at, 1 + damping);
    // The library refuses a matrix with NaN in it, as not symmetric.
    if (!products.isSymmetric()) return undefined;
    const factored = new CholeskyDecomposition(products);
    return factored.isPositiveDefinite() ? factored : undefined;
  }
}
