import type { LookupTable } from "@pushvm/table";
import { countUpTo } from "./across-rows.ts";
import type { Cells, ContextColumn, Lookup, Places } from "./column.ts";
import { isEmpty, looseKey } from "./keys.ts";

type Spelling = (value: unknown) => string;

/** Reads a column of another table as the values that it is to be compared with, or used as. */
export function columnAs(table: LookupTable, heading: string, stack: string): readonly unknown[] {
  return table.column(heading, stack === "INTEGER" ? "FLOAT" : stack);
}

/** A lookup in one table. Keys match exactly, or else as labels do. */
export class LookupColumn implements ContextColumn {
  private readonly values: readonly unknown[];
  private readonly keyColumns: readonly (readonly unknown[])[];
  private readonly keyPlaces: readonly number[];
  private readonly band: { readonly from: readonly unknown[]; readonly place: number } | undefined;
  private readonly indexes = new Map<Spelling, Map<string, number | number[]>>();
  private readonly floors = new Map<readonly number[], readonly unknown[]>();
  private readonly descents = new Map<readonly number[], [number, number] | undefined>();

  /** `stackOf` gives the type of a column of the sheet, and `stack` is that of the result. */
  constructor(
    private readonly context: Lookup,
    private readonly table: LookupTable,
    stack: string,
    sheet: { readonly placeOf: Places; stackOf(heading: string): string },
  ) {
    const { keys, band } = context;
    const like = ({ column, key }: Lookup["keys"][number]): readonly unknown[] =>
      columnAs(table, column, sheet.stackOf(key));
    this.values = columnAs(table, context.column, stack);
    this.keyColumns = keys.map(like);
    this.keyPlaces = keys.map(({ key }) => sheet.placeOf(key));
    this.band = band && { from: like(band), place: sheet.placeOf(band.key) };
  }

  at(row: Cells): unknown {
    const keys = this.keysOf(row);
    if (keys.some(isEmpty)) return undefined;
    const found = this.rowFor(row);
    return found === undefined ? this.context.default : (this.values[found] ?? undefined);
  }

  /** The cells of the sheet's row that it looks up. */
  keysOf(row: Cells): unknown[] {
    const keys = this.keyPlaces.map((place) => row[place]);
    return this.band ? [...keys, row[this.band.place]] : keys;
  }

  /** The index of the table's row that answers: the first with the key, or the last that its band takes. */
  rowFor(row: Cells): number | undefined {
    const matches = this.matches(row);
    if (matches === undefined) return undefined;
    if (!this.band) return typeof matches === "number" ? matches : matches[0];
    const limit = row[this.band.place] as number;
    if (typeof matches === "number")
      return (this.band.from[matches] as number) <= limit ? matches : undefined;
    return matches[countUpTo(this.floorsOf(matches), limit) - 1];
  }

  /** The numbers of two of the table's rows that have this row's key and differ in their value. */
  clashFor(row: Cells): [number, number] | undefined {
    const matches = this.band ? undefined : this.matches(row);
    if (typeof matches !== "object") return undefined;
    const { numbers } = this.table;
    return matches.map((at) => numbers[at]) as [number, number];
  }

  /** The numbers of two of the table's rows that this row may take, and whose bands do not ascend. */
  descentFor(row: Cells): [number, number] | undefined {
    const matches = this.band && this.matches(row);
    if (typeof matches !== "object") return undefined;
    if (!this.descents.has(matches)) {
      const from = matches.map((at) => this.band?.from[at] as number);
      const at = from.findIndex((each, place) => each > (from[place + 1] ?? each));
      const numbers = matches.slice(at, at + 2).map((each) => this.table.numbers[each]);
      this.descents.set(matches, at < 0 ? undefined : (numbers as [number, number]));
    }
    return this.descents.get(matches);
  }

  private matches(row: Cells): number | number[] | undefined {
    const keys = this.keyPlaces.map((place) => row[place]);
    const by = (spell: Spelling) => this.index(spell).get(keyOf(keys, spell));
    return by(String) ?? by(looseKey);
  }

  /** Without a band, a key keeps only its first row, and the first that differs from that. */
  private index(spell: Spelling): Map<string, number | number[]> {
    const known = this.indexes.get(spell);
    if (known) return known;
    const { values, band } = this;
    const index = new Map<string, number | number[]>();
    for (let at = 0; at < values.length; at++) {
      const keys = this.keyColumns.map((column) => column[at]);
      if (keys.some(isEmpty) || (band && isEmpty(band.from[at]))) continue;
      const key = keyOf(keys, spell);
      const earlier = index.get(key);
      if (earlier === undefined) index.set(key, at);
      else if (typeof earlier === "object") band && earlier.push(at);
      else if (band || String(values[earlier]) !== String(values[at]))
        index.set(key, [earlier, at]);
    }
    this.indexes.set(spell, index);
    return index;
  }

  /** The least lower end from each row on. It ascends, even where the table does not. */
  private floorsOf(rows: readonly number[]): readonly unknown[] {
    const known = this.floors.get(rows);
    if (known) return known;
    const floors = rows.map((at) => this.band?.from[at] as number);
    for (let at = floors.length - 2; at >= 0; at--) {
      const next = floors[at + 1] as number;
      if (next < (floors[at] as number)) floors[at] = next;
    }
    this.floors.set(rows, floors);
    return floors;
  }
}

function keyOf(keys: readonly unknown[], spell: Spelling): string {
  return keys.length === 1 ? spell(keys[0]) : keys.map(spell).join("\0");
}
