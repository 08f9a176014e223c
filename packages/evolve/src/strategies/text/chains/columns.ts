import { hashOf, isSame } from "../../../data/values.ts";
import { byBits, type Chain, type Column, RIVAL_BITS } from "../terms/chain.ts";

const MOST_CHAINS = 8;

/** One column for each distinct list of values. */
export class Columns {
  private readonly byHash = new Map<number, Column>();

  /** The column with these values. A new one has no chains yet. */
  of(stack: string, values: readonly unknown[]): Column {
    // Thirty bits make a key that V8 need not box. A collision moves on to the next key.
    for (let hash = hashOf(values) >>> 2; ; hash++) {
      const known = this.byHash.get(hash);
      if (known?.stack === stack && isSame(known.values, values)) return known;
      if (known) continue;
      const column = { stack, values, chains: [], bits: Infinity, detour: 0 };
      this.byHash.set(hash, column);
      return column;
    }
  }
}

function isSameChain(a: Chain, b: Chain): boolean {
  return (
    "move" in a &&
    "move" in b &&
    a.bits === b.bits &&
    a.from === b.from &&
    a.move === b.move &&
    a.args === b.args
  );
}

/** Remembers a chain if it is one of the column's cheapest, and tells whether it is the very cheapest. */
export function addChain(column: Column, chain: Chain): boolean {
  if (chain.bits > column.bits + RIVAL_BITS) return false;
  if (column.chains.some((other) => isSameChain(other, chain))) return false;
  column.chains = [...column.chains, chain].sort(byBits).slice(0, MOST_CHAINS);
  if (column.chains[0] !== chain) return false;
  column.bits = chain.bits;
  return true;
}
