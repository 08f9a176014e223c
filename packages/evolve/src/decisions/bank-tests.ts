// The tests that a bank offers a tree: its own truth values, and sets that are read off the rows.

import { call, literal } from "@pushvm/expression";
import type { Bank } from "../bank/bank.ts";
import { type Entry, isTotal } from "../bank/entry.ts";
import { type Puzzle, rowsOf } from "../bank/puzzle.ts";
import { collectorOf } from "../bank/toolkit.ts";
import { isNumeric } from "../data/dataset.ts";
import { gcd, groupsOf, isSame } from "../data/values.ts";
import { literalBits } from "../price/constants.ts";
import { INSTRUCTION_BITS } from "../price/usage.ts";
import type { Leaf, Test } from "./parts.ts";
import { countOf, has, membersOf, type RowSet, rowsWhere } from "./row-set.ts";
import type { Measure } from "./thresholds.ts";

const MAX_KEYS = 12;
const MAX_MEASURES = 40;

export function bankTests(puzzle: Puzzle, bank: Bank): Test[] {
  const count = rowsOf(puzzle);
  const entries = bank.all("BOOLEAN");
  puzzle.meter.charge(entries.length * (20 + count));
  return entries.map(({ expression, values, cost }) => ({
    expression,
    bits: 2 * cost,
    rows: rowsWhere(count, (row) => values[row] === true),
    domain: values.includes(undefined)
      ? rowsWhere(count, (row) => values[row] !== undefined)
      : undefined,
  }));
}

/** The bank's cheapest columns that are worth comparing with a constant. */
export function keysOf(bank: Bank): Entry[] {
  return bank.stacks
    .filter((stack) => stack !== "BOOLEAN")
    .flatMap((stack) =>
      bank
        .all(stack)
        .filter(({ expression }) => expression.kind !== "literal")
        .slice(0, isNumeric(stack) ? MAX_MEASURES : MAX_KEYS),
    );
}

/** The cheapest numbers, to compare with one another. The bank may have had no room for that. */
export function comparablesIn(keys: readonly Entry[]): Measure[] {
  return keys
    .filter((key) => isNumeric(key.expression.stack) && isTotal(key))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MAX_KEYS)
    .map((key) => ({ ...key, bits: 2 * key.cost }));
}

function comparison(key: Entry, symbol: string, value: unknown, { language }: Puzzle): Test[] {
  const { expression, values, cost } = key;
  const operation = language.operations.get(`${expression.stack}.${symbol}`);
  if (!operation) return [];
  const { apply } = operation;
  return [
    {
      expression: call(operation, expression, literal(expression.stack, value)),
      bits: 2 * cost + INSTRUCTION_BITS + literalBits(value),
      rows: rowsWhere(
        values.length,
        (row) => values[row] !== undefined && apply(values[row], value) === true,
      ),
    },
  ];
}

/** For each piece, whether the key is one of the values on which that piece is always right. */
function memberships(key: Entry, rows: number[], pieces: readonly Leaf[], puzzle: Puzzle): Test[] {
  const { expression, values, cost } = key;
  const groups = groupsOf(rows.map((row) => values[row]));
  const kit = collectorOf(expression.stack, puzzle.language);
  return pieces.flatMap((piece) => {
    const members = groups
      .filter((group) => group.rows.every((at) => has(piece.rows, rows[at] as number)))
      .map(({ value }) => value);
    if (members.length === 0) return [];
    const commonest = comparison(key, "=", members[0], puzzle);
    if (members.length === 1 || !kit?.contains || isNumeric(kit.element)) return commonest;
    const set = kit.collect(members.sort());
    return [
      ...commonest,
      {
        expression: call(kit.contains, literal(kit.stack, set), expression),
        bits: 2 * cost + INSTRUCTION_BITS + literalBits(set),
        rows: rowsWhere(values.length, (row) =>
          members.some((member) => isSame(member, values[row])),
        ),
      },
    ];
  });
}

/** Whether the key is a multiple of what it is a multiple of wherever one piece is right. */
function divisibilities(
  key: Entry,
  rows: number[],
  pieces: readonly Leaf[],
  puzzle: Puzzle,
): Test[] {
  return pieces.flatMap((piece) => {
    const values = rows
      .filter((row) => has(piece.rows, row))
      .map((row) => key.values[row] as number);
    const divisor = values.reduce(gcd, 0);
    return divisor > 1 && values.length > 2 ? comparison(key, "ISMULTIPLE", divisor, puzzle) : [];
  });
}

export function testsFor(
  set: RowSet,
  keys: readonly Entry[],
  pieces: readonly Leaf[],
  puzzle: Puzzle,
): Test[] {
  const rows = membersOf(set);
  puzzle.meter.charge(keys.length * (8 * countOf(set) + pieces.length * rowsOf(puzzle)));
  return keys
    .filter((key) => isTotal(key) || rows.every((row) => key.values[row] !== undefined))
    .flatMap((key) => [
      ...(key.expression.stack === "INTEGER" ? divisibilities(key, rows, pieces, puzzle) : []),
      ...memberships(key, rows, pieces, puzzle),
    ]);
}
