import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const MAIN = fileURLToPath(new URL("../../packages/cli/dist/main.js", import.meta.url));
export const NO_SOLUTION = 3;

function jsonLines({ inputs, outputs, rows }) {
  const names = [...inputs, ...outputs].map(({ name }) => name);
  const record = (row) => [...row.inputs, ...row.outputs].map((value, at) => [names[at], value]);
  return rows.map((row) => `${JSON.stringify(Object.fromEntries(record(row)))}\n`).join("");
}

/** Runs the built `pushvm evolve` on generated data, and returns its JSON. */
export function runEvolve({ train, test }, flags) {
  const folder = mkdtempSync(join(tmpdir(), "pushvm-synthesis-"));
  try {
    const [trainFile, testFile] = ["train.jsonl", "test.jsonl"].map((name) => join(folder, name));
    writeFileSync(trainFile, jsonLines(train));
    writeFileSync(testFile, jsonLines(test));
    const given = Object.entries(flags).flatMap(([name, value]) => [`--${name}`, String(value)]);
    const command = [
      MAIN,
      "evolve",
      trainFile,
      "--test",
      testFile,
      "--json",
      "--timings",
      ...given,
    ];
    const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: "utf8" });
    if (status !== 0 && status !== NO_SOLUTION) throw new Error(`pushvm evolve failed:\n${stderr}`);
    return JSON.parse(stdout);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
