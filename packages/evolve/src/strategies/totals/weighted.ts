// A wanted number may be a weighted sum of two columns, such as a total and a dot product.
import type { Meter, Work } from "../../data/meter.ts";
import { dot } from "../../regression/series.ts";

const MAX_FIRSTS = 40;
/** Of the wanted column's variance, the most that a pair may leave: enough for rounding. */
const MAX_LEFT = 1e-6;

/** What is left of a column without its part along another. */
function without(column: Float64Array, other: Float64Array): Float64Array {
  const weight = dot(column, other) / dot(other, other) || 0;
  return column.map((each, row) => each - weight * (other[row] as number));
}

/** The first pair that leaves next to nothing, by their places. One of the two is among the first few. */
export function* weightedPair(
  columns: readonly Float64Array[],
  goal: Float64Array,
  meter: Meter,
): Work<number[] | undefined> {
  const ones = goal.map(() => 1);
  const wanted = without(goal, ones);
  const centred = columns.map((column) => without(column, ones));
  const squares = centred.map((column) => dot(column, column));
  const most = MAX_LEFT * dot(wanted, wanted);
  for (const [first, column] of centred.slice(0, MAX_FIRSTS).entries()) {
    if (meter.spend((goal.length * columns.length) / 3)) yield;
    if (meter.isSpent) break;
    const rest = without(wanted, column);
    const left = dot(rest, rest);
    const second = centred.findIndex((other, at) => {
      const apart = (squares[at] as number) - dot(other, column) ** 2 / (squares[first] as number);
      return (
        apart > MAX_LEFT * (squares[at] as number) && left - dot(rest, other) ** 2 / apart <= most
      );
    });
    if (second >= 0) return [first, second];
  }
  return undefined;
}
