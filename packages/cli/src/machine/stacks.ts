// Duplicates are cheap for the machine, so a stack can stand for far more text than memory holds.
// Nothing here looks at more of it than it shows.

import { grouped, printable } from "../printable.ts";
import type { AnyMachine } from "./machine.ts";

/** How much of one stack to show. Items are added until there are `length` characters or more. */
export interface Allowance {
  readonly items: number;
  readonly itemLength: number;
  readonly length: number;
}

export type Row = readonly [label: string, cells: readonly string[]];

const DATA: Allowance = { items: 100, itemLength: 1000, length: 4000 };
const CODE: Allowance = { items: 10, itemLength: 400, length: 800 };
const ONE_LINE: Allowance = { items: 1, itemLength: 64, length: 64 };
const WIDTH = 80;
/** Longer items, such as vectors, are easier to compare with a line each. */
const MAX_SHORT_ITEM = 24;

export function holdsCode(stack: string): boolean {
  return stack === "CODE" || stack === "EXEC";
}

/** A stack's top items as text, and then a count of the rest. */
export function topItems(machine: AnyMachine, stack: string, allowance: Allowance): string[] {
  const size = machine.size(stack);
  const cells: string[] = [];
  for (let room = allowance.length; room > 0 && cells.length < Math.min(size, allowance.items); ) {
    const text = printable(machine.print(stack, cells.length, allowance.itemLength) as string);
    cells.push(text);
    room -= text.length;
  }
  return cells.length < size ? [...cells, `… ${grouped(size - cells.length)} more`] : cells;
}

/** The stacks that are not empty, top first, with data before code. */
export function stackRows(machine: AnyMachine, { isProgramOnCode = false } = {}): Row[] {
  const allowanceFor = (name: string): Allowance => {
    // Its author knows the program, so it gets less room than code that a run has built.
    if (name === "CODE" && isProgramOnCode) return ONE_LINE;
    return holdsCode(name) ? CODE : DATA;
  };
  return machine.stacks
    .map(({ name }) => name)
    .filter((name) => machine.size(name) > 0)
    .sort((a, b) => Number(holdsCode(a)) - Number(holdsCode(b)))
    .map((name) => [name, topItems(machine, name, allowanceFor(name))]);
}

export function table(rows: readonly Row[]): string {
  if (rows.length === 0) return "(all stacks are empty)";
  const indent = Math.max(...rows.map(([label]) => label.length)) + 2;
  return rows
    .flatMap(([label, cells]) =>
      fill(cells, WIDTH - indent).map((line, index) => (index ? "" : label).padEnd(indent) + line),
    )
    .join("\n");
}

function fill(cells: readonly string[], width: number): readonly string[] {
  if (cells.some((cell) => cell.length > MAX_SHORT_ITEM)) return cells;
  const lines: string[] = [];
  for (const cell of cells) {
    const fits = lines.length > 0 && `${lines.at(-1)}  ${cell}`.length <= width;
    lines.push(fits ? `${lines.pop()}  ${cell}` : cell);
  }
  return lines;
}
