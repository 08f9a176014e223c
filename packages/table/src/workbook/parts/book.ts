import { getFormatFromId } from "numfmt";
import { TableError } from "../../base/findings.ts";
import { Archive, type Relationship } from "../archive/archive.ts";
import { type Element, eachElement, elementsOf, isTrue, readString } from "../archive/xml.ts";
import { type Area, areaOf } from "./address.ts";
import { GENERAL, type NumberFormat, numberFormatOf } from "./number-format.ts";
import type { Epoch } from "./serial-dates.ts";
import { isRun, readSheetPart, type SheetPart } from "./sheet-part.ts";

const CONTENT_TYPES = "[Content_Types].xml";
const USUAL_PATH = "xl/workbook.xml";
/** Higher numbers are for formats that the workbook spells out. */
const LAST_BUILT_IN = 81;

export interface SheetEntry {
  readonly name: string;
  /** Absent for a sheet without cells, such as a chart. */
  readonly path: string | undefined;
  readonly isHidden: boolean;
}

/** A range that has been made a table, whose columns formulas call by name. */
export interface NamedTable extends Area {
  readonly name: string;
  readonly sheet: SheetEntry;
  readonly columns: readonly string[];
}

/** The parts of a workbook. Each is read when it is first needed. */
export class Book {
  readonly archive: Archive;
  readonly path: string;
  readonly xml: string;
  /** Those of the workbook's own part, children first. */
  readonly elements: readonly Element[];
  readonly sheets: readonly SheetEntry[];
  readonly epoch: Epoch;
  /** By the number of a cell's style. */
  readonly formats: readonly NumberFormat[];
  private readonly strings: readonly string[];
  private readonly parts = new Map<SheetEntry, SheetPart>();
  private knownTables: readonly NamedTable[] | undefined;

  constructor(bytes: Uint8Array) {
    const archive = new Archive(bytes);
    this.archive = archive;
    this.path = pathIn(archive);
    this.xml = archive.read(this.path);
    this.elements = elementsOf(this.xml);
    if (this.elements.at(-1)?.name !== "workbook") throw noWorkbook();

    const links = archive.relationshipsOf(this.path);
    const linked = (type: string): string | undefined => {
      const path = links.find((link) => link.type === type)?.path ?? `xl/${type}.xml`;
      return archive.has(path) ? archive.read(path) : undefined;
    };
    this.sheets = this.named("sheet").map((sheet) => entryOf(sheet, links));
    const is1904 = this.named("workbookPr").some(({ attributes }) => isTrue(attributes.date1904));
    this.epoch = is1904 ? 1904 : 1900;
    this.formats = formatsIn(linked("styles"));
    this.strings = stringsIn(linked("sharedStrings"));
  }

  named(name: string): Element[] {
    return this.elements.filter((element) => element.name === name);
  }

  get extension(): string {
    const types = this.archive.has(CONTENT_TYPES) ? this.archive.read(CONTENT_TYPES) : "";
    const [, kind, macros] = /\.(sheet|template)(\.macroEnabled)?\.main\+xml/.exec(types) ?? [];
    return `.xl${kind === "template" ? "t" : "s"}${macros ? "m" : "x"}`;
  }

  get worksheets(): SheetEntry[] {
    return this.sheets.filter(({ path }) => path !== undefined);
  }

  partOf(sheet: SheetEntry): SheetPart {
    const part =
      this.parts.get(sheet) ?? readSheetPart(this.archive.read(sheet.path ?? ""), this.strings);
    this.parts.set(sheet, part);
    return part;
  }

  formatOf({ style }: { readonly style: number }): NumberFormat {
    return this.formats[style] ?? GENERAL;
  }

  get tables(): readonly NamedTable[] {
    const { archive } = this;
    this.knownTables ??= this.worksheets.flatMap((sheet) =>
      archive
        .relationshipsOf(sheet.path ?? "")
        .filter(({ type, path }) => type === "table" && archive.has(path))
        .map(({ path }) => tableIn(archive.read(path), sheet)),
    );
    return this.knownTables;
  }
}

/** Turns whatever the parts of a file trip over into a refusal. */
export function refusingDamage<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    if (cause instanceof TableError) throw cause;
    throw new TableError(
      `it is a damaged or cut-off workbook (${(cause as Error).message}); save the sheet as CSV`,
    );
  }
}

function pathIn(archive: Archive): string {
  const main = archive.relationshipsOf("").find(({ type }) => type === "officeDocument");
  const path = main?.path ?? USUAL_PATH;
  if (!archive.has(path) || path.endsWith(".bin")) throw noWorkbook();
  return path;
}

function noWorkbook(): TableError {
  return new TableError(
    "it is a ZIP archive, but no .xlsx workbook; save the sheet as .xlsx or CSV",
  );
}

function entryOf({ attributes }: Element, links: readonly Relationship[]): SheetEntry {
  const { name = "", state = "visible" } = attributes;
  const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
  const link = links.find((each) => each.id === id && each.type === "worksheet");
  return { name: readString(name), path: link?.path, isHidden: state !== "visible" };
}

function formatsIn(styles: string | undefined): NumberFormat[] {
  const patterns = new Map<number, string | undefined>();
  const ids: number[] = [];
  eachElement(styles ?? "<none/>", ({ name, parent, attributes: { numFmtId = 0, formatCode } }) => {
    if (name === "numFmt" && parent?.name === "numFmts") patterns.set(Number(numFmtId), formatCode);
    if (name === "xf" && parent?.name === "cellXfs") ids.push(Number(numFmtId));
  });
  const formats = new Map(
    [...new Set(ids)].map((id) => {
      const pattern = patterns.get(id) ?? getFormatFromId(id <= LAST_BUILT_IN ? id : 0);
      return [id, numberFormatOf(pattern)];
    }),
  );
  return ids.map((id) => formats.get(id) as NumberFormat);
}

function stringsIn(xml: string | undefined): string[] {
  const strings: string[] = [];
  let string = "";
  eachElement(xml ?? "<none/>", (element) => {
    if (isRun(element, "si")) string += readString(element.text);
    if (element.name !== "si") return;
    strings.push(string);
    string = "";
  });
  return strings;
}

function tableIn(xml: string, sheet: SheetEntry): NamedTable {
  const elements = elementsOf(xml);
  const { displayName = "", ref = "" } = elements.at(-1)?.attributes ?? {};
  const columns = elements
    .filter(({ name }) => name === "tableColumn")
    .map(({ attributes }) => readString(attributes.name ?? ""));
  return { ...areaOf(ref), name: displayName, sheet, columns };
}
