import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { TestContext } from "vitest";

export const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));

interface Options {
  input?: string | Uint8Array;
  cwd?: string;
  nodeFlags?: string[];
}

/** Starts the built command, with its input still open. */
export function start(args: string[], { cwd, nodeFlags = [] }: Options = {}) {
  const child = spawn(process.execPath, [...nodeFlags, main, ...args], { cwd });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  // The command may end without reading its input.
  child.stdin.on("error", () => {});
  const ended = new Promise<{ code: number | null; stdout: string; stderr: string }>((resolve) =>
    child.on("close", (code) => resolve({ code, ...output })),
  );
  return { child, output, ended };
}

/** Runs the built command to its end. */
export function pushvm(args: string[], options: Options = {}) {
  const { child, ended } = start(args, options);
  child.stdin.end(options.input);
  return ended;
}

/** A folder with these files in it, removed when the test ends. */
export function folderWith(context: TestContext, files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), "pushvm-"));
  context.onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** What `pushvm run --json` prints. */
export async function runJson(args: string[], options?: Options) {
  const { stdout, stderr } = await pushvm(["run", "--json", ...args], options);
  if (stdout === "") throw new Error(stderr);
  return JSON.parse(stdout);
}
