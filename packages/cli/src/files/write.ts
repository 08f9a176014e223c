import * as fs from "node:fs";
import { dirname, isAbsolute, join, sep } from "node:path";
import { reasonOf } from "../errors.ts";

type Data = string | Uint8Array;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Writes a whole file or leaves it as it was, whatever stops the process. It follows a link, and
 * keeps the file's owner, group and permissions. It is synchronous, so no signal handler can run
 * halfway through.
 */
export function writeAtomically(path: string, data: Data): void {
  const draft = naming(path, () => openDraft(path));
  try {
    naming(path, () => {
      fs.writeFileSync(draft.file, data);
      draft.commit();
    });
  } finally {
    draft.close();
  }
}

/** The same for data that comes in pieces. An error from their source passes through. */
export async function streamAtomically(path: string, pieces: AsyncIterable<Data>): Promise<void> {
  const draft = naming(path, () => openDraft(path));
  const abandon = (signal: NodeJS.Signals): void => {
    draft.close();
    for (const each of SIGNALS) process.removeAllListeners(each);
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, abandon);
  try {
    for await (const piece of pieces) naming(path, () => fs.writeFileSync(draft.file, piece));
    naming(path, draft.commit);
  } finally {
    for (const signal of SIGNALS) process.off(signal, abandon);
    draft.close();
  }
}

/** The file that writing to `path` changes or makes: a link may point to one that is not there yet. */
export function targetOf(path: string): string {
  // It throws for links that form a loop.
  if (fs.statSync(path, { throwIfNoEntry: false })) return fs.realpathSync.native(path);
  if (!fs.lstatSync(path, { throwIfNoEntry: false })) return path;
  const link = fs.readlinkSync(path);
  // `join` would cancel a `..` against a folder that may itself be a link.
  return targetOf(isAbsolute(link) ? link : dirname(path) + sep + link);
}

function naming<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (cause) {
    throw new Error(`cannot write ${path}: ${reasonOf(cause)}`, { cause });
  }
}

interface Draft {
  readonly file: number;
  commit(): void;
  /** Drops whatever was not committed. */
  close(): void;
}

function openDraft(path: string): Draft {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  // A device or a pipe, such as /dev/stdout, must not be replaced.
  if (old && !old.isFile()) {
    const file = fs.openSync(path, "w");
    return { file, commit() {}, close: () => fs.closeSync(file) };
  }
  const target = targetOf(path);
  // Renaming would succeed over a read-only file.
  if (old) fs.accessSync(target, fs.constants.W_OK);
  const folder = fs.realpathSync.native(dirname(target));
  const draft = join(folder, `.pushvm-${Math.random().toString(36).slice(2)}.tmp`);
  const file = fs.openSync(draft, "wx", old ? 0o600 : 0o666);
  return {
    file,
    commit() {
      if (old) inheritAccess(file, old);
      fs.fsyncSync(file);
      fs.renameSync(draft, target);
    },
    close() {
      fs.closeSync(file);
      fs.rmSync(draft, { force: true });
    },
  };
}

/** Only root may give a file away, and other users may choose only among their own groups. */
function inheritAccess(file: number, { uid, gid, mode }: fs.Stats): void {
  const canGive = (owner: number): boolean => {
    try {
      fs.fchownSync(file, owner, gid);
      return true;
    } catch {
      return false;
    }
  };
  const keepsGroup = canGive(uid) || canGive(-1) || fs.fstatSync(file).gid === gid;
  // Another group gets no more than everyone had.
  fs.fchmodSync(file, keepsGroup ? mode : (mode & ~0o070) | ((mode & 0o007) << 3));
}
