// A wanted number is `a + b` if the wanted column less `a` is in the bank, and so on. That finds
// expressions twice the size of the bank's.

import { call, type Expression, literal } from "@pushvm/expression";
import type { Bank } from "../../bank/bank.ts";
import { type Entry, isTotal } from "../../bank/entry.ts";
import type { Puzzle } from "../../bank/puzzle.ts";
import { isNumeric } from "../../data/dataset.ts";
import type { Work } from "../../data/meter.ts";
import { gcd } from "../../data/values.ts";

type Column = readonly number[];
type Write = (symbol: string, a?: Expression, b?: Expression) => Expression | undefined;

interface Inverse {
  readonly symbol: string;
  /** Whether the known part is the first argument. */
  readonly isFirst: boolean;
  readonly rest: (wanted: number, known: number) => number;
}

const INVERSES: readonly Inverse[] = [
  { symbol: "+", isFirst: true, rest: (wanted, known) => wanted - known },
  { symbol: "-", isFirst: true, rest: (wanted, known) => known - wanted },
  { symbol: "-", isFirst: false, rest: (wanted, known) => wanted + known },
  { symbol: "*", isFirst: true, rest: (wanted, known) => wanted / known },
  { symbol: "/", isFirst: true, rest: (wanted, known) => known / wanted },
  { symbol: "/", isFirst: false, rest: (wanted, known) => wanted * known },
];
const MAX_FOUND = 24;
/** Two constants can be made to fit so few rows. */
const MIN_ROWS_FOR_CONSTANTS = 4;

function integer(value: number): Expression | undefined {
  return value === (value | 0) ? literal("INTEGER", value | 0) : undefined;
}

function plus(term: Expression | undefined, offset: number, write: Write): Expression | undefined {
  return offset === 0 ? term : write(offset < 0 ? "-" : "+", term, integer(Math.abs(offset)));
}

/** `factor * known + offset`. */
function asLine(wanted: Column, known: Entry, write: Write): Expression | undefined {
  const xs = known.values as Column;
  const [x = 0, y = 0] = [xs[0], wanted[0]];
  const other = xs.findIndex((each) => each !== x);
  const factor = ((wanted[other] as number) - y) / ((xs[other] as number) - x);
  const offset = y - factor * x;
  if (!factor || !xs.every((each, row) => factor * each + offset === wanted[row])) return undefined;
  if (factor === -1) return write("-", integer(offset), known.expression);
  const scaled = factor === 1 ? known.expression : write("*", integer(factor), known.expression);
  return plus(scaled, offset, write);
}

/** `known mod m + offset`: the differences from the wanted column then agree modulo m. */
function asRemainder(wanted: Column, known: Entry, write: Write): Expression | undefined {
  const xs = known.values as Column;
  const gap = (wanted[0] as number) - (xs[0] as number);
  let modulus = 0;
  for (let row = 1; row < xs.length && modulus !== 1; row++) {
    modulus = gcd(modulus, (wanted[row] as number) - (xs[row] as number) - gap);
  }
  if (modulus < 2 || Math.max(...wanted) - Math.min(...wanted) >= modulus) return undefined;
  const offset = (wanted[0] as number) - ((((xs[0] as number) % modulus) + modulus) % modulus);
  return plus(write("%", known.expression, integer(modulus)), offset, write);
}

/** Pairs each of the bank's newest entries with all the others. The results still need checking. */
export function* undoArithmetic({ goal, language, meter }: Puzzle, bank: Bank): Work<Expression[]> {
  const { stack } = goal;
  if (!isNumeric(stack)) return [];
  const wanted = goal.values as Column;
  const write: Write = (symbol, a, b) => {
    const operation = language.operations.get(`${stack}.${symbol}`);
    if (!operation || !a || !b) return undefined;
    // People write the constant of a sum last.
    return symbol === "+" && a.kind === "literal" ? call(operation, b, a) : call(operation, a, b);
  };
  const fitsConstants = stack === "INTEGER" && wanted.length >= MIN_ROWS_FOR_CONSTANTS;
  const found: (Expression | undefined)[] = [];
  const rests = [...wanted];
  for (const known of bank.at(stack, bank.reached)) {
    if (meter.spend(40 + 5 * wanted.length)) yield;
    if (meter.isSpent || found.length > MAX_FOUND) break;
    if (!isTotal(known)) continue;
    for (const { symbol, isFirst, rest } of INVERSES) {
      for (let row = 0; row < rests.length; row++) {
        rests[row] = rest(wanted[row] as number, known.values[row] as number);
      }
      const [a, b] = [known.expression, bank.find(stack, rests)?.expression];
      if (b) found.push(isFirst ? write(symbol, a, b) : write(symbol, b, a));
    }
    const fitted =
      fitsConstants && (asLine(wanted, known, write) ?? asRemainder(wanted, known, write));
    if (fitted) found.push(fitted);
  }
  return found.filter((each) => each !== undefined);
}
