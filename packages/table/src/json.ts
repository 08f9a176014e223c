import { quote, TableError } from "./findings.ts";
import { checkRowCount, folded, type Grid, type Row } from "./grid.ts";
import { type Json, parseJsonValues, sourceOf } from "./json-syntax.ts";

/** A CSV file can start with a bracket too, as in `[cm],size`. */
export function looksLikeJson(text: string): boolean {
  const start = text.slice(0, 10_000).replace(/^[ \t]*\/\/.*/gm, "");
  return /^\s*(?:\{|\[\s*(?:[{["]|\]\s*$))/.test(start);
}

/** Reads an array of objects, an object that holds one such array, or JSON Lines. */
export function readJson(text: string): Grid {
  const values = parseJsonValues(text);
  const array = values.length === 1 ? rowsInside(values[0] as Json) : undefined;
  const records = array ?? values;
  checkRowCount(records.length);
  const unit = array ? "row" : "line";
  const columns = new Columns();
  const rows = records.map((record, index): Row => {
    const number = array ? index + 1 : record.line;
    if (record.kind !== "object") {
      throw new TableError(
        `${unit} ${number} is no object; write each row like {"input1": 2, "output1": 4}`,
      );
    }
    const cells: string[] = [];
    const json: unknown[] = [];
    columns.learn(record.entries.map(([key]) => key));
    for (const [key, value] of record.entries) {
      const column = columns.indexOf(key);
      if (column in cells) throw new TableError(`${unit} ${number} has ${quote(key)} twice`);
      const source = sourceOf(value);
      const parsed: unknown = JSON.parse(source);
      json[column] = parsed;
      cells[column] = typeof parsed === "string" ? parsed : source;
    }
    return { number, cells, json };
  });
  return { names: columns.names, rows, unit };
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

  learn(keys: readonly string[]): void {
    for (const key of keys) {
      if (this.exact.has(key)) continue;
      const twin = this.loose.get(folded(key));
      const isNew = twin === undefined || keys.some((other) => this.exact.get(other) === twin);
      const column = isNew ? this.names.push(key.trim()) - 1 : twin;
      this.exact.set(key, column);
      this.loose.set(folded(key), column);
    }
  }

  indexOf(key: string): number {
    return this.exact.get(key) as number;
  }
}
