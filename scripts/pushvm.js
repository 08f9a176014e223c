#!/usr/bin/env node
// The root package's command: the workspace's build in a checkout, else what prepare.js packed.
import { existsSync } from "node:fs";

const main = ["../packages/cli/dist/main.js", "../dist/cli/dist/main.js"]
  .map((path) => new URL(path, import.meta.url))
  .find(existsSync);

if (main) {
  await import(main);
} else {
  console.error("pushvm is not built. Run `npm run setup`, or install it with scripts allowed.");
  process.exitCode = 1;
}
