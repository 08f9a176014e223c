import { isUtf8 } from "node:buffer";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

export interface Decoded {
  /** Without the byte-order mark; line ends are as they were. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly hasByteOrderMark: boolean;
}

/** Text that is in some code page, or damaged. */
export class NotUtf8Error extends Error {
  constructor(readonly line: number) {
    super(`line ${line} is not UTF-8; save the file as UTF-8`);
  }
}

const BYTE_ORDER_MARK = "\uFEFF";

/** Reads UTF-8 or UTF-16, and never guesses a code page. An error's message is a bare reason. */
export function decode(bytes: Buffer): Decoded {
  const encoding = encodingOf(bytes);
  const text = decodeStrictly(bytes, encoding);
  if (text.includes("\0")) throw binaryFile();
  return {
    text: text.replace(/^\uFEFF+/, ""),
    encoding,
    hasByteOrderMark: text.startsWith(BYTE_ORDER_MARK),
  };
}

/** The inverse of `decode`. */
export function encode({ text, encoding, hasByteOrderMark }: Decoded): Buffer {
  const marked = hasByteOrderMark ? BYTE_ORDER_MARK + text : text;
  if (encoding === "utf-8") return Buffer.from(marked);
  const bytes = Buffer.from(marked, "utf16le");
  return encoding === "utf-16le" ? bytes : bytes.swap16();
}

function encodingOf(bytes: Buffer): Encoding {
  const start = bytes.toString("hex", 0, 4);
  if (start === "fffe0000" || start === "0000feff") {
    throw new Error("it is UTF-32; save it as UTF-8");
  }
  if (start.startsWith("fffe")) return "utf-16le";
  if (start.startsWith("feff")) return "utf-16be";
  // Unmarked UTF-16 shows by its ASCII characters, which have a zero in every other byte.
  const sample = bytes.subarray(0, 1024);
  const isMostlyZero = (parity: number): boolean =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length > sample.length / 4;
  return isMostlyZero(1) ? "utf-16le" : isMostlyZero(0) ? "utf-16be" : "utf-8";
}

function decodeStrictly(bytes: Buffer, encoding: Encoding): string {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    const isMarked = (bytes[0] as number) >= 0xfe;
    if (encoding !== "utf-8" && isMarked) throw new Error("it is damaged or cut-off UTF-16");
    if (bytes.includes(0)) throw binaryFile();
    const lines = bytes.toString("latin1").split(/\r\n?|\n/);
    const line = lines.findIndex((each) => !isUtf8(Buffer.from(each, "latin1"))) + 1;
    throw new NotUtf8Error(line);
  }
}

function binaryFile(): Error {
  return new Error("it is a binary file, not text");
}
