import { quote, TableError } from "../base/findings.ts";
import { type Change, checkRowCount, type Piece, type Row } from "../base/grid.ts";
import { folded } from "../base/headings.ts";
import { type Json, type JsonObject, parseJsonValues, plainOf, sourceOf } from "./json-syntax.ts";
import type { Edit, Source } from "./source.ts";

/** A CSV file can start with a bracket too, as in `[cm],size`. */
export function looksLikeJson(text: string): boolean {
  const start = text.slice(0, 10_000).replace(/^[ \t]*\/\/.*/gm, "");
  return /^\s*(?:\{|\[\s*(?:[{["]|\]\s*$))/.test(start);
}

/** Reads an array of objects, an object that holds one such array, or JSON Lines. */
export class JsonReader {
  private readonly columns = new Columns();
  private linesBefore = 0;

  /** Only JSON Lines can be read before its end. */
  read(source: Source, isLast: boolean): Piece | undefined {
    const isFirst = this.linesBefore === 0;
    const end = isLast ? source.text.length : source.text.lastIndexOf("\n{") + 1;
    if (!isLast && (end === 0 || (isFirst && !/^\s*\{.*\}\s*\n\{/.test(source.text))))
      return undefined;
    const text = source.text.slice(0, end);
    const { values, lines } = parseJsonValues(text, this.linesBefore);
    this.linesBefore += lines;
    const isOne = isFirst && isLast && values.length === 1;
    const array = isOne ? rowsInside(values[0] as Json) : undefined;
    const records = array ?? values;
    checkRowCount(records.length);
    const unit = array ? "row" : "line";
    const rows = records.map((record, index) =>
      this.rowOf(record, unit, array ? index + 1 : record.line),
    );
    const length = isLast ? source.original.length : source.originalOffset(end);
    const rewrite = (changes: readonly Change[]): string =>
      source.edited(
        records.flatMap((record, row) => this.editsOf(record as JsonObject, row, changes, text)),
        length,
      );
    return { names: [...this.columns.names], rows, unit, length, rewrite };
  }

  private rowOf(record: Json, unit: string, number: number): Row {
    if (record.kind !== "object") {
      throw new TableError(
        `${unit} ${number} is no object; write each row like {"input1": 2, "output1": 4}`,
      );
    }
    const cells: string[] = [];
    const json: unknown[] = [];
    for (const [key, value] of record.entries) {
      const column = this.columns.indexOf(key, record);
      if (column in cells) throw new TableError(`${unit} ${number} has ${quote(key)} twice`);
      const parsed = plainOf(value);
      json[column] = parsed;
      cells[column] = typeof parsed === "string" ? parsed : sourceOf(value);
    }
    return { number, cells, json };
  }

  private editsOf(
    record: JsonObject,
    row: number,
    changes: readonly Change[],
    text: string,
  ): Edit[] {
    const { entries, start } = record;
    const last = entries.at(-1)?.[1];
    const end = last?.end ?? start + 1;
    // A new member is spaced like the first.
    const indent = /^\s*\n\s*/.exec(text.slice(start + 1, entries[0]?.[1].start))?.[0];
    const space = last && text[last.start - 1] === " " ? " " : "";
    let hasMembers = last !== undefined;
    return changes.flatMap(({ name, column, cells }): Edit | [] => {
      const cell = cells[row];
      if (cell === undefined) return [];
      const old = entries.find(([key]) => this.columns.indexOf(key, record) === column)?.[1];
      if (old) return { start: old.start, end: old.end, text: cell };
      const lead = hasMembers ? `,${indent ?? space}` : "";
      hasMembers = true;
      return { start: end, end, text: `${lead}${JSON.stringify(name)}:${space}${cell}` };
    });
  }
}

function rowsInside(json: Json): Json[] | undefined {
  if (json.kind !== "object") return json.kind === "array" ? json.items : undefined;
  const tables = json.entries.filter(
    ([, value]) => value.kind === "array" && value.items[0]?.kind === "object",
  );
  if (tables.length > 1) {
    const keys = tables.map(([key]) => quote(key)).join(", ");
    throw new TableError(`the file holds several tables (${keys}); save each in its own file`);
  }
  return tables[0] && rowsInside(tables[0][1]);
}

/** The keys seen so far. One in another letter case is the same, unless a row has both. */
class Columns {
  readonly names: string[] = [];
  private readonly exact = new Map<string, number>();
  private readonly loose = new Map<string, number>();

  indexOf(key: string, { entries }: JsonObject): number {
    const known = this.exact.get(key);
    if (known !== undefined) return known;
    const twin = this.loose.get(folded(key));
    const isNew = twin === undefined || entries.some(([other]) => this.exact.get(other) === twin);
    const column = isNew ? this.names.push(key.trim()) - 1 : twin;
    this.exact.set(key, column);
    this.loose.set(folded(key), column);
    return column;
  }
}
