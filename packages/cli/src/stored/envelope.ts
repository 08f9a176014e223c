import type { Plugin } from "@pushvm/core";
import { readText } from "../files/read.ts";

type Kind = "model" | "checkpoint";

/** Raised only when an older release would misread a file. Every version stays readable. */
const LATEST = { model: 3, checkpoint: 1 };

/** What both kinds of file hold. Members that a release does not know are passed over. */
export interface Stored {
  readonly plugins: readonly string[];
  readonly limits: Readonly<Record<string, number>>;
  readonly [member: string]: unknown;
}

export function stamp(
  kind: Kind,
  version: number = LATEST[kind],
): { format: string; version: number } {
  return { format: `pushvm-${kind}`, version };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function damaged(path: string, kind: Kind, reason: string): Error {
  return new Error(`${path} is a damaged ${kind}: ${reason}`);
}

/** Reads a file, and checks its kind, its version and the members that both kinds have. */
export async function readStored(path: string, kind: Kind): Promise<Stored> {
  const { text } = await readText(path);
  const content = parseJson(text);
  if (content === undefined) {
    throw new Error(`${path} is damaged, or is no pushvm ${kind}: it is not valid JSON`);
  }
  const { format, version, plugins, limits } = isRecord(content) ? content : ({} as Stored);
  if (format !== stamp(kind).format) {
    const other = kind === "model" ? "checkpoint" : "model";
    const actual = format === stamp(other).format ? `; it is a ${other}` : "";
    throw new Error(`${path} is no pushvm ${kind}${actual}`);
  }
  if (typeof version === "number" && version > LATEST[kind]) {
    throw new Error(`${path} has format version ${version}, and needs a later release of pushvm`);
  }
  if (!Number.isInteger(version) || (version as number) < 1)
    throw damaged(path, kind, "it has no valid format version");
  if (!Array.isArray(plugins) || !plugins.every((name) => typeof name === "string")) {
    throw damaged(path, kind, '"plugins" is no list of names');
  }
  if (!isRecord(limits) || !Object.values(limits).every((limit) => typeof limit === "number")) {
    throw damaged(path, kind, '"limits" is no object of numbers');
  }
  return content as Stored;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * The loaded plugins that a file names, and no others, so that a release which bundles more reads
 * the file alike. A file never loads code by itself.
 */
export function pluginsNamed(
  names: readonly string[],
  loaded: readonly Plugin[],
  path: string,
): Plugin[] {
  return names.map((name) => {
    const plugin = loaded.findLast((each) => each.name === name);
    if (plugin) return plugin;
    throw new Error(`${path} needs the plugin "${name}"; load it with --plugin`);
  });
}
