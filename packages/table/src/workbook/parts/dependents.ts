import type { Place } from "./address.ts";
import type { Book, SheetEntry } from "./book.ts";
import { type Reads, type Reference, References } from "./references.ts";
import { type Cell, cellsOf } from "./sheet-part.ts";

/** Each pass follows a chain of formulas down or up a sheet. One that turns more often counts as unsure. */
const MAX_PASSES = 20;

export interface Dependent {
  readonly sheet: SheetEntry;
  readonly cell: Cell;
}

interface Search {
  /** The sheets whose formulas are looked at. */
  readonly among: readonly SheetEntry[];
  /** Includes the formulas that may read any cell. */
  readonly withUnsure: boolean;
}

/** The formulas whose values depend on some cells of a sheet, however indirectly. */
export function dependentsOf(
  book: Book,
  home: SheetEntry,
  places: readonly Place[],
  { among, withUnsure }: Search,
): Dependent[] {
  const references = new References(book);
  const changed = new Changed();
  for (const place of places) changed.add(home, place);
  let waiting: (Dependent & { reads: Reads })[] = among.flatMap((sheet) =>
    cellsOf(book.partOf(sheet)).flatMap((cell) =>
      cell.formula ? { sheet, cell, reads: references.of(cell.formula, sheet, cell) } : [],
    ),
  );

  const found: Dependent[] = [];
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const before = found.length;
    waiting = waiting.reverse().filter((formula) => {
      const depends =
        (withUnsure && formula.reads.unsure) ||
        formula.reads.references.some((each) => changed.meets(each));
      if (!depends) return true;
      found.push(formula);
      changed.add(formula.sheet, formula.cell);
      return false;
    });
    if (found.length === before) return found;
  }
  return withUnsure ? [...found, ...waiting] : found;
}

interface ChangedRows {
  readonly rows: Set<number>;
  top: number;
  bottom: number;
}

class Changed {
  private readonly sheets = new Map<SheetEntry, Map<number, ChangedRows>>();

  add(sheet: SheetEntry, { row, column }: Place): void {
    const columns = this.sheets.get(sheet) ?? new Map<number, ChangedRows>();
    const own = columns.get(column) ?? { rows: new Set(), top: row, bottom: row };
    own.rows.add(row);
    [own.top, own.bottom] = [Math.min(own.top, row), Math.max(own.bottom, row)];
    this.sheets.set(sheet, columns.set(column, own));
  }

  /** A range of rows that lies between two changed ones counts too. */
  meets({ sheet, top, left, bottom, right }: Reference): boolean {
    for (const [column, own] of this.sheets.get(sheet) ?? []) {
      if (column < left || column > right) continue;
      if (top === bottom ? own.rows.has(top) : top <= own.bottom && bottom >= own.top) return true;
    }
    return false;
  }
}
