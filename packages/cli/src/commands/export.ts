import { statSync } from "node:fs";
import { dirname } from "node:path";
import { checkModel } from "@pushvm/evolve";
import { ExportError, type ExportOptions, exportOf } from "@pushvm/expression";
import { Command, Option } from "commander";
import { messageOf, UsageError } from "../errors.ts";
import { ENDINGS, languageOf } from "../export/language.ts";
import { translations } from "../export/translations.ts";
import { writeAtomically } from "../files/write.ts";
import { repeated } from "../flags.ts";
import { note, write } from "../output.ts";
import type { PluginFlags } from "../plugins/flags.ts";
import { loadPlugins } from "../plugins/load.ts";
import { pluginSources } from "../plugins/sources.ts";
import { loadModel } from "../stored/model.ts";

interface ExportFlags
  extends PluginFlags,
    Pick<ExportOptions, "language" | "dialect" | "from" | "name"> {
  readonly out?: string;
}

export const command: Command = new Command("export")
  .description(
    "write a saved model as TypeScript, JavaScript, Python, SQL, an Excel formula or LaTeX",
  )
  .argument("<model>", "a file that pushvm evolve --out or pushvm fill --save wrote")
  .addOption(
    new Option("--language <language>", "by default that of --out's ending, or else ts").choices(
      Object.keys(ENDINGS),
    ),
  )
  .addOption(
    new Option("--dialect <dialect>", "of SQL (default: duckdb)").choices([
      "duckdb",
      "postgres",
      "sqlite",
    ]),
  )
  .option("--from <table>", "the table that the SQL reads, or for DuckDB a file (default: input)")
  .option("--name <name>", "the function's name (default: from the output column)")
  .option("--out <file>", "write the code there instead of printing it")
  .option("--plugin <package-or-path>", "load a plugin that the model needs (repeatable)", repeated)
  .action(exportModel);

function isSameFile(...paths: [string, string]): boolean {
  const [a, b] = paths.map((path) => statSync(path, { throwIfNoEntry: false }));
  return a?.isFile() === true && a.dev === b?.dev && a.ino === b.ino;
}

async function exportModel(path: string, flags: ExportFlags): Promise<void> {
  const { name, out, dialect, from } = flags;
  const language = languageOf(flags);
  const { model, plugins } = await loadModel(path, await loadPlugins(flags));
  if (out !== undefined && isSameFile(path, out)) {
    throw new UsageError("--out names the model itself, which would be lost");
  }
  const sources = await pluginSources(flags, dirname(out ?? "."));
  const unrecorded = !["relies", "training"].some((member) => Reflect.get(model, member));
  const options = { plugins, translations, language, dialect, from, name, sources, unrecorded };
  const { code, notes } = written(() => exportOf(model, options));
  if (out === undefined) await write(process.stdout, code);
  else writeAtomically(out, code);
  for (const warning of checkModel(model, { plugins })) await note(`warning: ${warning}`);
  for (const each of notes) await note(`note: ${each}`);
}

/** The model has been checked, so only a flag can be out of range. */
function written<Module>(work: () => Module): Module {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof RangeError || cause instanceof ExportError)) throw cause;
    throw new UsageError(messageOf(cause).replace(/^This/, "this"), { cause });
  }
}
