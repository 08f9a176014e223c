import { gzipSync } from "node:zlib";
import type { TableStream } from "@pushvm/table";
import { streamAtomically } from "../files/write.ts";
import { write } from "../output.ts";
import { namesWorkbook } from "../workbooks/destination.ts";
import { type Formulas, writeWorkbook } from "../workbooks/write.ts";
import { naming, showFindings } from "./load.ts";
import { piecesOf, type TableSource } from "./source.ts";

/** The result of passing a table through the stream, piece by piece. */
export async function* answered(source: TableSource, stream: TableStream): AsyncIterable<string> {
  const { text } = source;
  if (typeof text === "string") return yield naming(source, () => stream.end(text));
  for await (const piece of piecesOf(text)) yield naming(source, () => stream.push(piece));
  yield naming(source, () => stream.end());
}

/**
 * Writes a table in the encoding of its source, to a file or else to standard output. A workbook's
 * sheet becomes CSV, unless `path` names a workbook.
 */
export async function writeBack(
  pieces: AsyncIterable<string>,
  source: TableSource,
  path: string | undefined,
  formulas?: Formulas,
): Promise<void> {
  const sheet = source.workbook?.sheet;
  if (!sheet) return writeText(pieces, source, path);
  let filled = "";
  for await (const piece of pieces) filled += piece;
  if (namesWorkbook(path))
    return showFindings(source, writeWorkbook(sheet, filled, path, formulas));
  const { text, warnings } = sheet.toCsv(filled);
  await writeText([text], source, path);
  await showFindings(source, warnings);
}

async function writeText(
  pieces: AsyncIterable<string> | Iterable<string>,
  { codec }: TableSource,
  path: string | undefined,
): Promise<void> {
  async function* encoded(): AsyncIterable<Buffer> {
    for await (const piece of pieces) {
      // Gzipped pieces, end to end, are one gzip file.
      if (piece) yield path?.endsWith(".gz") ? gzipSync(codec.encode(piece)) : codec.encode(piece);
    }
  }
  if (path !== undefined) return streamAtomically(path, encoded());
  for await (const bytes of encoded()) await write(process.stdout, bytes);
}
