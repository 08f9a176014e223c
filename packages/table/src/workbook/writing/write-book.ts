import { quote, unlessRefused, type Warn } from "../../base/findings.ts";
import type { Edit } from "../../formats/source.ts";
import { edited, isTrue, withAttribute } from "../archive/xml.ts";
import { type Book, refusingDamage, type SheetEntry } from "../parts/book.ts";
import { dependentsOf } from "../parts/dependents.ts";
import { forgetting, insertions, type Written } from "./sheet-edits.ts";

/** The workbook's part holds these before its settings for calculation. */
const BEFORE_CALCULATION = ["sheets", "functionGroups", "externalReferences", "definedNames"];

/**
 * The workbook with new cells in one sheet. The formulas that depend on them lose their saved values:
 * Excel can be asked to calculate on opening, but LibreOffice trusts any value that it finds.
 */
export function withCells(
  book: Book,
  home: SheetEntry,
  cells: readonly Written[],
  warn: Warn,
): Uint8Array {
  if (cells.length === 0) return book.archive.withParts(new Map());
  const edits = new Map([[home, insertions(book.partOf(home), cells)]]);
  const among = book.worksheets.filter((sheet) => isReadable(book, sheet, warn));
  const stale = dependentsOf(book, home, cells, { among, withUnsure: true });
  for (const { sheet, cell } of stale.filter(({ cell }) => cell.type !== "empty")) {
    if (!edits.has(sheet)) edits.set(sheet, []);
    edits.get(sheet)?.push(forgetting(book.partOf(sheet), cell));
  }

  const parts = new Map<string, string>();
  for (const [sheet, own] of edits)
    parts.set(sheet.path ?? "", edited(book.partOf(sheet).xml, own));
  const request = (stale.length > 0 || among.length < book.worksheets.length) && calculation(book);
  if (request) parts.set(book.path, edited(book.xml, [request]));
  return book.archive.withParts(parts);
}

function isReadable(book: Book, sheet: SheetEntry, warn: Warn): boolean {
  if (unlessRefused(() => refusingDamage(() => book.partOf(sheet)))) return true;
  warn(
    `sheet ${quote(sheet.name)} is too large or damaged to check; if its formulas use the new cells, recalculate the workbook`,
  );
  return false;
}

/** Asks for all formulas to be calculated on opening, unless the workbook already does. */
function calculation(book: Book): Edit | undefined {
  const [settings] = book.named("calcPr");
  if (isTrue(settings?.attributes.fullCalcOnLoad)) return undefined;
  if (settings) return withAttribute(book.xml, settings, "fullCalcOnLoad", "1");
  const last = book.elements.findLast(
    ({ name, parent }) => parent?.name === "workbook" && BEFORE_CALCULATION.includes(name),
  );
  return (
    last && { start: last.end, end: last.end, text: `<${last.prefix}calcPr fullCalcOnLoad="1"/>` }
  );
}
