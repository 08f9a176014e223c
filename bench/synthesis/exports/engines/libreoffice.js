// Recalculates one worksheet in LibreOffice.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const { strToU8, zipSync } = createRequire(
  new URL("../../../../packages/table/package.json", import.meta.url),
)("fflate");

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main" xmlns:r="${SCHEMAS}/officeDocument/2006/relationships"`;
const CSV = "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,false";

export const letterOf = (column) =>
  (column < 26 ? "" : letterOf(Math.floor(column / 26) - 1)) +
  String.fromCharCode(65 + (column % 26));

const escaped = (text) => text.replace(/[<>&"\n\r\t]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function cellXml(cell, place) {
  if (cell === null || cell === "") return "";
  if (typeof cell === "string")
    return `<c r="${place}" t="inlineStr"><is><t xml:space="preserve">${escaped(cell)}</t></is></c>`;
  if (typeof cell !== "object")
    return `<c r="${place}"${typeof cell === "boolean" ? ' t="b"' : ""}><v>${Number(cell)}</v></c>`;
  return `<c r="${place}"><f${cell.isArray ? ` t="array" ref="${place}"` : ""}>${escaped(cell.formula)}</f></c>`;
}

const relationships = (type, targets) =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${targets.map((target, at) => `<Relationship Id="r${at}" Type="${SCHEMAS}/officeDocument/2006/relationships/${type}" Target="${target}"/>`).join("")}</Relationships>`;

function workbookOf(grid, tables) {
  const rows = grid.map(
    (cells, row) =>
      `<row r="${row + 1}">${cells.map((cell, at) => cellXml(cell, letterOf(at) + (row + 1))).join("")}</row>`,
  );
  const parts = {
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/xl/workbook.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/></Types>`,
    "_rels/.rels": relationships("officeDocument", ["xl/workbook.xml"]),
    "xl/workbook.xml": `<workbook ${MAIN}><sheets><sheet name="Sheet1" sheetId="1" r:id="r0"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relationships("worksheet", ["sheet.xml"]),
    "xl/sheet.xml": `<worksheet ${MAIN}><sheetData>${rows.join("")}</sheetData></worksheet>`,
    "xl/_rels/sheet.xml.rels": relationships(
      "table",
      tables.map((_, at) => `table${at}.xml`),
    ),
  };
  for (const [at, { name, firstRow, lastRow }] of tables.entries()) {
    const headings = grid[firstRow - 2];
    const columns = headings.map(
      (heading, id) => `<tableColumn id="${id + 1}" name="${escaped(heading)}"/>`,
    );
    parts[`xl/table${at}.xml`] =
      `<table ${MAIN} id="${at + 1}" name="${name}" displayName="${name}" ref="A${firstRow - 1}:${letterOf(headings.length - 1)}${lastRow}"><tableColumns>${columns.join("")}</tableColumns></table>`;
  }
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])),
  );
}

/** A cell of `grid` is a value or `{ formula, isArray }`, and a table is `{ name, firstRow, lastRow }`. Gives every cell's text. */
export function recalculated(grid, tables) {
  const folder = mkdtempSync(join(tmpdir(), "pushvm-"));
  try {
    writeFileSync(join(folder, "book.xlsx"), workbookOf(grid, tables));
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    execFileSync("soffice", [profile, "--headless", "--convert-to", CSV, "book.xlsx"], {
      cwd: folder,
      stdio: "ignore",
    });
    const rows = [[]];
    for (const [, inQuotes, bare, end] of readFileSync(join(folder, "book.csv"), "utf8").matchAll(
      /(?:"((?:""|[^"])*)"|([^,\n]*))(,|\n)/g,
    )) {
      rows.at(-1).push(inQuotes?.replaceAll('""', '"') ?? bare);
      if (end === "\n") rows.push([]);
    }
    return rows;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
