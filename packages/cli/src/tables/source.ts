import { setFlagsFromString } from "node:v8";
import { isWorkbook, type TableOptions } from "@pushvm/table";
import type { SheetChoice, Workbook, Worksheet } from "@pushvm/table/workbook";
import { chunksOf, collect, nameOf, unreadable } from "../files/read.ts";
import { repeatable } from "../files/repeatable.ts";
import { type Chunks, gunzipped, inWholeLines, isGzip, peek } from "./bytes.ts";
import { TableCodec } from "./codec.ts";
import type { TableFlags } from "./flags.ts";

/** For a table that is held whole. */
export const MAX_TABLE_BYTES: number = 16 * 2 ** 20;
/** The encoding of a table up to this size is judged on all of it. */
const FIRST_BYTES = 2 ** 19;
const PARQUET = "PAR1";

/** A table's file, as text. */
export interface TableSource<Text = string | AsyncIterable<string>> {
  readonly name: string;
  readonly workbook?: { readonly book: Workbook; readonly sheet: Worksheet };
  readonly codec: TableCodec;
  /** How its cells are to be read. */
  readonly options: Pick<TableOptions, "escapes" | "decimal" | "kinds"> & {
    readonly unguarded?: boolean;
  };
  /** Whole, or in pieces, whose errors name the file and the cause. */
  readonly text: Text;
}

/**
 * Opens a file or standard input. With `true` it is read at once, and with `"twice"` its pieces can
 * be read again. `purpose` chooses among a workbook's sheets.
 */
export function openTable(
  path: string,
  flags: TableFlags,
  whole: true,
  purpose?: SheetChoice,
): Promise<TableSource<string>>;
export function openTable(
  path: string,
  flags: TableFlags,
  whole: boolean | "twice",
  purpose?: SheetChoice,
): Promise<TableSource>;
export async function openTable(
  path: string,
  flags: TableFlags,
  whole: boolean | "twice",
  purpose: SheetChoice = {},
): Promise<TableSource> {
  const { escapes, decimal, encoding } = flags;
  try {
    const file = whole === "twice" ? await repeatable(path) : chunksOf(path);
    const { start, chunks, stage } = await unpacked(file);
    const all = (): Promise<Buffer> => collect(chunks, MAX_TABLE_BYTES, stage);
    if (
      start.toString("latin1", 0, 4) === PARQUET &&
      start.subarray(4, 8).some((byte) => byte < 9)
    ) {
      throw new Error("it is a Parquet file; save it as CSV or JSON Lines");
    }
    if (isWorkbook(start)) {
      const { openWorkbook } = await import("@pushvm/table/workbook");
      const book = openWorkbook(await all());
      const sheet = book.read(flags.sheet, { ...purpose, decimal });
      const [codec, options] = [new TableCodec(), { escapes, ...sheet.options }];
      return {
        name: nameOf(path),
        workbook: { book, sheet },
        codec,
        options,
        text: sheet.text,
      };
    }
    const codec = new TableCodec(encoding);
    let isRead = false;
    async function* pieces(): AsyncGenerator<string> {
      const wasRead = isRead;
      isRead = true;
      if (wasRead) yield* decoded((await unpacked(file)).chunks, new TableCodec(encoding), path);
      else yield* decoded(chunks, codec, path);
    }
    const text =
      whole === true ? codec.decode(await all(), true) : { [Symbol.asyncIterator]: pieces };
    return { name: nameOf(path), codec, options: { escapes, decimal }, text };
  } catch (cause) {
    throw unreadable(path, cause);
  }
}

/** A table's pieces, for a reader that keeps few of their rows. */
export function piecesOf(text: AsyncIterable<string>): AsyncIterable<string> {
  // Rows outlive a collection in the large first piece, and V8 would then take all rows to be long-lived.
  setFlagsFromString("--no-allocation-site-pretenuring");
  return text;
}

async function unpacked(file: Chunks): Promise<{ start: Buffer; chunks: Chunks; stage: string }> {
  const [packed, raw] = await peek(file, 8);
  const [start, chunks] = isGzip(packed) ? await peek(gunzipped(raw), 8) : [packed, raw];
  return { start, chunks, stage: isGzip(packed) ? " after decompression" : "" };
}

async function* decoded(chunks: Chunks, codec: TableCodec, path: string): AsyncIterable<string> {
  try {
    for await (const [bytes, isLast] of inWholeLines(chunks, FIRST_BYTES, MAX_TABLE_BYTES)) {
      yield codec.decode(bytes, isLast);
    }
  } catch (cause) {
    throw unreadable(path, cause);
  }
}
