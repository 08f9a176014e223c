import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { temporaryFolder } from "../temporary-folder.js";

// A user's shell has neither the workspace's tools nor the variables of the npm that runs this.
const ours =
  /^(npm_(?!config_)|npm_config_local_prefix$|NODE_PATH$|NODE_TEST_CONTEXT$|FORCE_COLOR$)/;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !ours.test(name)));
env.PATH = env.PATH.split(delimiter)
  .filter((path) => !path.includes("node_modules"))
  .join(delimiter);

/** A user's folder, outside the checkout. */
export class Project {
  folder = temporaryFolder();

  constructor() {
    this.write("package.json", "{}");
  }

  write(path, content) {
    mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    writeFileSync(join(this.folder, path), content);
  }

  start(command, ...args) {
    return spawn(command, args, { cwd: this.folder, env, stdio: ["ignore", "pipe", "inherit"] });
  }

  /** Gives the command's `status`, `stdout` and `stderr`. */
  attempt(command, ...args) {
    const result = spawnSync(command, args, { cwd: this.folder, env, encoding: "utf8" });
    if (result.error) throw result.error;
    return result;
  }

  /** Gives the output of a command that must succeed. */
  run(command, ...args) {
    const { status, stdout, stderr } = this.attempt(command, ...args);
    if (status === 0) return stdout.trim();
    throw new Error(`${command} ${args.join(" ")} exited with ${status}\n${stdout}${stderr}`);
  }

  /** Gives the output of an ES module. */
  evaluate(source) {
    return this.run("node", "--input-type=module", "--eval", source);
  }

  install(...args) {
    this.run("npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...args);
    return this;
  }
}
