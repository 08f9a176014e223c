import { spawnSync } from "node:child_process";
import { closeSync, openSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Makes a process tell what it used, on file descriptor 3. */
const METER = `data:text/javascript,import { writeSync } from "node:fs";
process.on("exit", () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

/** Writes a table in pieces: on Linux, a child's peak memory starts at its parent's size. */
export function writeRows(path, header, line, count) {
  const file = openSync(path, "w");
  let text = header;
  for (let row = 0; row < count; row++) {
    text += line(row);
    if (text.length < 2 ** 20 && row < count - 1) continue;
    writeFileSync(file, text);
    text = "";
  }
  closeSync(file);
}

/** Runs a checkout's command, whose results go to the file `output`. */
export function measure(checkout, args, output) {
  const file = openSync(output, "w");
  const command = ["--import", METER, join(checkout, "scripts/pushvm.js"), ...args];
  const start = performance.now();
  const run = spawnSync(process.execPath, command, { stdio: ["ignore", file, "pipe", "pipe"] });
  const seconds = (performance.now() - start) / 1000;
  closeSync(file);
  if (run.status !== 0) throw new Error(`pushvm ${args[0]} failed in ${checkout}: ${run.stderr}`);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(run.output[3]);
  const cpuSeconds = (userCPUTime + systemCPUTime) / 1e6;
  return { seconds, cpuSeconds, megabytes: (maxRSS * 1024) / 1e6 };
}
