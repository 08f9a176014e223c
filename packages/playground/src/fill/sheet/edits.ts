import { type Choices, withChoices } from "../../rules/choices.ts";
import {
  hasHeading,
  isEmpty,
  isMostlyEmpty,
  type Sheet,
  type Source,
  type Target,
  targetAt,
} from "./sheet.ts";

/** A block of cells, by rows. The sheet grows to hold it. */
interface CellsEdit {
  readonly kind: "cells";
  readonly row: number;
  readonly column: number;
  readonly block: readonly (readonly string[])[];
}

/** One step of Undo. Edits are what the browser keeps, so a kind never changes its meaning. */
export type Edit =
  | CellsEdit
  | { readonly kind: "heading"; readonly column: number; readonly name: string }
  | { readonly kind: "add column" }
  | { readonly kind: "row"; readonly row: number; readonly isLeftOut: boolean }
  | { readonly kind: "fill"; readonly target: Target }
  | { readonly kind: "stop filling"; readonly column: number }
  | { readonly kind: "choices"; readonly choices: Choices }
  | { readonly kind: "lookups"; readonly lookups: readonly Source[] };

/** All that the browser keeps of a sheet, beside its file. */
export interface Work {
  readonly source: Source;
  /** By worksheet, which is `""` for a text file. */
  readonly edits: readonly (readonly [worksheet: string, edits: readonly Edit[]])[];
}

export function editsIn({ edits }: Work, worksheet = ""): readonly Edit[] {
  return new Map(edits).get(worksheet) ?? [];
}

export function withEdit(sheet: Sheet, edit: Edit): Sheet {
  switch (edit.kind) {
    case "cells":
      return withBlock(sheet, edit);
    case "heading":
      return { ...sheet, names: sheet.names.with(edit.column, edit.name) };
    case "add column":
      return withTarget(withColumn(sheet), { column: sheet.names.length });
    case "row": {
      const leftOut = new Set(sheet.leftOut);
      leftOut[edit.isLeftOut ? "add" : "delete"](edit.row);
      return { ...sheet, leftOut };
    }
    case "fill":
      return withTarget(sheet, edit.target);
    case "stop filling": {
      const targets = sheet.targets.filter(({ column }) => column !== edit.column);
      return { ...sheet, targets, declined: [...sheet.declined, edit.column] };
    }
    case "choices":
      return { ...sheet, choices: withChoices(sheet.choices, edit.choices) };
    case "lookups":
      return { ...sheet, lookups: edit.lookups };
  }
}

function withTarget(sheet: Sheet, target: Target): Sheet {
  const at = sheet.targets.findIndex(({ column }) => column === target.column);
  return {
    ...sheet,
    targets: at < 0 ? [...sheet.targets, target] : sheet.targets.with(at, target),
  };
}

function withColumn(sheet: Sheet): Sheet {
  const { names, columns, rowNumbers } = sheet;
  let name = "result";
  for (let count = 2; hasHeading(sheet, name); count++) name = `result ${count}`;
  return { ...sheet, names: [...names, name], columns: [...columns, rowNumbers.map(() => "")] };
}

function withRows(sheet: Sheet, count: number): Sheet {
  const { columns, rowNumbers } = sheet;
  if (count <= rowNumbers.length) return sheet;
  const last = rowNumbers.at(-1) ?? 1;
  const added = Array.from({ length: count - rowNumbers.length }, (_, at) => last + at + 1);
  return {
    ...sheet,
    rowNumbers: rowNumbers.concat(added),
    columns: columns.map((cells) => cells.concat(added.map(() => ""))),
  };
}

function withBlock(before: Sheet, { row, column, block }: CellsEdit): Sheet {
  const width = block.reduce((most, { length }) => Math.max(most, length), 0);
  let sheet = withRows(before, row + block.length);
  for (let at = column; at < column + width; at++) {
    if (at === sheet.names.length) sheet = withColumn(sheet);
    const cells = [...(sheet.columns[at] ?? [])];
    const wasGap = isEmpty(cells[row]);
    for (const [down, line] of block.entries()) cells[row + down] = line[at - column] ?? "";
    sheet = { ...sheet, columns: sheet.columns.with(at, cells) };
    // The first answers under a heading ask for the rest. To mend a gap in an input does not.
    const isBegun = wasGap && !isEmpty(cells[row]) && isMostlyEmpty(cells);
    if (isBegun && !targetAt(sheet, at) && !sheet.declined.includes(at))
      sheet = withTarget(sheet, { column: at });
  }
  return sheet;
}
