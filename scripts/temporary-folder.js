import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const parent = mkdtempSync(join(tmpdir(), "pushvm-"));
process.on("exit", () => rmSync(parent, { recursive: true, force: true }));

/** An empty folder outside the checkout, removed when the process ends. */
export const temporaryFolder = () => mkdtempSync(join(parent, "folder-"));
