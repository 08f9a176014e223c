// The functions that work out a context in an exported module, each from whole columns. Only the first
// line of a helper may name types, so each line that needs one is a function.
import type { Context } from "../context/context.ts";

const IS_EMPTY = `function isEmptyCell(cell: unknown): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "");
}`;

export const LOOSE_KEY: readonly string[] = [
  IS_EMPTY,
  String.raw`function looseKey(cell: unknown): string | null {
  return isEmptyCell(cell) ? null : String(cell).normalize().trim().replace(/\s+/g, " ").toLowerCase();
}`,
];

const PLACES = `function placesByKey(keys: readonly (string | null)[], places: Map<string | null, number[]>): Map<string | null, number[]> {
  for (const [at, key] of keys.entries()) {
    if (key !== null && !places.get(key)?.push(at)) places.set(key, [at]);
  }
  return places;
}`;

const BY_GROUP = `function byGroup<In, Out>(cells: readonly (In | null | undefined)[], groups: readonly unknown[] | null, work: Work<In, Out>): (Out | null)[] {
  const results = Array(cells.length).fill(null);
  const keys = cells.map((_, at) => (groups ? looseKey(groups[at]) : "all"));
  for (const places of placesByKey(keys, new Map()).values()) {
    const values = work(places.map((at) => (isEmptyCell(cells[at]) ? null : (cells[at] ?? null))));
    for (const [index, at] of places.entries()) results[at] = values[index];
  }
  return results;
}`;

/** The type that `byGroup` names. */
export const WORK = "type Work<In, Out> = (cells: (In | null)[]) => (Out | null)[];";

const ADD = `function addDecimals(sum: number, cell: number | null): number {
  // A sum of amounts stays the decimal that it is on paper.
  const exact = sum + (cell ?? 0);
  return Number.isInteger(exact) ? exact : Number(exact.toPrecision(15));
}`;

const ofNumbers = (name: string, ...lines: string[]): string =>
  `function ${name}(cells: (number | null)[]): (number | null)[] {\n${lines.map((line) => `  ${line}\n`).join("")}}`;
const NUMBERS = "const numbers = cells.flatMap((cell) => cell ?? []);";
const summary = (name: string, value: string): string =>
  ofNumbers(name, NUMBERS, `const result = ${value};`, "return cells.map(() => result);");
const extreme = (name: string, pick: string): string =>
  summary(name, `numbers.length > 0 ? numbers.reduce((a, b) => Math.${pick}(a, b)) : null`);

const COUNTING = `function rowNumbers(cells: unknown[]): number[] {
  return cells.map((_, at) => at + 1);
}`;

const LOOKUP = `function lookUp<Value>(values: readonly Value[], keys: Pair[], band: Pair | null, otherwise: Value | null): (Value | null)[] {
  // Keys match exactly, or else but for case and spaces.
  const [exact, loose] = [String, looseKey].map((spell) => {
    const keyOf = (side = 0, at = 0) => JSON.stringify(keys.map((pair) => spell(pair[side]?.[at])));
    const places = placesByKey(values.map((_, at) => keyOf(0, at)), new Map());
    return (row = 0) => places.get(keyOf(1, row));
  });
  const pairs = band ? [...keys, band] : keys;
  return Array.from(pairs[0][1], (_, row) => {
    if (pairs.some(([, ours]) => isEmptyCell(ours[row]))) return null;
    const places = exact(row) ?? loose(row) ?? [];
    const at = band ? places.filter((each) => Number(band[0][each] ?? NaN) <= Number(band[1][row])).pop() : places[0];
    return at === undefined ? otherwise : isEmptyCell(values[at]) ? null : values[at];
  });
}`;

/** The type that `lookUp` names: a column of the table, and the one of the rows that it is compared with. */
export const PAIR = "type Pair = readonly [readonly unknown[], readonly unknown[]];";

const grouped = (...helpers: string[]): string[] => [...LOOSE_KEY, PLACES, BY_GROUP, ...helpers];

/** For each kind, what it needs. The last is the one to call. */
export const CONTEXT_HELPERS: Readonly<Record<Context["kind"], readonly string[]>> = {
  lookup: [...LOOSE_KEY, PLACES, LOOKUP],
  previous: grouped(),
  lastFilled: grouped(`function lastFilled<Value>(cells: (Value | null)[]): (Value | null)[] {
  for (let at = 1; at < cells.length; at++) cells[at] = cells[at] ?? cells[at - 1];
  return cells;
}`),
  rowNumber: grouped(COUNTING),
  runningCount: grouped(COUNTING),
  count: grouped(`function rowCounts(cells: unknown[]): number[] {
  return cells.map(() => cells.length);
}`),
  runningSum: grouped(
    ADD,
    ofNumbers(
      "runningSums",
      "let sum = 0;",
      "return cells.map((cell) => (sum = addDecimals(sum, cell)));",
    ),
  ),
  total: grouped(ADD, summary("totals", "numbers.reduce(addDecimals, 0)")),
  average: grouped(
    ADD,
    summary(
      "averages",
      "numbers.length > 0 ? numbers.reduce(addDecimals, 0) / numbers.length : null",
    ),
  ),
  largest: grouped(extreme("largestOfAll", "max")),
  smallest: grouped(extreme("smallestOfAll", "min")),
  rank: grouped(
    ofNumbers(
      "ranks",
      NUMBERS,
      "const places = new Map(numbers.sort((a, b) => a - b).map((number, at) => [number, numbers.length - at]));",
      "return cells.map((cell) => places.get(cell ?? NaN) ?? null);",
    ),
  ),
};
