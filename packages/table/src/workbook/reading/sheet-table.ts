/**
 * A worksheet becomes CSV, so that it is read like any other table. A cell that has no value and yet
 * is no gap shows there as a spreadsheet's error does: `#DIV/0!`, `#MERGED!`.
 */
import type { Kind } from "../../base/dataset.ts";
import { type Finding, quote, unlessRefused } from "../../base/findings.ts";
import { type Grid, isBlank, isClosed } from "../../base/grid.ts";
import { nameRows } from "../../base/named-rows.ts";
import type { DecimalMark } from "../../base/options.ts";
import { findLayout } from "../../formats/layout.ts";
import { toldApart } from "../../formats/twin-names.ts";
import { readGrid } from "../../sheet/examples.ts";
import { isBlankRow } from "../../sheet/table-rows.ts";
import { isTrue } from "../archive/xml.ts";
import { type Area, lettersOf, nameCells, type Place } from "../parts/address.ts";
import type { Book, SheetEntry } from "../parts/book.ts";
import { dependentsOf } from "../parts/dependents.ts";
import { type Cell, cellAt, cellsOf, type SheetPart } from "../parts/sheet-part.ts";
import { asidesIn } from "./asides.ts";
import { cellText, csvOf, type Texts, textsOf } from "./cell-text.ts";

/** No more rows than these decide which is the header. */
const HEAD = 200;
const [UNCALCULATED, MERGED, WAITING] = ["#UNCALCULATED!", "#MERGED!", "#WAITING!"];

export class SheetTable {
  readonly part: SheetPart;
  /** What the sheet shows, with nothing for a formula that has no value yet. */
  readonly shown: Texts;
  /** The same as a table: with marks, and without asides and the columns that have no heading. */
  readonly texts: Texts;
  readonly headerRow: number;
  /** By column, with `""` where there is none. */
  readonly names: readonly string[];
  readonly warnings: Finding[] = [];
  /** The cells that lie under a merged one, each as its row and column. */
  private readonly covered = new Set<string>();
  /** The numbers of the rows that are left out, as blank ones. */
  readonly asides: ReadonlySet<number>;
  private readonly firstFreeColumn: number;
  private known: { readonly grid: Grid | undefined } | undefined;

  constructor(
    readonly book: Book,
    readonly sheet: SheetEntry,
    readonly mark: DecimalMark,
  ) {
    this.part = book.partOf(sheet);
    this.shown = textsOf(this.part, (cell) => cellText(cell, book, mark));
    this.texts = this.shown.map((row) => [...row]);
    this.headerRow = findLayout(csvOf(this.texts.slice(0, HEAD)), [], 0).header + 1;
    this.asides = this.dropAsides();
    this.spreadMerges();
    const header = (this.texts[this.headerRow - 1] ?? []).map((name) => name.trim());
    const width = header.findLastIndex(Boolean) + 1;
    this.names = toldApart(header.slice(0, width), () => {});
    this.markValueless();
    const unnamed = this.dropUnnamed();
    this.firstFreeColumn = Math.max(width, (unnamed.at(-1) ?? 0) + 1);
  }

  /** The table's rows without blank ones and a total, unless its text cannot be read. */
  get grid(): Grid | undefined {
    this.known ??= {
      grid: unlessRefused(() => {
        const grid = readGrid(csvOf(this.texts), { wanted: [] }, [], () => {});
        return { ...grid, rows: grid.rows.filter((row) => !isBlankRow(row)) };
      }),
    };
    return this.known.grid;
  }

  get lastRow(): number {
    return this.grid?.rows.at(-1)?.number ?? this.texts.length;
  }

  get hasFormulas(): boolean {
    return cellsOf(this.part).some(({ formula }) => formula);
  }

  /** The sheet's column for one of the table's. A new one goes past all that is in use. */
  sheetColumn(index: number): number {
    return index < this.names.length ? index : this.firstFreeColumn + index - this.names.length;
  }

  /** The cells under a heading that hold a value. */
  valuesIn(column: number): Cell[] {
    return this.placesIn(column)
      .flatMap((place) => cellAt(this.part, place) ?? [])
      .filter(({ type, value }) => type !== "error" && value !== "");
  }

  isCovered({ row, column }: Place): boolean {
    return this.covered.has(`${row} ${column}`);
  }

  /** The kind that most of a column's cells have by their format. */
  kindOf(column: number): Kind | undefined {
    const cells = this.valuesIn(column);
    const kinds = cells.map((cell): Kind | undefined => {
      if (cell.type === "number") return this.book.formatOf(cell).kind;
      if (cell.type === "text") return /^\d+$/.test(cell.value) ? "code" : undefined;
      return cell.type === "date" ? "date" : undefined;
    });
    const kind = [...new Set(kinds)].find(
      (each) => 2 * kinds.filter((other) => other === each).length > kinds.length,
    );
    const isPlain = (cell: Cell): boolean => this.textAt(cell) === String(Number(cell.value));
    return kind === "code" && cells.every(isPlain) ? undefined : kind;
  }

  /** A formula beside a gap that reads it has a value that is about to change, and would mislead a rule. */
  awaitAnswers(gaps: readonly Place[]): void {
    const { book, sheet } = this;
    const rows = new Set(gaps.map(({ row }) => row));
    for (const { cell } of dependentsOf(book, sheet, gaps, { among: [sheet], withUnsure: false }))
      if (rows.has(cell.row)) this.close(cell, WAITING);
  }

  private placesIn(column: number): Place[] {
    const { length } = this.texts.slice(this.headerRow);
    const places = Array.from({ length }, (_, at) => ({ row: this.headerRow + 1 + at, column }));
    return places.filter(({ row }) => !this.asides.has(row));
  }

