import { createReadStream, mkdtempSync, openSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chunksOf, STDIN } from "./read.ts";

/** A file's bytes, to be read any number of times. What comes through a pipe is set aside on disk. */
export async function repeatable(path: string): Promise<AsyncIterable<Buffer>> {
  const isFile = path !== STDIN && statSync(path, { bigint: true }).isFile();
  const fd = isFile ? openSync(path, "r") : await setAside(chunksOf(path));
  return {
    [Symbol.asyncIterator]: () =>
      createReadStream("", { fd, start: 0, autoClose: false }).iterator({ destroyOnReturn: false }),
  };
}

/** The file has no name, so it goes when the process does. */
async function setAside(chunks: AsyncIterable<Buffer>): Promise<number> {
  const folder = mkdtempSync(join(tmpdir(), "pushvm-"));
  const fd = openSync(join(folder, "input"), "wx+");
  rmSync(folder, { recursive: true });
  for await (const chunk of chunks) writeFileSync(fd, chunk);
  return fd;
}
