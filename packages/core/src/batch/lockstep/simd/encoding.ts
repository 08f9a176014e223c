// Just enough of WebAssembly's binary format for loops over columns.

export type Bytes = readonly number[];

/** LEB128. One more group than an unsigned number needs also keeps a signed one positive. */
function number(value: number): Bytes {
  return value < 64 ? [value] : [(value & 127) | 128, ...number(value >> 7)];
}

const sized = (bytes: Bytes): Bytes => [...number(bytes.length), ...bytes];
const name = (text: string): Bytes => sized([...text].map((letter) => letter.charCodeAt(0)));
/** A section with one entry. */
const section = (id: Section, entry: Bytes): Bytes => [id, ...sized([1, ...entry])];

enum Section {
  Type = 1,
  Import = 2,
  Function = 3,
  Export = 7,
  Code = 10,
}

const MAGIC_AND_VERSION = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const I32 = 0x7f;
const V128 = 0x7b;
const END = 0x0b;

export const get = (local: number): Bytes => [0x20, local];
export const set = (local: number, value: Bytes): Bytes => [...value, 0x21, local];
export const constant = (value: number): Bytes => [0x41, ...number(value)];
export const sum = (a: Bytes, b: Bytes): Bytes => [...a, ...b, 0x6a];
export const times = (a: Bytes, b: Bytes): Bytes => [...a, ...b, 0x6c];
export const masked = (a: Bytes, b: Bytes): Bytes => [...a, ...b, 0x71];
export const isBelow = (a: Bytes, b: Bytes): Bytes => [...a, ...b, 0x49];

export function doWhile(body: readonly Bytes[], condition: Bytes): Bytes {
  return [0x03, 0x40, ...body.flat(), ...condition, 0x0d, 0, END];
}

/** A SIMD instruction, by its number in the specification, as a function of its operands' code. */
export function simd(opcode: number, ...immediates: Bytes): (...operands: Bytes[]) => Bytes {
  const code = opcode < 128 ? [opcode] : [(opcode & 127) | 128, opcode >> 7];
  return (...operands) => [...operands.flat(), 0xfd, ...code, ...immediates];
}

/**
 * A module that imports `pool.memory` and exports `kernel`, which has `integers` parameters, then
 * `vectors` variables, and returns an integer.
 */
export function moduleOf(body: Bytes, integers: number, vectors: number): Uint8Array<ArrayBuffer> {
  const parameters = sized(new Array(integers).fill(I32));
  return new Uint8Array([
    ...MAGIC_AND_VERSION,
    ...section(Section.Type, [0x60, ...parameters, 1, I32]),
    ...section(Section.Import, [...name("pool"), ...name("memory"), 2, 0, 0]),
    ...section(Section.Function, [0]),
    ...section(Section.Export, [...name("kernel"), 0, 0]),
    ...section(Section.Code, sized([1, vectors, V128, ...body, END])),
  ]);
}
