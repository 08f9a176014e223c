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
export function readText(path: string, maxBytes: number = MAX_BYTES): Promise<TextFile> {
  return readWith(path, maxBytes, (bytes, name) => ({ name, ...decode(bytes) }));
}

/** The same with another decoding, whose errors are bare reasons. */
export async function readWith<Content>(
  path: string,
  maxBytes: number,
  interpret: (bytes: Buffer, name: string) => Content,
): Promise<Content> {
  const name = path === STDIN ? "<stdin>" : path;
  try {
    return interpret(await readBytes(path, maxBytes), name);
  } catch (cause) {
    throw new Error(`cannot read ${name}: ${reasonOf(cause)}`, { cause });
  }
}

/** Counts as it reads, because a pipe or a device has no size to check first. */
async function readBytes(path: string, maxBytes: number): Promise<Buffer> {
  // Node would give a redirected folder as empty input.
  if (path === STDIN && fstatSync(0).isDirectory()) throw new Error("it is a folder");
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of path === STDIN ? process.stdin : createReadStream(path)) {
    size += chunk.length;
    if (size > maxBytes) throw new Error(`it is larger than ${maxBytes / 2 ** 20} MiB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
