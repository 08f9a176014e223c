import { appendFileSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

export const HISTORY_SIZE = 1000;

function historyFile(): string {
  return process.env.PUSHVM_HISTORY ?? join(homedir(), ".pushvm_history");
}

/** The lines of earlier sessions, newest first. */
export function readHistory(): string[] {
  try {
    const lines = readFileSync(historyFile(), "utf8").split("\n").filter(Boolean);
    return lines.slice(-HISTORY_SIZE).reverse();
  } catch {
    return [];
  }
}

/** Appends, so that sessions side by side keep each other's lines. */
export function addToHistory(line: string): void {
  try {
    if (line.trim()) appendFileSync(historyFile(), `${line}\n`, { mode: 0o600 });
  } catch {
    // The REPL works as well in a read-only home folder.
  }
}
