import type { Column } from "./chain.ts";

const PRIME = 0x01000193;

function mixed(hash: number, value: unknown): number {
  let result = Math.imul(hash ^ 0xffff, PRIME);
  if (Array.isArray(value)) return value.reduce(mixed, result);
  const text = typeof value === "string" ? value : JSON.stringify(value);
  for (let at = 0; at < text.length; at++) result = Math.imul(result ^ text.charCodeAt(at), PRIME);
  return result;
}

export function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object") return false;
  if (!Array.isArray(a) || !Array.isArray(b)) return JSON.stringify(a) === JSON.stringify(b);
  return a.length === b.length && a.every((each, index) => same(each, b[index]));
}

/** One column for each distinct list of values. */
export class Columns {
  private readonly byHash = new Map<number, Column>();

  /** The column with these values. A new one has no chains yet. */
  of(stack: string, values: readonly unknown[]): Column {
    // Thirty bits make a key that V8 need not box. A collision moves on to the next key.
    for (let hash = mixed(stack.length, values) >>> 2; ; hash++) {
      const known = this.byHash.get(hash);
      if (known?.stack === stack && same(known.values, values)) return known;
      if (known) continue;
      const column = { stack, values, chains: [], bits: Infinity, detour: 0 };
      this.byHash.set(hash, column);
      return column;
    }
  }
}
