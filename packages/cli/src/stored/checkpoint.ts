import { createHash } from "node:crypto";
import { createMachine, type Plugin } from "@pushvm/core";
import type { Checkpoint } from "@pushvm/evolve";
import { writeAtomically } from "../files/write.ts";
import { damaged, isRecord, readStored, stamp } from "./envelope.ts";

export interface StoredCheckpoint {
  readonly plugins: readonly string[];
  readonly search: Checkpoint;
}

/** A changed digit in a population leaves valid JSON, and only this shows it. */
function checksumOf(content: object): string {
  return createHash("sha256").update(JSON.stringify(content)).digest("hex");
}

export function writeCheckpoint(
  path: string,
  search: Checkpoint,
  plugins: readonly Plugin[],
): void {
  const { timeoutMs: _, ...limits } = createMachine({ plugins }).limits;
  const names = plugins.map(({ name }) => name);
  const content = { ...stamp("checkpoint"), plugins: names, limits, search };
  writeAtomically(path, `${JSON.stringify({ ...content, checksum: checksumOf(content) })}\n`);
}

export async function readCheckpoint(path: string): Promise<StoredCheckpoint> {
  const { checksum, ...content } = await readStored(path, "checkpoint");
  if (checksum !== checksumOf(content) || !isRecord(content.search)) {
    throw damaged(path, "checkpoint", "its checksum does not match");
  }
  return { plugins: content.plugins, search: content.search as unknown as Checkpoint };
}
