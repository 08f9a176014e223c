import { type Element, eachElement, readString } from "../archive/xml.ts";
import { type Area, areaOf, LAST_COLUMN, LAST_ROW, type Place, placeOf } from "./address.ts";

export type CellType = "empty" | "number" | "text" | "boolean" | "date" | "error";

export interface Formula {
  readonly text: string;
  /** The cell that the text was written for. A formula that was filled down is stored only once. */
  readonly origin: Place;
}

export interface Cell extends Place {
  readonly type: CellType;
  /** As it is saved. */
  readonly value: string;
  readonly style: number;
  readonly formula: Formula | undefined;
  readonly start: number;
  readonly end: number;
}

export interface RowPart {
  readonly element: Element;
  readonly cells: ReadonlyMap<number, Cell>;
}

/** A worksheet's XML, and where its rows and cells stand in it. */
export interface SheetPart {
  readonly xml: string;
  /** By their numbers. */
  readonly rows: ReadonlyMap<number, RowPart>;
  readonly merges: readonly Area[];
  /** The elements that hold the rows, give the sheet's extent, and style whole columns. */
  readonly data: Element | undefined;
  readonly dimension: Element | undefined;
  readonly columns: readonly Element[];
}

const TYPES: Record<string, CellType> = {
  s: "text",
  str: "text",
  inlineStr: "text",
  b: "boolean",
  d: "date",
  e: "error",
};

export function readSheetPart(xml: string, strings: readonly string[]): SheetPart {
  const rows = new Map<number, RowPart>();
  const [merges, columns]: [Area[], Element[]] = [[], []];
  const shared = new Map<string | undefined, Formula>();
  let [data, dimension]: (Element | undefined)[] = [];
  let cells = new Map<number, Cell>();
  let last: Place = { row: 0, column: -1 };
  let content: { value?: string; inline?: string; formula?: Element } = {};

  /** Without an address, a row or a cell follows the one before. */
  const numberOf = ({ attributes: { r } }: Element): number =>
    r ? Number(r) : last.row + (cells.size === 0 ? 1 : 0);

  function formulaAt(origin: Place, { text, attributes: { t, si } }: Element): Formula {
    if (t === "shared" && text) shared.set(si, { text, origin });
    return (t === "shared" && shared.get(si)) || { text, origin };
  }

  function addCell({ attributes: { r, s, t = "n" }, parent, start, end }: Element): void {
    last = r ? placeOf(r) : { row: numberOf(parent as Element), column: last.column + 1 };
    if (!(last.row <= LAST_ROW && last.column <= LAST_COLUMN))
      throw new Error("a cell is beyond the sheet's edge");
    const { value: saved, inline, formula } = content;
    const value = inline ?? (saved === undefined ? undefined : readValue(saved, t, strings));
    cells.set(last.column, {
      row: last.row,
      column: last.column,
      type: value === undefined ? "empty" : (TYPES[t] ?? (inline ? "text" : "number")),
      value: value ?? "",
      style: Number(s ?? 0),
      formula: formula && formulaAt(last, formula),
      start,
      end,
    });
    content = {};
  }

  eachElement(xml, (element) => {
    const { name, parent, text } = element;
    if (name === "v" && parent?.name === "c") content.value = text;
    else if (name === "f" && parent?.name === "c") content.formula = element;
    else if (isRun(element, "is")) content.inline = (content.inline ?? "") + readString(text);
    else if (name === "c" && parent?.name === "row") addCell(element);
    else if (name === "row" && parent?.name === "sheetData") {
      last = { row: cells.size > 0 ? last.row : numberOf(element), column: -1 };
      const earlier = rows.get(last.row)?.cells;
      rows.set(last.row, { element, cells: earlier ? new Map([...earlier, ...cells]) : cells });
      cells = new Map();
    } else if (name === "mergeCell") merges.push(areaOf(element.attributes.ref ?? ""));
    else if (name === "col" && parent?.name === "cols") columns.push(element);
    else if (name === "sheetData") data = element;
    else if (name === "dimension") dimension = element;
  });
  return { xml, rows, merges, data, dimension, columns };
}

/** Whether it is a piece of a string's text, and not of the reading aid above it. */
export function isRun({ name, parent }: Element, string: "is" | "si"): boolean {
  return name === "t" && (parent?.name === "r" ? parent.parent : parent)?.name === string;
}

function readValue(saved: string, type: string, strings: readonly string[]): string | undefined {
  if (type === "str" || type === "inlineStr") return readString(saved);
  if (saved.trim() === "") return undefined;
  if (type !== "s") return saved.trim();
  const string = strings[Number(saved)];
  if (string === undefined) throw new Error("a cell's text is missing");
  return string;
}

export function cellAt({ rows }: SheetPart, { row, column }: Place): Cell | undefined {
  return rows.get(row)?.cells.get(column);
}

export function cellsOf({ rows }: SheetPart): Cell[] {
  return [...rows.values()].flatMap(({ cells }) => [...cells.values()]);
}
