import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** The number formats of the styles, after the general one. */
const FORMATS = {
  date: 14,
  time: 21,
  duration: "[h]:mm",
  fine: "mm:ss.000",
  compact: "yyyymmdd",
  zip: "00000",
  money: "#,##0.00\\ [$€-407]",
  boldMoney: "#,##0.00\\ [$€-407]",
  share: 9,
};
export const STYLE = Object.fromEntries(Object.keys(FORMATS).map((name, at) => [name, at + 1]));

/** A cell in one of those styles, which is empty without a value. */
export const styled = (name, value = "") => ({ xml: `s="${STYLE[name]}"><v>${value}</v>` });
export const formula = (text, saved = "") => ({ xml: `><f>${text}</f><v>${saved}</v>` });

/** A cell is a number, text, `null`, or `{ xml }` with what follows its address. */
function cellXml(cell, address: string): string {
  if (cell === null) return "";
  if (typeof cell === "number") return `<c r="${address}"><v>${cell}</v></c>`;
  if (typeof cell !== "string") return `<c r="${address}" ${cell.xml}</c>`;
  return `<c r="${address}" t="inlineStr"><is><t xml:space="preserve">${cell}</t></is></c>`;
}

/** A sheet is its rows, their XML, or `{ rows, after, state, type, table }`. */
function sheetXml({ rows = [], after = "", table }): string {
  const rowXml = (cells, row: number) =>
    `<row r="${row + 1}">${cells.map((cell, at) => cellXml(cell, `${"ABCDEFGH"[at]}${row + 1}`)).join("")}</row>`;
  const data = typeof rows === "string" ? rows : rows.map(rowXml).join("");
  const tables = table ? '<tableParts><tablePart r:id="table"/></tableParts>' : "";
  return `<worksheet ${MAIN} xmlns:r="${RELATIONS}"><sheetData>${data}</sheetData>${after}${tables}</worksheet>`;
}

function stylesXml(): string {
  const formats = Object.values(FORMATS);
  const idOf = (format) => (typeof format === "number" ? format : 164 + formats.indexOf(format));
  const custom = [...new Set(formats)]
    .filter((format) => typeof format === "string")
    .map((format) => `<numFmt numFmtId="${idOf(format)}" formatCode="${format}"/>`);
  const styles = [0, ...formats].map(
    (format) => `<xf numFmtId="${idOf(format)}" applyNumberFormat="1"/>`,
  );
  return `<styleSheet ${MAIN}><numFmts>${custom.join("")}</numFmts><cellXfs>${styles.join("")}</cellXfs></styleSheet>`;
}

const links = (targets) =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${targets.map(([id, type, path]) => `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${path}"/>`).join("")}</Relationships>`;

const CONTENT_TYPES = `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="xml" ContentType="application/xml"/><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/xl/workbook.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/></Types>`;

/** An `.xlsx` file. `before` and `after` stand around its list of sheets, and `parts` are added or replaced. */
export function workbook(sheets, { before = "", after = "", parts = {} } = {}): Uint8Array {
  const all = Object.entries(sheets).map(([name, sheet], at) => ({
    name,
    at,
    ...(sheet.constructor === Object ? sheet : { rows: sheet }),
  }));
  const list = all.map(
    ({ name, at, state = "visible" }) =>
      `<sheet name="${name}" sheetId="${at + 1}" state="${state}" r:id="r${at}"/>`,
  );
  const files = {
    "[Content_Types].xml": CONTENT_TYPES,
    "_rels/.rels": links([["book", "officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONS}">${before}<sheets>${list.join("")}</sheets>${after}</workbook>`,
    "xl/_rels/workbook.xml.rels": links([
      ["styles", "styles", "styles.xml"],
      ...all.map(({ at, type = "worksheet" }) => [`r${at}`, type, `worksheets/sheet${at}.xml`]),
    ]),
    "xl/styles.xml": stylesXml(),
  };
  for (const sheet of all) {
    files[`xl/worksheets/sheet${sheet.at}.xml`] = sheetXml(sheet);
    if (!sheet.table) continue;
    const { name, ref } = sheet.table;
    const columns = sheet.rows[0].map((each, at) => `<tableColumn id="${at + 1}" name="${each}"/>`);
    files[`xl/tables/${name}.xml`] =
      `<table ${MAIN} id="${sheet.at + 1}" name="${name}" displayName="${name}" ref="${ref}"><tableColumns>${columns.join("")}</tableColumns></table>`;
    files[`xl/worksheets/_rels/sheet${sheet.at}.xml.rels`] = links([
      ["table", "table", `../tables/${name}.xml`],
    ]);
  }
  const entries = Object.entries({ ...files, ...parts });
  return zipSync(Object.fromEntries(entries.map(([path, xml]) => [path, strToU8(xml)])), {
    level: 1,
  });
}

/** The text of each of a file's parts. */
export function partsOf(bytes: Uint8Array): Record<string, string> {
  return Object.fromEntries(
    Object.entries(unzipSync(bytes)).map(([path, part]) => [path, strFromU8(part)]),
  );
}
