/** Finds the cells that a formula reads, without parsing the rest of it. */
import { type Area, columnOf, LAST_COLUMN, LAST_ROW, type Place } from "./address.ts";
import type { Book, NamedTable, SheetEntry } from "./book.ts";
import type { Formula } from "./sheet-part.ts";

export interface Reference extends Area {
  readonly sheet: SheetEntry;
}

/** What a formula reads. It is `unsure` if that shows only when it is calculated. */
export interface Reads {
  readonly references: Reference[];
  unsure: boolean;
}

const WORD = String.raw`[\p{L}\p{N}_.\\]`;
const [COLUMN, ROW] = [String.raw`\$?[A-Z]{1,3}`, String.raw`\$?\d+`];
const TOKEN = new RegExp(
  [
    `"[^"]*"|`,
    `(?:(?<sheet>(?:'[^']*')+|${WORD}+(?::${WORD}+)?)!)?`,
    `(?:(?<area>${COLUMN}${ROW}(?::${COLUMN}${ROW})?|${COLUMN}:${COLUMN}|${ROW}:${ROW})(?!${WORD}|[(\\[!])`,
    String.raw`|(?<name>${WORD}+)(?:(?<call>\()|\[(?<columns>(?:'.|[^'[\]]|\[(?:'.|[^'[\]])*\])*)\])?)`,
  ].join(""),
  "giu",
);
const FINDS_ITS_CELLS = /^(?:INDIRECT|OFFSET|_xlfn\.ANCHORARRAY)$/i;
/** Excel's own limit, which keeps the patterns quick. */
const MAX_LENGTH = 8192;

export class References {
  private readonly names = new Map<string, string[]>();

  constructor(private readonly book: Book) {
    for (const { attributes, text } of book.named("definedName")) {
      const name = (attributes.name ?? "").toLowerCase();
      this.names.set(name, [...(this.names.get(name) ?? []), text]);
    }
  }

  of({ text, origin }: Formula, sheet: SheetEntry, place: Place): Reads {
    const reads: Reads = { references: [], unsure: text === "" };
    const shift = { row: place.row - origin.row, column: place.column - origin.column };
    // The texts of the names that it uses join the set while it is walked.
    const texts = new Set([text]);
    for (const each of texts) {
      reads.unsure ||= each.length > MAX_LENGTH;
      for (const { groups = {} } of each.slice(0, MAX_LENGTH).matchAll(TOKEN)) {
        const { area, name = "", call, columns } = groups;
        if (area) {
          // A name's relative references depend on where it is used.
          reads.unsure ||= each !== text && /(?:^|:)[^$]|[A-Z]\d/i.test(area);
          for (const own of groups.sheet ? this.sheetsNamed(groups.sheet) : [sheet])
            reads.references.push(shifted(area, shift, own));
        } else if (name) {
          const key = name.toLowerCase();
          const table = !call && this.book.tables.find((each) => each.name.toLowerCase() === key);
          if (table) reads.references.push(partOf(table, columns ?? "", place));
          for (const meaning of this.names.get(key) ?? []) texts.add(meaning);
          reads.unsure ||= call !== undefined && FINDS_ITS_CELLS.test(name);
        }
      }
    }
    return reads;
  }

  /** One sheet, or all from one to another. */
  private sheetsNamed(written: string): SheetEntry[] {
    const { sheets } = this.book;
    const [first = -1, last = first] = written
      .replace(/^'|'$/g, "")
      .replaceAll("''", "'")
      .toLowerCase()
      .split(":")
      .map((name) => sheets.findIndex((sheet) => sheet.name.toLowerCase() === name));
    return first < 0 ? [] : sheets.slice(first, last + 1);
  }
}

function shifted(area: string, shift: Place, sheet: SheetEntry): Reference {
  const corners = area.split(":").map((corner) => {
    const [, fixedColumn, letters, fixedRow, digits] = /^(?:(\$?)([A-Z]+))?(\$?)(\d*)$/i.exec(
      corner,
    ) as RegExpExecArray;
    return {
      columns: letters ? [columnOf(letters) + (fixedColumn ? 0 : shift.column)] : [0, LAST_COLUMN],
      rows: digits ? [Number(digits) + (fixedRow ? 0 : shift.row)] : [1, LAST_ROW],
    };
  });
  const rows = corners.flatMap((corner) => corner.rows);
  const columns = corners.flatMap((corner) => corner.columns);
  const [top, bottom] = [Math.min(...rows), Math.max(...rows)];
  return { sheet, top, bottom, left: Math.min(...columns), right: Math.max(...columns) };
}

/** `Orders[net]`, `Orders[[#This Row],[net]:[gross]]`, or all of `Orders`. */
function partOf(table: NamedTable, specifier: string, { row }: Place): Reference {
  const items = (specifier.match(/(?<=\[)(?:'.|[^'[\]])*(?=\])/g) ?? [specifier]).map((item) =>
    item.replace(/'(.)/g, "$1").toLowerCase(),
  );
  const columns = table.columns.flatMap((name, at) =>
    items.includes(name.toLowerCase()) ? table.left + at : [],
  );
  return {
    ...table,
    ...(items.includes("#this row") && { top: row, bottom: row }),
    ...(columns.length > 0 && { left: columns[0], right: columns.at(-1) }),
  };
}
