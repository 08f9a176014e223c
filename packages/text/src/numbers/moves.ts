// What people do to a number before they write it: round it, scale it, or name the range that holds it.
import type { Move } from "@pushvm/core";

const STEPS = [100, 10, 1000, 1, 5, 0.5, 50, 0.01, 0.1, 0.05, 0.25, 25, 20, 500, 1e4, 2, 15];
const DIVISORS = [1000, 100, 1e6, 1e9, 1024, 2 ** 20, 60, 10, 7, 24, 12];
const FACTORS = [100, 1000, 60, 10];
/** For ranges that do not start at a multiple of their step. */
const OFFSET_BITS = 3;

const tidy = (x: number): number => Number(x.toPrecision(12));

function move(operation: string, constant: number, bits: number, next?: readonly Move[]): Move {
  return { instruction: `FLOAT.${operation}`, args: [constant], bits, next };
}

function shift(by: number, bits: number, next?: readonly Move[]): Move {
  return move(by < 0 ? "-" : "+", tidy(Math.abs(by)), bits, next);
}

function divisorOf(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : divisorOf(b, a % b);
}

/** The last decimal place that the numbers use. */
function unitOf(numbers: readonly number[]): number {
  const places = [0, 1, 2, 3].find((count) => numbers.every((x) => Number(x.toFixed(count)) === x));
  return 10 ** -(places ?? 4);
}

/** The steps that the answers show: what their numbers differ by, and how wide their ranges are. */
function stepsIn(seen: readonly (readonly number[])[], unit: number): number[] {
  const [lows = [], highs = []] = seen.map((column) => column.map((x) => Math.round(x / unit)));
  const width = Math.abs((highs[0] ?? Number.NaN) - (lows[0] ?? 0));
  const gaps = lows.map((low) => low - (lows[0] ?? 0));
  const steps = [width, width + 1, lows.reduce(divisorOf, 0), gaps.reduce(divisorOf, 0)];
  return [...new Set(steps.filter((step) => step > 1).map((step) => tidy(step * unit)))];
}

/** The three ways to round, each with the moves to the other end of its range. */
function roundings(step: number, unit: number, bits: number, offset = 0): Move[] {
  const ends = (shifts: readonly number[], own: number): Move[] => {
    const moves = shifts.filter(Boolean).map((by, rank) => shift(by, own + rank / 4));
    return offset === 0 ? moves : [shift(offset, -4, moves)];
  };
  return [
    move("ROUNDTO", step, bits, ends([step / 2, -step / 2], 0)),
    move("FLOORTO", step, bits, ends([step, step - unit], -2)),
    move("CEILTO", step, bits, ends([-step, unit - step], -2)),
  ];
}

export function numberMoves(seen: readonly (readonly number[])[]): Move[] {
  const unit = unitOf(seen.flat());
  const shown = stepsIn(seen, unit);
  const [first = 0] = seen[0] ?? [];
  const spelled = (step: number): number => Math.max(2, 1.5 * Math.log2(step / unit));
  // Two numbers lie on some grid or other. A range, or a third number, is evidence.
  const grids = seen.length > 1 || new Set(seen[0]).size > 2 ? shown : [];
  const cuts = [1, 0.1, 0.01].flatMap((step) => [
    move("FLOORTO", step, 1),
    move("CEILTO", step, 1),
  ]);
  return [
    ...STEPS.flatMap((step, rank) =>
      roundings(step, unit, Math.log2(1 + rank) / (shown.includes(step) ? 2 : 1)),
    ),
    ...shown
      .filter((step) => !STEPS.includes(step))
      .flatMap((step) => roundings(step, unit, 1 + spelled(step))),
    ...grids.flatMap((step) => {
      const offset = tidy(first - step * Math.floor(tidy(first / step)));
      return offset === 0
        ? []
        : [
            shift(
              -offset,
              OFFSET_BITS,
              roundings(step, unit, STEPS.includes(step) ? 1 : spelled(step), offset),
            ),
          ];
    }),
    ...DIVISORS.map((divisor, rank) => move("/", divisor, Math.log2(1 + rank), cuts)),
    ...FACTORS.map((factor, rank) => move("*", factor, Math.log2(1 + rank))),
    ...[2, 3, 1, 4].map((digits, rank) => move("ROUNDDIGITS", digits, Math.log2(1 + rank))),
    ...["FLOAT.ABS", "FLOAT.NEGATE", "INTEGER.FROMFLOAT"].map((instruction) => ({
      instruction,
      args: [],
      bits: 1,
    })),
  ];
}
