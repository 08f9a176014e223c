import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { buildSync } from "esbuild";

const root = fileURLToPath(new URL("../..", import.meta.url));
let bundle: string | undefined;

/** A script that puts the exports of core and vector in a variable `pushvm`. */
export function bundledLibraries() {
  bundle ??= buildSync({
    stdin: {
      contents: 'export * from "@pushvm/core"; export * from "@pushvm/vector";',
      resolveDir: root,
    },
    tsconfig: `${root}/tsconfig.json`,
    bundle: true,
    globalName: "pushvm",
    write: false,
  }).outputFiles[0].text;
  return bundle;
}

/**
 * Calls `task(libraries, input)` in a new Node process with a 1 GiB heap, and returns its result. The
 * task travels as text, so it can use nothing from the scope around it.
 */
export async function inChildProcess(task, input?, flags = []) {
  const nodeFlags = ["--max-old-space-size=1024", "--expose-gc", ...flags];
  const running = promisify(execFile)(process.execPath, [...nodeFlags, "-"]);
  running.child.stdin.end(`${bundledLibraries()}
    console.log(JSON.stringify((${task})(pushvm, ${JSON.stringify(input)})));`);
  return JSON.parse((await running).stdout);
}
