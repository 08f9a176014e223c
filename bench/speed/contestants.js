import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { failUsage } from "../report.js";

const CANNOT_RUN = 3;
const DRIVER = fileURLToPath(new URL("driver.js", import.meta.url));

export function ownContestant(name, variant) {
  return { name, command: `"${process.execPath}" "${DRIVER}" ${variant}` };
}

export function peerContestant(flag) {
  const [, name, command] = /^([^=]+)=(.+)$/s.exec(flag) ?? [];
  if (!name) failUsage(`--peer takes NAME=COMMAND, got ${flag}`);
  return { name, command, isPeer: true };
}

let folder;

/** A file that lasts until the process ends. */
function temporaryFile(text) {
  if (!folder) {
    folder = mkdtempSync(join(tmpdir(), "pushvm-speed-"));
    process.on("exit", () => rmSync(folder, { recursive: true }));
  }
  const file = join(folder, "programs.push");
  writeFileSync(file, `${text}\n`);
  return file;
}

/** One round in a process of its own; `undefined` if the contestant cannot run that workload. */
export function measure({ name, command, isPeer }, workload, seconds) {
  const { maxSteps, repeats, peerText } = workload;
  const file = isPeer && peerText ? temporaryFile(peerText) : workload.file;
  const line = `${command} "${file}" ${maxSteps} ${repeats} ${seconds}`;
  const { status, stdout, stderr } = spawnSync(line, { shell: true, encoding: "utf8" });
  if (status === CANNOT_RUN) return undefined;
  const result = status === 0 ? lastJsonLine(stdout) : undefined;
  if (!(result?.runs > 0 && result.seconds > 0)) {
    console.error(
      `${name} gave no { "runs", "seconds" } line (exit ${status}): ${line}\n${stderr}`,
    );
    process.exit(1);
  }
  return result;
}

function lastJsonLine(output) {
  try {
    return JSON.parse(output.trim().split("\n").at(-1));
  } catch {
    return undefined;
  }
}
