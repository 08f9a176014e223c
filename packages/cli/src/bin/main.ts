#!/usr/bin/env node
import { report } from "../errors.ts";
import { handleClosedOutput } from "../output.ts";
import { runProgram } from "./program.ts";

handleClosedOutput();
// A plugin can throw from a timer, where no caller could catch it.
process.on("uncaughtException", (thrown) => process.exit(report(thrown)));

try {
  await runProgram(process.argv.slice(2));
} catch (thrown) {
  process.exitCode = report(thrown);
}
