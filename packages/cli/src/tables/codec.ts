import { isAscii, isUtf8 } from "node:buffer";
import { TextDecoder } from "node:util";
import {
  binaryFile,
  damagedUtf16,
  type Encoding,
  encode,
  encodingOf,
  notUtf8,
} from "../files/decode.ts";
import { decodePage, encodePage } from "./code-pages.ts";

const GUESSED_PAGE = "windows-1252";
const isUnicode = (name: string): name is Encoding => name.startsWith("utf-");

/**
 * Decodes a table piece by piece, and encodes text as the table was encoded. The first bytes beyond
 * ASCII settle the encoding. Pieces end where lines do, and an error's message is a bare reason.
 */
export class TableCodec {
  warning: string | undefined;
  private encoding: string | undefined;
  private utf16: TextDecoder | undefined;
  private isFirst = true;
  private lines = 0;

  constructor(private readonly named?: string) {}

  /** The text, with its byte-order mark. */
  decode(bytes: Buffer, isLast: boolean): string {
    if (this.isFirst) this.findUtf16(bytes);
    this.isFirst = false;
    const text = this.utf16 ? decodeUtf16(this.utf16, bytes, isLast) : this.decodeBytes(bytes);
    if (text.includes("\0")) throw binaryFile();
    if (!isLast) this.lines += countLines(text);
    return text;
  }

  encode(text: string): Buffer {
    const encoding = this.encoding ?? (this.named && !isUnicode(this.named) ? this.named : "utf-8");
    return isUnicode(encoding)
      ? encode({ text, encoding, hasByteOrderMark: false })
      : encodePage(text, encoding);
  }

  private findUtf16(bytes: Buffer): void {
    const shown = encodingOf(bytes);
    const isNamed = this.named?.startsWith("utf-16") && (bytes.includes(0) || !isUtf8(bytes));
    this.encoding = shown !== "utf-8" ? shown : isNamed ? this.named : undefined;
    if (this.encoding)
      this.utf16 = new TextDecoder(this.encoding, { fatal: true, ignoreBOM: true });
  }

  private decodeBytes(bytes: Buffer): string {
    if (bytes.includes(0)) throw binaryFile();
    // ISO-2022 code pages switch scripts with ESC, and use no byte beyond ASCII.
    if (!this.encoding && isAscii(bytes) && !bytes.includes(0x1b)) return bytes.toString();
    this.encoding ??= this.choose(bytes);
    const isGuess = !this.named && this.encoding === GUESSED_PAGE;
    if (this.encoding === "utf-8" && isUtf8(bytes)) return bytes.toString();
    // Some valid UTF-8 beyond ASCII shows that this is no Windows-1252.
    if (this.encoding === "utf-8" || (isGuess && /[^\p{ASCII}\uFFFD]/u.test(bytes.toString()))) {
      this.warning = undefined;
      const problem = isUtf8(bytes) ? "it mixes encodings" : notUtf8(bytes, this.lines);
      throw new Error(`${problem}; save the file as UTF-8, or name its code page with --encoding`);
    }
    const text = decodePage(bytes, this.encoding);
    if (text === undefined) throw new Error(`it is not ${this.encoding}`);
    return text;
  }

  private choose(bytes: Buffer): string {
    const { named } = this;
    if (!isUtf8(bytes)) {
      if (named) return named;
      this.warning = `${notUtf8(bytes, this.lines)}, so the file is read as Windows-1252\n  To read another code page, add --encoding NAME`;
      return GUESSED_PAGE;
    }
    if (!named || isUnicode(named)) return "utf-8";
    if (isAscii(bytes)) return named;
    if (isPlainlyUtf8(bytes.toString()) || decodePage(bytes, named) === undefined) {
      this.warning = `the file is plainly UTF-8, so it is not read as ${named}`;
      return "utf-8";
    }
    this.warning = `the file is read as ${named}, but is valid UTF-8 too\n  To read it as UTF-8, leave out --encoding`;
    return named;
  }
}

/** A few characters of a code page can be valid UTF-8 by chance, and a column can repeat them. */
function isPlainlyUtf8(text: string): boolean {
  const wide = text.match(/\P{ASCII}/gu) ?? [];
  return text.startsWith("\uFEFF") || wide.length >= 20 || new Set(wide).size >= 6;
}

function decodeUtf16(decoder: TextDecoder, bytes: Buffer, isLast: boolean): string {
  try {
    return decoder.decode(bytes, { stream: !isLast });
  } catch {
    throw damagedUtf16();
  }
}

function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
