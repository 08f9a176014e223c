/** A vector, reduced to what a small picture can show. */
export interface Plot {
  readonly length: number;
  readonly min: number;
  readonly max: number;
  /** The least and the greatest element of each stretch, so that no spike is lost. */
  readonly columns: readonly (readonly [low: number, high: number])[];
}

const MAX_COLUMNS = 96;

export function plotOf(vector: readonly (number | boolean)[]): Plot {
  const { length } = vector;
  const width = Math.min(length, MAX_COLUMNS);
  const columns = Array.from({ length: width }, (_, column) => {
    const end = Math.floor(((column + 1) * length) / width);
    let low = Number.POSITIVE_INFINITY;
    let high = Number.NEGATIVE_INFINITY;
    for (let index = Math.floor((column * length) / width); index < end; index++) {
      low = Math.min(low, Number(vector[index]));
      high = Math.max(high, Number(vector[index]));
    }
    return [low, high] as const;
  });
  return { length, min: Math.min(...columns.flat()), max: Math.max(...columns.flat()), columns };
}
