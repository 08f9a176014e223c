import { statSync } from "node:fs";
import { dirname, extname } from "node:path";
import { type ModuleOptions, moduleOf } from "@pushvm/expression";
import { Command, Option } from "commander";
import { messageOf, UsageError } from "../errors.ts";
import { writeAtomically } from "../files/write.ts";
import { repeated } from "../flags.ts";
import { note, write } from "../output.ts";
import type { PluginFlags } from "../plugins/flags.ts";
import { loadPlugins } from "../plugins/load.ts";
import { pluginSources } from "../plugins/sources.ts";
import { loadModel } from "../stored/model.ts";

interface ExportFlags extends PluginFlags, Pick<ModuleOptions, "language" | "name"> {
  readonly out?: string;
}

/** A file with such a name is expected to hold what the export cannot write. */
const OTHER_LANGUAGE =
  /^\.(?:py|ipynb|r|jl|m|rb|php|pl|lua|go|rs|c|cc|cpp|h|cs|java|kt|swift|sql|sh|json)$/;

export const command: Command = new Command("export")
  .description("write a saved model as a TypeScript or JavaScript function")
  .argument("<model>", "a file that pushvm evolve --out wrote")
  .addOption(
    new Option("--language <language>", "by default ts, or js for a .js or .mjs file").choices([
      "ts",
      "js",
    ]),
  )
  .option("--name <name>", "the function's name (default: from the output column)")
  .option("--out <file>", "write the module there instead of printing it")
  .option("--plugin <package-or-path>", "load a plugin that the model needs (repeatable)", repeated)
  .action(exportModel);

function isSameFile(...paths: [string, string]): boolean {
  const [a, b] = paths.map((path) => statSync(path, { throwIfNoEntry: false }));
  return a?.isFile() === true && a.dev === b?.dev && a.ino === b.ino;
}

async function exportModel(path: string, flags: ExportFlags): Promise<void> {
  const { name, out } = flags;
  const extension = extname(out ?? "").toLowerCase();
  if (extension === ".cjs" || extension === ".cts") {
    throw new UsageError(
      `a ${extension} file cannot hold an ES module; use .m${extension.slice(2)}`,
    );
  }
  if (!flags.language && OTHER_LANGUAGE.test(extension)) {
    throw new UsageError(
      `cannot write a ${extension} file: the languages are ts and js; name a .ts or .js file`,
    );
  }
  const language = flags.language ?? (/^\.(?:m?js|jsx)$/.test(extension) ? "js" : "ts");
  const { model, plugins } = await loadModel(path, await loadPlugins(flags));
  if (out !== undefined && isSameFile(path, out)) {
    throw new UsageError("--out names the model itself, which would be lost");
  }
  const sources = await pluginSources(flags, dirname(out ?? "."));
  const unrecorded = !["relies", "training"].some((member) => Reflect.get(model, member));
  const options = { plugins, language, name, sources, unrecorded };
  const { code, standalone } = written(() => moduleOf(model, options));
  if (out === undefined) await write(process.stdout, code);
  else writeAtomically(out, code);
  if (!standalone) {
    await note(
      "note: this program cannot be written as a plain function, so the module imports @pushvm/core and its plugins to run it",
    );
  }
}

/** The model has been checked, so only a flag can be out of range. */
function written<Module>(work: () => Module): Module {
  try {
    return work();
  } catch (cause) {
    throw cause instanceof RangeError ? new UsageError(messageOf(cause), { cause }) : cause;
  }
}
