// The one file that drives AG Grid. The grid holds no cells: it asks for those in sight.
/// <reference types="vite/client" />
import "ag-grid-community/styles/ag-grid-no-native-widgets.css";
import {
  CellStyleModule,
  ClientSideRowModelModule,
  type ColDef,
  CustomEditorModule,
  createGrid,
  type GridApi,
  RenderApiModule,
  ScrollApiModule,
} from "ag-grid-community";
import { find } from "../../dom.ts";
import type { Shown } from "../sheet/answers.ts";
import { type Cells, NO_CELLS } from "../sheet/sheet.ts";
import { CellEditor, drawCell, type EditorOptions } from "./cell.ts";
import type { Ending } from "./field.ts";
import { Heading, type HeadingOptions } from "./heading.ts";
import { takeKeys } from "./keys.ts";

export interface Place {
  readonly row: number;
  readonly column: number;
}

export interface GridOwner {
  shownAt(place: Place): Shown | undefined;
  typed(place: Place, block: string[][]): void;
  renamed(column: number, name: string): void;
  moved(): void;
}

const IS_TOUCH = matchMedia("(pointer: coarse)").matches;
const ROW_HEIGHT = IS_TOUCH ? 40 : 30;
/** Columns are sized for this many of their first cells. */
const MEASURED_ROWS = 50;
const CHARACTER_WIDTH = 8;

export class Grid {
  readonly #host = find("grid", HTMLElement);
  readonly #owner: GridOwner;
  readonly #api: GridApi<Pick<Place, "row">>;
  #cells = NO_CELLS;
  #place: Place = { row: 0, column: 0 };
  /** Where the page last put the focus. */
  #rest: Place | undefined;

