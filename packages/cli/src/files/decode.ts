import { isUtf8 } from "node:buffer";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

export interface Decoded {
  /** Without the byte-order mark; line ends are as they were. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly hasByteOrderMark: boolean;
}

const BYTE_ORDER_MARK = "\uFEFF";
const SAMPLE_BYTES = 2 ** 16;
/** What any other bytes soon give when they are read as UTF-16. */
const NOT_TEXT = /[\uFFFD\p{Cn}]|(?![\t-\r\cZ])\p{Cc}/u;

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

/** The form of Unicode that a file's first bytes show: UTF-8, unless they show another. */
export function encodingOf(bytes: Buffer): Encoding {
  const start = bytes.toString("hex", 0, 4);
  if (start === "fffe0000" || start === "0000feff") {
    throw new Error("it is UTF-32; save it as UTF-8");
  }
  if (start.startsWith("fffe")) return "utf-16le";
  if (start.startsWith("feff")) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return "utf-8";
  const [little, big] = [asciiIn(sample, "utf-16le"), asciiIn(sample, "utf-16be")];
  return little > big ? "utf-16le" : big > little ? "utf-16be" : "utf-8";
}

/** Unmarked UTF-16 in any script shows by its spaces, separators and line ends. */
function asciiIn(sample: Buffer, encoding: Encoding): number {
  const text = new TextDecoder(encoding).decode(sample, { stream: true });
  const ascii = text.match(/[\t-\r -~]/g)?.length ?? 0;
  return ascii > text.length / 2 || !NOT_TEXT.test(text) ? ascii : 0;
}

function decodeStrictly(bytes: Buffer, encoding: Encoding): string {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    if (encoding !== "utf-8") throw damagedUtf16();
    throw bytes.includes(0) ? binaryFile() : new Error(`${notUtf8(bytes)}; save the file as UTF-8`);
  }
}

/** "line 3 is not UTF-8", for bytes that follow `linesBefore` others. */
export function notUtf8(bytes: Buffer, linesBefore = 0): string {
  const lines = bytes.toString("latin1").split(/\r\n?|\n/);
  const index = lines.findIndex((each) => !isUtf8(Buffer.from(each, "latin1")));
  return `line ${linesBefore + index + 1} is not UTF-8`;
}

export function damagedUtf16(): Error {
  return new Error("it is damaged or cut-off UTF-16");
}

export function binaryFile(): Error {
  return new Error("it is a binary file, not text");
}
