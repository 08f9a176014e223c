// Asks a built checkout what it offers. A release's answers are recorded, and later ones compared.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { entryPoints, publicPackagesIn } from "../workspace.js";

export class Build {
  constructor(folder) {
    this.folder = folder;
    this.entries = publicPackagesIn(folder).flatMap(entryPoints);
  }

  pushvm(args, cwd) {
    const main = join(this.folder, "scripts/pushvm.js");
    return spawnSync(process.execPath, [main, ...args], { cwd, encoding: "utf8" });
  }

  import(specifier) {
    return import(
      pathToFileURL(this.entries.find((each) => each.specifier === specifier).code).href
    );
  }

  /** For each entry point, its exports and their kinds. */
  async exports() {
    const all = {};
    for (const { specifier } of this.entries) {
      const exports = Object.entries(await this.import(specifier));
      all[specifier] = Object.fromEntries(exports.map(([name, value]) => [name, typeof value]));
    }
    return all;
  }

  /** Each instruction's stacks, and what its example leaves. `examples` replaces those by name. */
  async instructions(examples = {}) {
    const { createMachine } = await this.import("@pushvm/core");
    const { vectors } = await this.import("@pushvm/vector");
    const { text } = await this.import("@pushvm/text");
    const machine = createMachine({ plugins: [vectors, text], topLevelPushCode: false });
    const all = {};
    for (const { name, takes, gives, random, example: own } of machine.instructions) {
      const example = examples[name]?.example ?? own;
      machine.reset();
      machine.run(example);
      // Random code is drawn from all the instructions, whose list may grow.
      const isFixed = !random && name !== "CODE.INSTRUCTIONS";
      all[name] = { takes, gives, example, leaves: isFixed ? machine.snapshot() : null };
    }
    return all;
  }

  /** Each command's arguments and flags, as its help page gives them. */
  commands() {
    const list = this.pushvm(["--help"]).stdout.split("Commands:")[1];
    const names = [...list.matchAll(/^ {2}(?!help\b)(\w+)/gm)].map(([, name]) => name);
    return Object.fromEntries(
      names.map((name) => [name, readHelp(this.pushvm([name, "--help"]).stdout)]),
    );
  }
}

function readHelp(page) {
  const flags = {};
  for (const entry of page.split(/\n(?= {2}-)/).slice(1)) {
    const [, names, value = ""] = /^ {2}((?:-\w, )?--[\w-]+)(?: ([<[]\S+))?/.exec(entry);
    const choices = /\(choices:([^)]*)\)/
      .exec(entry)?.[1]
      .match(/"[^"]*"/g)
      .map((text) => JSON.parse(text));
    for (const name of names.split(", ")) flags[name] = { value, choices };
  }
  const usage = page.slice(0, page.indexOf("\n")).replace("[options]", "");
  return { arguments: usage.match(/[<[]\S+/g) ?? [], flags };
}