  constructor(owner: GridOwner) {
    this.#owner = owner;
    this.#api = createGrid<Pick<Place, "row">>(
      this.#host,
      {
        // Its other themes write <style> elements, which the page's policy refuses.
        theme: "legacy",
        rowData: [],
        rowHeight: ROW_HEIGHT,
        headerHeight: ROW_HEIGHT + 2,
        defaultColDef: { sortable: false, suppressMovable: true, cellDataType: false },
        animateRows: false,
        // Cells are cheap to draw, and one that waits for a frame shows as blank.
        suppressAnimationFrame: true,
        ensureDomOrder: true,
        suppressNoRowsOverlay: true,
        loading: false,
        singleClickEdit: IS_TOUCH,
        // Tab enters at the cell that it left, and goes on to the next control.
        tabToNextCell: () => false,
        tabToNextHeader: () => false,
        focusGridInnerElement: () => this.focus(),
      },
      {
        modules: [
          ClientSideRowModelModule,
          CustomEditorModule,
          CellStyleModule,
          RenderApiModule,
          ScrollApiModule,
        ],
      },
    );
    this.#api.setGridAriaProperty("label", "Sheet");
    this.#host.addEventListener("focusin", () => this.#noteFocus());
    this.#host.addEventListener("pointerdown", () => {
      this.#rest = undefined;
    });
    takeKeys(this.#host, {
      text: () => this.#shownAt(this.#place).text,
      goTo: (place) => this.focus({ ...this.#place, ...place }),
      put: (block) => {
        this.finishEditing();
        owner.typed(this.#place, block);
        this.focus();
      },
      openEmpty: () => {
        const { row, column } = this.#place;
        this.#api.startEditingCell({ rowIndex: row, colKey: String(column), key: "Backspace" });
      },
    });
  }

  /** The cell that has the focus, or had it last. */
  get place(): Place {
    return this.#place;
  }

  get #hasFocus(): boolean {
    return this.#host.contains(document.activeElement);
  }

  /** The user has not moved, clicked or begun to type since the page last put the focus. */
  get isAtRest(): boolean {
    const { row, column } = this.#place;
    const isEditing = this.#host.querySelector(".field") !== null;
    return !isEditing && row === this.#rest?.row && column === this.#rest.column;
  }

  /** Draws the cells again, but for one that is being typed in. */
  show(cells: Cells): void {
    const before = this.#cells;
    this.#cells = cells;
    const { names, rowNumbers } = cells;
    if (names !== before.names)
      this.#api.setGridOption("columnDefs", [
        this.#numberColumn(),
        ...names.map((_, column) => this.#column(column)),
      ]);
    if (rowNumbers.length !== before.rowNumbers.length)
      this.#api.setGridOption(
        "rowData",
        rowNumbers.map((_, row) => ({ row })),
      );
    this.#place = this.#within(this.#place);
    this.#api.refreshCells({ force: true });
  }

  /** Moves to a cell, but takes the focus from nothing outside the grid. */
  lead(place: Place): void {
    if (this.#hasFocus) this.focus(place);
    else if (this.#reveal(place)) this.#api.clearFocusedCell();
  }

  /** Gives whether there is a cell to focus. */
  focus(place = this.#place): boolean {
    if (!this.#reveal(place)) return false;
    this.#api.setFocusedCell(this.#place.row, String(this.#place.column));
    return true;
  }

  editHeading(column: number): void {
    this.#reveal({ row: this.#place.row, column });
    this.#host.querySelector<HTMLElement>(`[col-id="${column}"] .heading`)?.click();
  }

  /** Takes what is half typed, as a click elsewhere would. */
  finishEditing(): void {
    this.#host.querySelector(".field")?.dispatchEvent(new FocusEvent("blur"));
  }

  #reveal(place: Place): boolean {
    this.#place = this.#rest = this.#within(place);
    this.#owner.moved();
    if (this.#cells.rowNumbers.length === 0) return false;
    this.#api.ensureIndexVisible(this.#place.row);
    this.#api.ensureColumnVisible(String(this.#place.column));
    return true;
  }

  #numberColumn(): ColDef {
    const digits = String(this.#cells.rowNumbers.at(-1)).length;
    return {
      colId: "number",
      headerName: "Row",
      pinned: "left",
      width: Math.max(46, 18 + CHARACTER_WIDTH * digits),
      resizable: false,
      suppressNavigable: true,
      cellClass: "row-number",
      valueGetter: ({ data }) => this.#cells.rowNumbers[data.row],
    };
  }

  #column(column: number): ColDef {
    const name = this.#cells.names[column] ?? "";
    const measured = [name, ...(this.#cells.columns[column] ?? []).slice(0, MEASURED_ROWS)];
    const width = 24 + CHARACTER_WIDTH * Math.max(...measured.map(({ length }) => length));
    return {
      colId: String(column),
      headerName: name,
      // On a phone, a cell must be seen beside its neighbour.
      minWidth: Math.max(96, Math.min(width, 0.4 * this.#host.clientWidth)),
      flex: 1,
      headerComponent: Heading,
      headerComponentParams: {
        end: (renamed, ending) => {
          if (renamed !== undefined) this.#owner.renamed(column, renamed);
          if (ending !== "blur") this.focus({ row: this.#place.row, column });
        },
      } satisfies HeadingOptions,
      cellRenderer: ({ data }: { data: Place }) =>
        drawCell(this.#shownAt({ row: data.row, column })),
      editable: true,
      cellEditor: CellEditor,
      cellEditorParams: ({ data: { row } }: { data: Place }): EditorOptions => ({
        label: `${name}, row ${this.#cells.rowNumbers[row]}`,
        shown: this.#shownAt({ row, column }),
        end: (...how) => this.#endEdit({ row, column }, ...how),
      }),
    };
  }

  #endEdit(place: Place, text: string | undefined, ending: Ending, isBackward: boolean): void {
    this.#api.stopEditing(true);
    if (text !== undefined) this.#owner.typed(place, [[text]]);
    if (ending === "blur") return;
    const step = isBackward ? -1 : 1;
    const down = { Enter: step, ArrowDown: 1, ArrowUp: -1, Tab: 0, Escape: 0 }[ending];
    this.focus({ row: place.row + down, column: place.column + (ending === "Tab" ? step : 0) });
  }

  /** The grid's own report comes late, and misses a focus that a screen reader has moved. */
  #noteFocus(): void {
    const indexIn = (attribute: string): number =>
      Number(document.activeElement?.closest(`[${attribute}]`)?.getAttribute(attribute));
    const [row, column] = [indexIn("row-index"), indexIn("col-id")];
    this.#place = {
      row: Number.isNaN(row) ? this.#place.row : row,
      column: Number.isNaN(column) ? this.#place.column : column,
    };
    this.#owner.moved();
  }

  #shownAt(place: Place): Shown {
    return this.#owner.shownAt(place) ?? { text: "", mark: "typed" };
  }

  #within({ row, column }: Place): Place {
    const { names, rowNumbers } = this.#cells;
    const clamp = (index: number, count: number): number => Math.max(0, Math.min(index, count - 1));
    return { row: clamp(row, rowNumbers.length), column: clamp(column, names.length) };
  }
}
