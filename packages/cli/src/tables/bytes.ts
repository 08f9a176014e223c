import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { messageOf } from "../errors.ts";

export type Chunks = AsyncIterable<Buffer>;

/** The first `size` bytes or more, if there are as many, and all the chunks with them. */
export async function peek(chunks: Chunks, size: number): Promise<[start: Buffer, all: Chunks]> {
  const rest = chunks[Symbol.asyncIterator]();
  const taken: Buffer[] = [];
  for (let length = 0; length < size; ) {
    const { done, value } = await rest.next();
    if (done) break;
    taken.push(value);
    length += value.length;
  }
  const start = Buffer.concat(taken);
  async function* all(): Chunks {
    try {
      yield start;
      yield* { [Symbol.asyncIterator]: () => rest };
    } finally {
      await rest.return?.();
    }
  }
  return [start, all()];
}

export function isGzip(start: Buffer): boolean {
  return start.toString("hex", 0, 2) === "1f8b";
}

export async function* gunzipped(chunks: Chunks): Chunks {
  try {
    yield* pipeline(chunks, createGunzip({ chunkSize: 2 ** 16 }), () => {});
  } catch (cause) {
    if (!(cause as NodeJS.ErrnoException).code?.startsWith("Z_")) throw cause;
    throw new Error(`it is damaged or cut-off gzip (${messageOf(cause)})`);
  }
}

/**
 * Cuts bytes after line ends, which are no part of another character in any code page. The first
 * piece has at least `first` bytes, and the last is marked.
 */
export async function* inWholeLines(
  chunks: Chunks,
  first: number,
  maxLine: number,
): AsyncIterable<[bytes: Buffer, isLast: boolean]> {
  let held: Buffer[] = [];
  let [size, least] = [0, first];
  for await (const chunk of chunks) {
    size += chunk.length;
    const end = size < least ? 0 : Math.max(chunk.lastIndexOf(0x0a), chunk.lastIndexOf(0x0d)) + 1;
    if (end > 0) {
      yield [Buffer.concat([...held, chunk.subarray(0, end)]), false];
      [held, size, least] = [[], chunk.length - end, 0];
    }
    held.push(chunk.subarray(end));
    if (size > maxLine) throw new Error(`it has a line longer than ${maxLine / 2 ** 20} MiB`);
  }
  yield [Buffer.concat(held), true];
}
