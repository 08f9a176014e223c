import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { reasonOf } from "../errors.ts";

/**
 * Writes a whole file or leaves it as it was, whatever stops the process. It follows a link, and
 * keeps the file's permissions. It is synchronous, so no signal handler can run halfway through.
 */
export function writeAtomically(path: string, data: string | Uint8Array): void {
  try {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    // A device or a pipe, such as /dev/stdout, must not be replaced.
    if (old && !old.isFile()) fs.writeFileSync(path, data);
    else replace(old ? fs.realpathSync(path) : path, data, old);
  } catch (cause) {
    throw new Error(`cannot write ${path}: ${reasonOf(cause)}`, { cause });
  }
}

function replace(path: string, data: string | Uint8Array, old: fs.Stats | undefined): void {
  // Renaming would succeed over a read-only file.
  if (old) fs.accessSync(path, fs.constants.W_OK);
  const draft = join(dirname(path), `.pushvm-${Math.random().toString(36).slice(2)}.tmp`);
  const file = fs.openSync(draft, "wx", old?.mode);
  try {
    try {
      if (old && process.getuid?.() === 0) fs.fchownSync(file, old.uid, old.gid);
      if (old) fs.fchmodSync(file, old.mode);
      fs.writeFileSync(file, data);
      fs.fsyncSync(file);
    } finally {
      fs.closeSync(file);
    }
    fs.renameSync(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
