import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { failUsage } from "../report.js";

const CANNOT_RUN = 3;
const DRIVER = fileURLToPath(new URL("driver.js", import.meta.url));

/** `checkout` is another built copy of this repository. */
export function ownContestant(name, variant, checkout) {
  const env = { ...process.env, ...(checkout && { PUSHVM_CHECKOUT: checkout }) };
  return { name, command: `"${process.execPath}" "${DRIVER}" ${variant}`, env };
}

export function peerContestant(flag) {
  const [, name, command] = /^([^=]+)=(.+)$/s.exec(flag) ?? [];
  if (!name) failUsage(`--peer takes NAME=COMMAND, got ${flag}`);
  return { name, command, isPeer: true };
}

let folder;

/** A file that lasts until the process ends. */
function temporaryFile(name, sources) {
  if (!folder) {
    folder = mkdtempSync(join(tmpdir(), "pushvm-speed-"));
    process.on("exit", () => rmSync(folder, { recursive: true }));
  }
  const file = join(folder, `${name}.push`);
  writeFileSync(file, sources.map((source) => `${source.replaceAll("\n", " ")}\n`).join(""));
  return file;
}

/** One round in a process of its own; `undefined` if the contestant cannot run that workload. */
export function measure({ name, command, env, isPeer }, workload, seconds) {
  const { maxSteps, repeats, sources, peerSources, batch } = workload;
  if (isPeer && !peerSources) return undefined;
  const file = temporaryFile(batch ?? workload.name, isPeer ? peerSources : sources);
  const line = `${command} "${file}" ${maxSteps} ${repeats} ${seconds}`;
  const { status, stdout, stderr } = spawnSync(line, { shell: true, env, encoding: "utf8" });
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

/** The workload without the programs that a peer, which can run the others, says it has skipped. */
export function withoutSkipped(workload, peer) {
  if (workload.sources.length === 1) return workload;
  const { skipped = [] } = measure(peer, { ...workload, repeats: 1 }, 0.001) ?? {};
  const kept = (sources) => sources?.filter((_, line) => !skipped.includes(line));
  return { ...workload, sources: kept(workload.sources), peerSources: kept(workload.peerSources) };
}

function lastJsonLine(output) {
  try {
    return JSON.parse(output.trim().split("\n").at(-1));
  } catch {
    return undefined;
  }
}
