import type { Column, Constant } from "../plugin/column.ts";
import { FLOAT_WORD, INTEGER_WORD } from "../plugin/words.ts";
import { columnMargin, isArithmeticNoise } from "./float-margin.ts";

const MAX_CONSTANTS = 8;

/** The values that fill a twentieth of a column or more, commonest first. */
function recurring(stack: string, values: readonly number[]): Constant[] {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts]
    .filter(([, count]) => count >= Math.max(2, values.length / 20))
    .sort(([, a], [, b]) => b - a)
    .slice(0, MAX_CONSTANTS)
    .map(([value]) => ({ stack, value }));
}

function named(stack: string, operations: string): string[] {
  return operations.split(" ").map((operation) => `${stack}.${operation}`);
}

export const integerColumn: Column<number> = {
  read(cell) {
    const value = INTEGER_WORD.test(cell.trim()) ? Number(cell) : Number.NaN;
    return value === (value | 0) ? value | 0 : undefined;
  },
  write: String,
  error: (actual, expected) => Math.abs(actual - expected),
  constants: (values) => recurring("INTEGER", values),
  staples: named("INTEGER", "+ - * / % MIN MAX < > = DUP SWAP"),
};

export const floatColumn: Column<number> = {
  read(cell) {
    const value = FLOAT_WORD.test(cell.trim()) ? Number(cell) : Number.NaN;
    return Number.isFinite(value) ? value + 0 : undefined;
  },
  write: (value) =>
    Number.isInteger(value) && Math.abs(value) < 1e21 ? `${value}.0` : String(value),
  error(actual, expected, tolerance = 0) {
    const distance = Math.abs(actual - expected);
    return isArithmeticNoise(distance - tolerance, expected) ? 0 : distance;
  },
  tolerance: columnMargin,
  constants: (values) => recurring("FLOAT", values),
  staples: named("FLOAT", "+ - * / DUP SQRT FROMINTEGER"),
  continuous: true,
};

const BOOLEAN_CELLS = new Map([
  ["TRUE", true],
  ["FALSE", false],
]);

export const booleanColumn: Column<boolean> = {
  read: (cell) => BOOLEAN_CELLS.get(cell.trim().toUpperCase()),
  write: String,
  error: (actual, expected) => (actual === expected ? 0 : 1),
  constants: () => [],
  staples: ["EXEC.IF", ...named("BOOLEAN", "AND OR")],
};
