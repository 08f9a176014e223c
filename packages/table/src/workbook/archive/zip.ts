/**
 * A ZIP archive as a list of entries that stay packed until they are asked for. So an entry that is
 * not changed is copied as it is, however large it would be unpacked.
 */
import { deflateSync, Inflate, strFromU8, ZipPassThrough } from "fflate";

const SIGNATURE = { local: 0x04034b50, central: 0x02014b50, end: 0x06054b50, end64: 0x07064b50 };
const SIZE = { local: 30, central: 46, end: 22, end64: 20 };
const [STORED, DEFLATED] = [0, 8];
const FLAG = { encrypted: 1, utf8: 0x800 };
/** In a field of 32 bits: the number is in the entry's ZIP64 field. */
const ELSEWHERE = 0xffffffff;
/** No more than this is inflated before the size is checked again. */
const STEP = 2 ** 14;

export interface Entry {
  readonly name: string;
  readonly rawName: Uint8Array;
  readonly flags: number;
  readonly method: number;
  readonly modified: number;
  readonly crc: number;
  readonly size: number;
  readonly packed: Uint8Array;
}

export function entriesOf(bytes: Uint8Array): Entry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const word = (at: number): number => view.getUint32(at, true);
  const long = (at: number): number => Number(view.getBigUint64(at, true));

  let end = bytes.length - SIZE.end;
  while (end >= 0 && word(end) !== SIGNATURE.end) end--;
  if (end < 0) throw new Error("it has no list of its parts");
  const is64 = end >= SIZE.end64 && word(end - SIZE.end64) === SIGNATURE.end64;
  let at = is64 ? long(long(end - SIZE.end64 + 8) + 48) : word(end + 16);

  const entries: Entry[] = [];
  while (word(at) === SIGNATURE.central) {
    const rawName = bytes.subarray(at + SIZE.central, at + SIZE.central + short(at + 28));
    let extra = at + SIZE.central + rawName.length;
    const extrasEnd = extra + short(at + 30);
    while (extra < extrasEnd && short(extra) !== 1) extra += 4 + short(extra + 2);
    let wide = 0;
    const field = (offset: number): number =>
      word(at + offset) === ELSEWHERE ? long(extra + 4 + 8 * wide++) : word(at + offset);
    const [size, packedSize, local] = [field(24), field(20), field(42)];
    const start = local + SIZE.local + short(local + 26) + short(local + 28);
    entries.push({
      name: strFromU8(rawName),
      rawName,
      flags: short(at + 8),
      method: short(at + 10),
      modified: word(at + 12),
      crc: word(at + 16),
      size,
      packed: bytes.subarray(start, start + packedSize),
    });
    at = extrasEnd + short(at + 32);
  }
  // Entries that share their bytes would multiply them in a copy.
  if (lengthOf(entries.map(({ packed }) => packed)) > bytes.length)
    throw new Error("its parts overlap");
  return entries;
}

/** An entry's bytes, or `undefined` if they are more than `most`. The size that it declares may be false. */
export function unpacked(entry: Entry, most: number): Uint8Array | undefined {
  const { name, flags, method, packed } = entry;
  if (flags & FLAG.encrypted || (method !== STORED && method !== DEFLATED))
    throw new Error(`${name} is encrypted, or packed in an unknown way`);
  const chunks = method === STORED ? [packed] : [];
  let size = lengthOf(chunks);
  const inflater = new Inflate((chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  });
  for (let at = 0; method === DEFLATED && at < packed.length && size <= most; at += STEP)
    inflater.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  if (size > most) return undefined;
  const bytes = joined(chunks);
  if (crcOf(bytes) !== entry.crc) throw new Error(`${name} fails its checksum`);
  return bytes;
}

export function withContent(entry: Entry, bytes: Uint8Array): Entry {
  const packed = deflateSync(bytes);
  return { ...entry, method: DEFLATED, crc: crcOf(bytes), size: bytes.length, packed };
}

export function archiveOf(entries: readonly Entry[]): Uint8Array {
  const [files, directory]: [Uint8Array[], Uint8Array[]] = [[], []];
  let offset = 0;
  for (const { rawName, flags, method, modified, crc, size, packed } of entries) {
    const common = [
      shorts(20, flags & (FLAG.utf8 | FLAG.encrypted), method),
      words(modified, crc, packed.length, size),
      shorts(rawName.length, 0),
    ];
    files.push(words(SIGNATURE.local), ...common, rawName, packed);
    directory.push(words(SIGNATURE.central), shorts(20), ...common);
    directory.push(shorts(0, 0, 0), words(0, offset), rawName);
    offset += SIZE.local + rawName.length + packed.length;
  }
  const counts = shorts(0, 0, entries.length, entries.length);
  const end = [words(SIGNATURE.end), counts, words(lengthOf(directory), offset), shorts(0)];
  return joined([...files, ...directory, ...end]);
}

function shorts(...numbers: number[]): Uint8Array {
  return Uint8Array.from(numbers.flatMap((number) => [number & 0xff, (number >>> 8) & 0xff]));
}

function words(...numbers: number[]): Uint8Array {
  return shorts(...numbers.flatMap((number) => [number, number >>> 16]));
}

function crcOf(bytes: Uint8Array): number {
  const file = new ZipPassThrough("");
  file.ondata = () => {};
  file.push(bytes, true);
  return file.crc >>> 0;
}

function lengthOf(chunks: readonly Uint8Array[]): number {
  return chunks.reduce((sum, { length }) => sum + length, 0);
}

function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(lengthOf(chunks));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}
