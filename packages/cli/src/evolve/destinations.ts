import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { messageOf, reasonOf, UsageError } from "../errors.ts";
import { STDIN } from "../files/read.ts";
import { targetOf } from "../files/write.ts";
import { readCheckpoint, type StoredCheckpoint } from "../stored/checkpoint.ts";
import { readModel } from "../stored/model.ts";

const DESTINATIONS = ["out", "save", "checkpoint", "report"] as const;

export type Destinations = { readonly [Flag in (typeof DESTINATIONS)[number]]?: string };

/** Throws unless each output can be written, and is neither an input nor another output. */
export function checkDestinations(flags: Destinations, inputs: readonly string[]): void {
  const uses = new Map(inputs.map((path) => [identityOf(path), "an input"]));
  for (const flag of DESTINATIONS) {
    const path = flags[flag];
    if (path === undefined) continue;
    if (path === "" || path === STDIN) throw new UsageError(`--${flag} needs the name of a file`);
    checkWritable(path);
    const identity = identityOf(path);
    const use = identity && uses.get(identity);
    if (use) throw new UsageError(`--${flag} would overwrite ${path}, which is ${use}`);
    uses.set(identity, `also given to --${flag}`);
  }
}

/** A new model replaces an older one, but no other file. */
export async function checkReplaceable(
  modelPath: string,
  flag: keyof Destinations = "out",
): Promise<void> {
  if (!hasContent(modelPath)) return;
  await readModel(modelPath).catch((cause) => {
    throw new Error(`${messageOf(cause)}\n  ${adviceFor(flag)}`, { cause });
  });
}

/** A report replaces a web page, but no other file: `--report *.csv` is an easy slip. */
export function checkReportReplaceable(path: string): void {
  if (!hasContent(path) || /\.html?$/i.test(path) || startsWith(path, "<!doctype html>")) return;
  throw new Error(`${path} exists and is no web page\n  ${adviceFor("report")}`);
}

function adviceFor(flag: keyof Destinations): string {
  return `It is left as it is: remove it, or give --${flag} another file`;
}

function startsWith(path: string, text: string): boolean {
  const start = Buffer.alloc(text.length);
  const file = fs.openSync(path, "r");
  try {
    fs.readSync(file, start);
  } finally {
    fs.closeSync(file);
  }
  return start.toString() === text;
}

/** The search to go on with, if there is one. A checkpoint is never replaced by a fresh search. */
export async function findCheckpoint(
  path: string,
  resume: boolean,
): Promise<StoredCheckpoint | undefined> {
  if (!(resume ? fs.existsSync(path) : hasContent(path))) return undefined;
  const checkpoint = await readCheckpoint(path);
  if (resume) return checkpoint;
  throw new Error(`${path} holds an earlier search; add --resume to go on with it, or remove it`);
}

function hasContent(path: string): boolean {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  return stats?.isFile() === true && stats.size > 0;
}

/** The same for all the paths and links to one file. A device has none: it cannot be overwritten. */
function identityOf(path: string): string | undefined {
  try {
    const options = { bigint: true, throwIfNoEntry: false } as const;
    const stats = path === STDIN ? fs.fstatSync(0, options) : fs.statSync(path, options);
    if (!stats) {
      const target = targetOf(path);
      return join(fs.realpathSync.native(dirname(target)), basename(target));
    }
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    // An input that cannot be reached is reported when it is read.
    return undefined;
  }
}

function checkWritable(path: string): void {
  try {
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory() || /[\\/]$/.test(path)) throw new Error("it is a folder");
    if (stats) fs.accessSync(path, fs.constants.W_OK);
    if (stats && !stats.isFile()) return;
    // Permissions do not show a read-only disk, so try what an atomic write needs.
    const folder = dirname(targetOf(path));
    fs.rmdirSync(fs.mkdtempSync(`${folder}/.pushvm-`));
  } catch (cause) {
    throw new Error(`cannot write ${path}: ${reasonOf(cause)}`, { cause });
  }
}
