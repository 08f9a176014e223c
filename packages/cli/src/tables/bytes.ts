import { gunzipSync } from "node:zlib";
import { messageOf } from "../errors.ts";
import { decode, NotUtf8Error } from "../files/decode.ts";

export const MAX_TABLE_BYTES: number = 16 * 2 ** 20;

/** Files that people take for tables, by their first bytes. */
const OTHER_FORMATS: Record<string, string> = {
  "504b0304": "a workbook or a ZIP archive; save the sheet as CSV",
  d0cf11e0: "an Excel workbook; save the sheet as CSV",
  "50415231": "a Parquet file; save it as CSV or JSON Lines",
};

export interface TableText {
  readonly text: string;
  readonly warning?: string;
}

/** Unpacks and decodes a table. An error's message is a bare reason. */
export function decodeTable(packed: Buffer, codePage: string | undefined): TableText {
  const bytes = packed.toString("hex", 0, 2) === "1f8b" ? gunzip(packed) : packed;
  const format = OTHER_FORMATS[bytes.toString("hex", 0, 4)];
  if (format && bytes.includes(0)) throw new Error(`it is ${format}`);
  try {
    return decode(bytes);
  } catch (thrown) {
    if (!(thrown instanceof NotUtf8Error)) throw thrown;
    if (codePage) return { text: decodeAs(codePage, bytes) };
    const problem = `line ${thrown.line} is not UTF-8`;
    // Some valid UTF-8 beyond ASCII shows that this is no Windows-1252.
    if (/[^\p{ASCII}\uFFFD]/u.test(bytes.toString())) {
      throw new Error(`${problem}; save the file as UTF-8, or name its code page with --encoding`);
    }
    return {
      text: decodeAs("windows-1252", bytes),
      warning: `${problem}, so the file is read as Windows-1252\n  To read another code page, add --encoding NAME`,
    };
  }
}

function gunzip(bytes: Buffer): Buffer {
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_TABLE_BYTES });
  } catch (cause) {
    const reason =
      cause instanceof RangeError
        ? `it is larger than ${MAX_TABLE_BYTES / 2 ** 20} MiB after decompression`
        : `it is damaged or cut-off gzip (${messageOf(cause)})`;
    throw new Error(reason, { cause });
  }
}

function decodeAs(encoding: string, bytes: Buffer): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Without `stream`, some versions of Node read Windows-1252 as Latin-1, and lose € and “.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    throw new Error(`it is not ${encoding}`, { cause });
  }
}
