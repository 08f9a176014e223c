import type { Edit } from "../../formats/source.ts";
import { appended, withAttribute, writeString } from "../archive/xml.ts";
import { addressOf, areaOf } from "../parts/address.ts";
import type { Cell, RowPart, SheetPart } from "../parts/sheet-part.ts";
import type { NewCell } from "./new-cells.ts";

export interface CellFormula {
  /** As a workbook stores it: without `=`, and with `_xlfn.` before the newer functions. */
  readonly text: string;
  readonly isArray?: boolean;
}

export interface Written extends NewCell {
  readonly formula?: CellFormula;
}

/** What puts the cells, which come in the order of the sheet, into its XML. */
export function insertions(part: SheetPart, cells: readonly Written[]): Edit[] {
  const { xml, data } = part;
  if (!data) throw new Error("the sheet has no place for cells");
  const byRow = new Map<number, Written[]>();
  for (const cell of cells) byRow.set(cell.row, [...(byRow.get(cell.row) ?? []), cell]);

  const { prefix } = data;
  const edits = widening(part, cells);
  const numbers = [...part.rows.keys()];
  let [next, below] = [0, ""];
  for (const [number, own] of byRow) {
    const row = part.rows.get(number);
    if (row) {
      edits.push(...rowEdits(xml, row, own));
      continue;
    }
    const text = `<${prefix}row r="${number}">${own.map((cell) => cellXml(cell, prefix)).join("")}</${prefix}row>`;
    while ((numbers[next] ?? number) < number) next++;
    const start = part.rows.get(numbers[next] ?? 0)?.element.start;
    if (start === undefined) below += text;
    else edits.push({ start, end: start, text });
  }
  return below ? [...edits, appended(xml, data, below)] : edits;
}

function rowEdits(xml: string, { element, cells }: RowPart, written: readonly Written[]): Edit[] {
  const edits: Edit[] = [];
  let tail = "";
  for (const cell of written) {
    const text = cellXml(cell, element.prefix);
    const old = [...cells.values()].find(({ column }) => column >= cell.column);
    if (!old) tail += text;
    else
      edits.push({ start: old.start, end: old.column === cell.column ? old.end : old.start, text });
  }
  if (!tail) return edits;
  // A row may say which columns its cells span.
  const lastSpanned = Number(/\d+$/.exec(element.attributes.spans ?? "")?.[0]);
  const outgrows =
    element.inside < element.end && written.some(({ column }) => column >= lastSpanned);
  if (outgrows) edits.push(withAttribute(xml, element, "spans"));
  return [...edits, appended(xml, element, tail)];
}

/** Some programs read no further than the extent that a sheet declares. */
function widening({ xml, dimension }: SheetPart, cells: readonly Written[]): Edit[] {
  const declared = dimension?.attributes.ref ?? "";
  if (!dimension || !/^[A-Z]+[1-9]\d*:[A-Z]+[1-9]\d*$/.test(declared)) return [];
  let { top, left, bottom, right } = areaOf(declared);
  for (const { row, column } of cells)
    [bottom, right] = [Math.max(bottom, row), Math.max(right, column)];
  const ref = `${addressOf({ row: top, column: left })}:${addressOf({ row: bottom, column: right })}`;
  return ref === declared ? [] : [withAttribute(xml, dimension, "ref", ref)];
}

const TYPES: Partial<Record<Written["type"], string>> = { boolean: "b", date: "d", text: "str" };

/** Text goes in the cell itself, so that the workbook's list of strings need not change. */
function cellXml(cell: Written, prefix: string): string {
  const { type, value, style, formula } = cell;
  const tag = (name: string, attributes: string, content: string): string =>
    `<${prefix}${name}${attributes}>${content}</${prefix}${name}>`;
  const address = addressOf(cell);
  const head = ` r="${address}"${style ? ` s="${style}"` : ""}`;
  if (type === "empty") return `<${prefix}c${head}/>`;
  if (type === "text" && !formula) {
    const text = tag("t", ' xml:space="preserve"', writeString(value));
    return tag("c", `${head} t="inlineStr"`, tag("is", "", text));
  }
  const array = formula?.isArray ? ` t="array" ref="${address}"` : "";
  const rule = formula ? tag("f", array, writeString(formula.text)) : "";
  const saved = tag("v", /^\s|\s$/.test(value) ? ' xml:space="preserve"' : "", writeString(value));
  return tag("c", head + (TYPES[type] ? ` t="${TYPES[type]}"` : ""), rule + saved);
}

/** Takes a formula's saved value away. */
export function forgetting({ xml }: SheetPart, { start, end }: Cell): Edit {
  const text = xml
    .slice(start, end)
    .replace(/^([^>]*?)\s+t\s*=\s*(?:"\w*"|'\w*')/, "$1")
    .replace(/<((?:\w+:)?(?:v|is))(?:\s[^>]*)?(?:(?<=\/)>|\/>|>.*?<\/\1>)/s, "");
  return { start, end, text };
}
