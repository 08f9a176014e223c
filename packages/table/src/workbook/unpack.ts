import { strFromU8, Unzip, UnzipInflate, zipSync } from "fflate";
import { TableError } from "../base/findings.ts";

const MAX_BYTES = 16 * 2 ** 20;
/** No more of an archive than this is inflated before the size is checked again. */
const STEP = 2 ** 14;
/** The reader fills in the whole rectangle up to the farthest cell. */
const MAX_CELLS = 8_000_000;
const MAX_ROW = 2 ** 20;

/**
 * The same workbook with only its XML, uncompressed, and known to be small. The sizes that an
 * archive declares may be false, so the bytes are counted as they come.
 */
export function checkedArchive(bytes: Uint8Array): Uint8Array {
  const parts = unpack(bytes);
  if (!parts.has("xl/workbook.xml")) {
    throw new TableError(
      "it is a ZIP archive, but no .xlsx workbook; save the sheet as .xlsx or CSV",
    );
  }
  for (const [name, part] of parts)
    if (name.includes("worksheets/")) checkExtent(strFromU8(part, true));
  return zipSync(Object.fromEntries(parts), { level: 0 });
}

function unpack(bytes: Uint8Array): Map<string, Uint8Array> {
  const parts = new Map<string, Uint8Array>();
  let [size, unfinished] = [0, 0];
  const archive = new Unzip((file) => {
    if (!/^xl\/.*\.xml(?:\.rels)?$/.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    unfinished++;
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      size += chunk.length;
      chunks.push(chunk);
      if (!isLast) return;
      unfinished--;
      parts.set(file.name, joined(chunks));
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += STEP) {
    archive.push(bytes.subarray(start, start + STEP), start + STEP >= bytes.length);
    if (size > MAX_BYTES) {
      throw new TableError(
        "the workbook is larger than 16 MiB when unpacked; save the sheet as CSV",
      );
    }
  }
  if (unfinished > 0) throw new Error("unexpected end");
  return parts;
}

function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

function checkExtent(xml: string): void {
  let [lastRow, rows, columns] = [0, 0, 0];
  for (const [, letters = "", digits, end] of xml.matchAll(
    /\sr\s*=\s*["']([A-Z]*)(\d+)["'][^<>]*?(\/?)>/g,
  )) {
    lastRow = Math.max(lastRow, Number(digits));
    // A cell that has only a style is empty.
    if (end || !letters) continue;
    rows = Math.max(rows, Number(digits));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0),
    );
  }
  if (lastRow > MAX_ROW || rows * columns > MAX_CELLS) {
    throw new TableError(
      "a sheet has cells too far apart; delete the stray ones, or save the sheet as CSV",
    );
  }
}
