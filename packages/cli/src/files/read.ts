import { createReadStream, fstatSync } from "node:fs";
import { reasonOf } from "../errors.ts";
import { type Decoded, decode } from "./decode.ts";

/** The path that stands for standard input. */
export const STDIN = "-";

/** A little under the longest string that V8 can hold. */
const MAX_BYTES = 500 * 2 ** 20;

export interface TextFile extends Decoded {
  /** What messages call it. */
  readonly name: string;
}

/** Reads and decodes a file, or standard input for `-`. An error names the file and the cause. */
export async function readText(path: string, maxBytes: number = MAX_BYTES): Promise<TextFile> {
  try {
    return { name: nameOf(path), ...decode(await collect(chunksOf(path), maxBytes)) };
  } catch (cause) {
    throw unreadable(path, cause);
  }
}

export function nameOf(path: string): string {
  return path === STDIN ? "<stdin>" : path;
}

export function unreadable(path: string, cause: unknown): Error {
  return new Error(`cannot read ${nameOf(path)}: ${reasonOf(cause)}`, { cause });
}

export function chunksOf(path: string): AsyncIterable<Buffer> {
  // Node would give a redirected folder as empty input. Without `bigint`, the status of a pipe
  // stays in a buffer that Node's `realpath` consults, and the next `require` misses its links.
  if (path === STDIN && fstatSync(0, { bigint: true }).isDirectory())
    throw new Error("it is a folder");
  return path === STDIN ? process.stdin : createReadStream(path);
}

/** Counts as it reads, because a pipe or a device has no size to check first. */
export async function collect(
  chunks: AsyncIterable<Buffer>,
  maxBytes: number,
  stage = "",
): Promise<Buffer> {
  const all: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > maxBytes) throw new Error(`it is larger than ${maxBytes / 2 ** 20} MiB${stage}`);
    all.push(chunk);
  }
  return Buffer.concat(all);
}
