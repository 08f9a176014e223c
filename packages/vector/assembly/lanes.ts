// One kernel serves bytes, 32-bit integers and 64-bit floats: AssemblyScript compiles a copy for each
// `T`, and drops the branches that do not apply to it.

/** The bytes in a SIMD register. */
export const WIDTH: usize = 16;

export function bytesOf<T>(length: i32): usize {
  return (length as usize) * sizeof<T>();
}

export function copyBytes(to: usize, from: usize, bytes: usize): void {
  if (to !== from && bytes !== 0) copySome(to, from, bytes);
}

/** A short run is cheaper to copy here than through `memory.copy`, which leaves WebAssembly. */
function copySome(to: usize, from: usize, bytes: usize): void {
  if (bytes > 256) {
    memory.copy(to, from, bytes);
    return;
  }
  let at: usize = 0;
  for (; at + WIDTH <= bytes; at += WIDTH) v128.store(to + at, v128.load(from + at));
  for (; at + 4 <= bytes; at += 4) store<u32>(to + at, load<u32>(from + at));
  for (; at < bytes; at++) store<u8>(to + at, load<u8>(from + at));
}
