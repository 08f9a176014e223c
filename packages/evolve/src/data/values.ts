// Plain values of any stack: their hashes, sizes and equality.
import type { Goal } from "./task.ts";

const double = new Float64Array(1);
const halves = new Int32Array(double.buffer);
/** Multiplying by this and subtracting again rounds off a float's last 9 bits (Veltkamp's split). */
const SPLITTER = 2 ** 9 + 1;

function mix(hash: number, part: number): number {
  const product = Math.imul(hash ^ part, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** Whole numbers count to their last digit. Others that differ only by the order of operations hash alike. */
function hashOfNumber(value: number): number {
  if (value === (value | 0)) return value | 0;
  const scaled = value * SPLITTER;
  const isKept = Number.isInteger(value) || !Number.isFinite(scaled);
  const rounded = isKept ? value : scaled - (scaled - value);
  if (rounded === (rounded | 0)) return rounded | 0;
  double[0] = rounded;
  return mix(mix(0x5bd1e995, halves[0] as number), halves[1] as number);
}

export function hashOf(value: unknown): number {
  if (typeof value === "number") return hashOfNumber(value);
  if (typeof value === "boolean") return value ? 1 : 0;
  if (value === undefined) return 0x7f4a7c15;
  let hash = 0x1b873593;
  if (typeof value === "string") {
    for (let index = 0; index < value.length; index++) hash = mix(hash, value.charCodeAt(index));
    return hash;
  }
  if (!Array.isArray(value)) return hashOf(JSON.stringify(value));
  for (let index = 0; index < value.length; index++) hash = mix(hash, hashOf(value[index]));
  return hash;
}

/** 52 bits that stand for a column. Two columns that share them are taken to be equal. */
export function fingerprintOf(values: readonly unknown[]): number {
  let [high, low, hash] = [0x2545f491, 0x68e31da4, hashOf(undefined)];
  let previous: unknown;
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (value !== previous) hash = hashOf(value);
    previous = value;
    high = mix(high, hash);
    low = Math.imul((low << 5) | (low >>> 27), 0x85ebca6b) + hash;
  }
  return (high >>> 0) * 2 ** 20 + (mix(low, high) >>> 12);
}

/** How many characters or elements a value has: 0 for a number or a truth value. */
export function sizeOf(value: unknown): number {
  return typeof value === "string" || Array.isArray(value) ? value.length : 0;
}

export function isSame(a: unknown, b: unknown, slack = 0): boolean {
  if (a === b) return true;
  if (typeof a === "number") return typeof b === "number" && Math.abs(a - b) <= slack;
  if (typeof a !== "object" || typeof b !== "object") return false;
  if (!Array.isArray(a) || !Array.isArray(b)) return JSON.stringify(a) === JSON.stringify(b);
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) {
    if (!isSame(a[index], b[index], slack)) return false;
  }
  return true;
}

export function meetsRow(goal: Goal, row: number, value: unknown): boolean {
  return isSame(value, goal.values[row], goal.slack?.[row]);
}

export function meets(goal: Goal, values: readonly unknown[]): boolean {
  return values.every((value, row) => meetsRow(goal, row, value));
}

/** The distinct values of a column with the rows that hold each, the commonest first. */
export function groupsOf(values: readonly unknown[]): { value: unknown; rows: number[] }[] {
  const groups = new Map<unknown, { value: unknown; rows: number[] }>();
  values.forEach((value, row) => {
    const key = typeof value === "object" ? JSON.stringify(value) : value;
    const group = groups.get(key);
    if (group) group.rows.push(row);
    else groups.set(key, { value, rows: [row] });
  });
  return [...groups.values()].sort((a, b) => b.rows.length - a.rows.length);
}

export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** The items in consecutive pieces of these lengths. */
export function cut<Item>(items: readonly Item[], lengths: readonly number[]): Item[][] {
  let end = 0;
  return lengths.map((length) => {
    end += length;
    return items.slice(end - length, end);
  });
}

export function gcd(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : gcd(b, a % b);
}

/** Whether the INTEGER stack can hold it. */
export function isInt32(value: unknown): boolean {
  return value === ((value as number) | 0);
}
