import type { Column } from "@pushvm/core";
import type { Field } from "@pushvm/evolve";
import type { AnyMachine } from "../machine/machine.ts";

/** Turns a row's values into cells through their columns' hooks; `null` stays `null`. */
export function cellWriter(
  fields: readonly Field[],
  machine: AnyMachine,
): (values: readonly unknown[]) => (string | null)[] {
  const columns = fields.map(
    ({ stack }) => machine.stacks.find(({ name }) => name === stack)?.column as Column<unknown>,
  );
  return (values) =>
    columns.map((column, at) => (values[at] === null ? null : column.write(values[at])));
}

const FORMULA_START = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/;
const NUMBER = /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/;
/** A spreadsheet that parts cells at semicolons or tabs sees a cell start here, despite quotes. */
const FORMULA_INSIDE = /(?<=[;\t\n\r])(?=[ "]*(?:[=+@]|-(?!\d+(?:\.\d+)?(?:[;\t\n\r]|$))))/g;

/** A line of CSV in which a spreadsheet finds no formula: `'` goes before what could start one. */
export function csvLine(cells: readonly (string | null)[], escapes = false): string {
  return cells
    .map((cell) => {
      if (cell === null || NUMBER.test(cell)) return cell ?? "";
      const text = escapes ? cell.replaceAll("\n", "\\n") : cell;
      const safe = (FORMULA_START.test(text) ? "'" : "") + text.replace(FORMULA_INSIDE, "'");
      return /[",;\t\r\n]|^ | $|^$/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
    })
    .join(",");
}