  private textAt({ row, column }: Place): string {
    return this.texts[row - 1]?.[column] ?? "";
  }

  private set({ row, column }: Place, text: string, texts = this.texts): void {
    const cells = texts[row - 1];
    if (cells && column < cells.length && !this.asides.has(row)) cells[column] = text;
  }

  private close(cell: Place, mark: string): void {
    this.set(cell, "", this.shown);
    if (cell.row > this.headerRow && this.names[cell.column]) this.set(cell, mark);
  }

  private dropAsides(): Set<number> {
    const asides = asidesIn(this.part, this.shown, this.headerRow);
    for (const { what, rows } of asides) {
      for (const row of rows) this.texts[row - 1]?.fill("");
      const { all } = nameRows(
        rows.map((number) => ({ number })),
        "row",
      );
      this.warn(`left out ${all}, as ${what}`);
    }
    return new Set(asides.flatMap(({ rows }) => rows));
  }

  /** A merged cell counts for each of its rows, unless its column has gaps and so may be the answers. */
  private spreadMerges(): void {
    const owners = new Map(this.part.merges.flatMap((area) => this.cover(area)));
    const hasGaps = this.gapFinder();
    for (const [place, owner] of owners) {
      const text = this.textAt(owner);
      const counts = place.column === owner.column && !hasGaps(place.column);
      if (this.textAt(place) !== "") continue;
      if (place.row === this.headerRow) this.set(place, text);
      else if (text !== "") this.set(place, counts ? text : MERGED);
    }
  }

  /** Each cell of the table under a merged one, with that one. It stops where two overlap. */
  private cover({ top, left, bottom, right }: Area): [Place, Place][] {
    const [height, width] = [this.texts.length, this.texts[0]?.length ?? 0];
    const found: [Place, Place][] = [];
    for (let row = Math.max(top, this.headerRow); row <= Math.min(bottom, height); row++) {
      for (let column = left; column <= Math.min(right, width - 1); column++) {
        if (this.isCovered({ row, column })) return found;
        if (row === top && column === left) continue;
        this.covered.add(`${row} ${column}`);
        found.push([
          { row, column },
          { row: top, column: left },
        ]);
      }
    }
    return found;
  }

  /** Tells whether a column has an empty cell in a row that is not empty. */
  private gapFinder(): (column: number) => boolean {
    const known = new Map<number, boolean>();
    const isUsed = this.shown.map((row) => !row.every(isBlank));
    const isGap = (place: Place): boolean =>
      isUsed[place.row - 1] === true &&
      isBlank(this.textAt(place)) &&
      !this.isCovered(place) &&
      !cellAt(this.part, place)?.formula;
    return (column) => {
      if (!known.has(column)) known.set(column, this.placesIn(column).some(isGap));
      return known.get(column) as boolean;
    };
  }

  private markValueless(): void {
    const cells = cellsOf(this.part).filter(
      ({ row, column }) => row > this.headerRow && this.names[column] && !this.asides.has(row),
    );
    const uncalculated = this.uncalculatedAmong(cells.filter(({ formula }) => formula));
    if (uncalculated.length > 0) {
      this.warn(
        `the formulas in ${nameCells(uncalculated)} have never been calculated, and so have no value; open the workbook in a spreadsheet, and save it`,
      );
    }
    // Among other text, a formula's "" is a value.
    const withText = new Set(
      cells.filter(({ type, value }) => type === "text" && value).map(({ column }) => column),
    );
    const hasGaps = this.gapFinder();
    const isUsed = this.shown.map((row) => !row.every(isBlank));
    for (const cell of uncalculated) this.close(cell, UNCALCULATED);
    for (const cell of cells) {
      const { type, value, formula, row, column } = cell;
      const isEmptyResult = formula && type === "text" && isBlank(value) && isUsed[row - 1];
      if (type === "error") this.set(cell, [value, `${value}!`].find(isClosed) ?? "#VALUE!");
      else if (isEmptyResult && (!withText.has(column) || hasGaps(column))) this.set(cell, WAITING);
    }
  }

  /** Programs that cannot calculate save no value, or save zeros and ask for a calculation. */
  private uncalculatedAmong(formulas: readonly Cell[]): readonly Cell[] {
    const asks = this.book
      .named("calcPr")
      .some(({ attributes }) => isTrue(attributes.fullCalcOnLoad));
    const lacks = ({ type }: Cell): boolean => type === "empty";
    const areZeros = formulas.every(
      (cell) => lacks(cell) || (cell.type === "number" && cell.value === "0"),
    );
    return asks && areZeros ? formulas : formulas.filter(lacks);
  }

  /** Gives the columns that had cells beside the table, such as a note. */
  private dropUnnamed(): number[] {
    const unnamed = [...(this.texts[0] ?? []).keys()].filter(
      (column) =>
        !this.names[column] && this.placesIn(column).some((place) => !isBlank(this.textAt(place))),
    );
    for (const column of unnamed) for (const place of this.placesIn(column)) this.set(place, "");
    for (const row of this.texts) row.length = this.names.length;
    if (unnamed.length > 0) {
      const which = `${unnamed.length > 1 ? "columns" : "column"} ${unnamed.slice(0, 8).map(lettersOf).join(", ")}`;
      this.warn(`left out ${which} of sheet ${quote(this.sheet.name)}, for want of a heading`);
    }
    return unnamed;
  }

  private warn(message: string): void {
    this.warnings.push({ message, alternatives: [] });
  }
}
