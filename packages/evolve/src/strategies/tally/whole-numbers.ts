// Linear equations whose solution must be whole numbers. Least squares would spread a free choice
// over all the unknowns as fractions; elimination leaves it in one, which is then taken as 0.

/** An equation: how often each unknown occurs, and last their total. */
export type Equation = number[];

const ROUNDING = 1e-6;

/**
 * Gives nothing unless the equations agree, and at least `spare` of them follow from the others and so
 * confirm the solution. Where there is a choice, the first unknowns are 0.
 */
export function solveInWholeNumbers(
  equations: readonly Equation[],
  spare: number,
): number[] | undefined {
  const count = (equations[0]?.length ?? 1) - 1;
  const pivots = new Map<number, Equation>();
  const eliminate = (row: Equation, pivot: Equation, column: number): void => {
    const factor = row[column] as number;
    if (factor === 0) return;
    for (let at = 0; at <= count; at++) (row[at] as number) -= factor * (pivot[at] as number);
  };
  for (const equation of equations) {
    const row = [...equation];
    for (const [column, pivot] of pivots) eliminate(row, pivot, column);
    const column = row.findLastIndex((factor, at) => at < count && Math.abs(factor) > ROUNDING);
    if (column < 0) {
      if (Math.abs(row[count] as number) > 1e3 * ROUNDING) return undefined;
      continue;
    }
    const pivot = row.map((factor) => factor / (row[column] as number));
    for (const other of pivots.values()) eliminate(other, pivot, column);
    pivots.set(column, pivot);
  }
  const solution = Array.from({ length: count }, (_, column) => pivots.get(column)?.[count] ?? 0);
  const isWhole = solution.every((value) => Math.abs(value - Math.round(value)) < 1e3 * ROUNDING);
  const isConfirmed = equations.length - pivots.size >= spare;
  return isWhole && isConfirmed ? solution.map((value) => Math.round(value) + 0) : undefined;
}
