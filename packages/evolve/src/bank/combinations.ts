// Rules with their arguments: finding all those of one cost, and their values row by row.
import type { Expression } from "@pushvm/expression";
import type { Meter, Work } from "../data/meter.ts";
import { sizeOf } from "../data/values.ts";
import type { Entry } from "./entry.ts";
import type { Production } from "./productions.ts";

interface Shelves {
  at(stack: string, cost: number): readonly Entry[];
}

const MAX_GROWTH = 1200;
/** In units of work: to keep an entry, to try a production on one row, and for each element that it meets. */
export const WORK = { entry: 90, row: 7, element: 1.2 };

type Visit = (production: Production, args: readonly Entry[]) => number;

/** A production's value on one row. */
export function valueAt(
  { apply, grows }: Production,
  args: readonly Entry[],
  row: number,
): unknown {
  const a = (args[0] as Entry).values[row];
  if (a === undefined || (grows && isLarge(a))) return undefined;
  if (args.length === 1) return apply(a);
  const b = (args[1] as Entry).values[row];
  if (b === undefined || (grows && isLarge(b))) return undefined;
  if (args.length === 2) return apply(a, b);
  const c = (args[2] as Entry).values[row];
  return c === undefined || (grows && isLarge(c)) ? undefined : apply(a, b, c);
}

function isLarge(value: unknown): boolean {
  return typeof value === "number" && Math.abs(value) > MAX_GROWTH;
}

export function repeatsRow(args: readonly Entry[], row: number): boolean {
  for (const { values } of args) if (values[row] !== values[row - 1]) return false;
  return true;
}

export function workAt(args: readonly Entry[], row: number, result: unknown): number {
  return WORK.row + WORK.element * (sizeOf(result) + sizeOf((args[0] as Entry).values[row]));
}

export function expressionOf(production: Production, args: readonly Entry[]): Expression {
  return production.build(...args.map(({ expression }) => expression));
}

function isLiteral({ expression }: Entry): boolean {
  return expression.kind === "literal";
}

/** Visits each production with each list of arguments that brings it to `cost`. A visit gives its work. */
export function* combine(
  shelves: Shelves,
  productions: readonly Production[],
  cost: number,
  meter: Meter,
  visit: Visit,
): Work<void> {
  for (const production of productions) {
    if (cost > (production.maxCost ?? cost)) continue;
    const args: Entry[] = [];
    for (const [firsts = [], seconds, thirds] of shares(
      shelves,
      production.takes,
      cost - production.cost,
    )) {
      if (meter.isSpent) return;
      if (production.commutes && (firsts[0]?.cost ?? 0) < (seconds?.[0]?.cost ?? 0)) continue;
      const isSquare = production.commutes && firsts === seconds;
      for (let i = 0; i < firsts.length; i++) {
        args[0] = firsts[i] as Entry;
        for (let j = isSquare ? i : 0; j < (seconds?.length ?? 1); j++) {
          if (seconds) args[1] = seconds[j] as Entry;
          for (let k = 0; k < (thirds?.length ?? 1); k++) {
            if (thirds) args[2] = thirds[k] as Entry;
            if (args.every(isLiteral) || !meter.spend(visit(production, args))) continue;
            yield;
            if (meter.isSpent) return;
          }
        }
      }
    }
  }
}

/** Each way to share a cost among arguments, as the entries that each could be. */
function* shares(
  shelves: Shelves,
  takes: readonly string[],
  cost: number,
): Generator<(readonly Entry[])[]> {
  const [stack = "", ...others] = takes;
  for (let own = cost; own >= (others.length === 0 ? cost : 1); own--) {
    const entries = shelves.at(stack, own);
    if (entries.length === 0) continue;
    if (others.length === 0) yield [entries];
    else for (const rest of shares(shelves, others, cost - own)) yield [entries, ...rest];
  }
}
