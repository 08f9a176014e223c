/** How a text file's bytes spell its characters. */
export interface Encoding {
  readonly name: "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";
  readonly hasByteOrderMark: boolean;
}

const BYTE_ORDER_MARK = "\uFEFF";
const SAMPLE_BYTES = 1000;

/** Bytes that are not Unicode are taken for Windows-1252. */
export function decode(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const name = unicodeOf(bytes);
  try {
    const text = new TextDecoder(name, { fatal: true, ignoreBOM: true }).decode(bytes);
    const hasByteOrderMark = text.startsWith(BYTE_ORDER_MARK);
    return { text: hasByteOrderMark ? text.slice(1) : text, encoding: { name, hasByteOrderMark } };
  } catch {
    const encoding = { name: "windows-1252", hasByteOrderMark: false } as const;
    return { text: new TextDecoder(encoding.name).decode(bytes), encoding };
  }
}

/** Without a mark, UTF-16 shows by the zero bytes of its separators and line ends. */
function unicodeOf(bytes: Uint8Array): Encoding["name"] {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const zeros = (parity: number): number =>
    bytes.subarray(0, SAMPLE_BYTES).filter((byte, at) => byte === 0 && at % 2 === parity).length;
  return zeros(1) > zeros(0) ? "utf-16le" : zeros(0) > 0 ? "utf-16be" : "utf-8";
}

/** Gives `undefined` if the encoding lacks one of the characters. */
export function encode(text: string, { name, hasByteOrderMark }: Encoding): Uint8Array | undefined {
  const whole = hasByteOrderMark ? BYTE_ORDER_MARK + text : text;
  if (name === "utf-8") return new TextEncoder().encode(whole);
  return name === "windows-1252" ? inWindows1252(whole) : inUtf16(whole, name === "utf-16le");
}

function inUtf16(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++)
    view.setUint16(2 * at, text.charCodeAt(at), isLittleEndian);
  return new Uint8Array(view.buffer);
}

/** Browsers decode this code page but do not encode it, so the decoder supplies the table. */
function inWindows1252(text: string): Uint8Array | undefined {
  const page = new TextDecoder("windows-1252").decode(Uint8Array.from(Array(256).keys()));
  const byteOf = new Map([...page].map((character, byte) => [character, byte]));
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) {
    const byte = byteOf.get(text.charAt(at));
    if (byte === undefined) return undefined;
    bytes[at] = byte;
  }
  return bytes;
}
