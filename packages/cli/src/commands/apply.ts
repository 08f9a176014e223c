import { streamModel } from "@pushvm/evolve";
import { Command } from "commander";
import { UsageError } from "../errors.ts";
import { STDIN } from "../files/read.ts";
import { repeated } from "../flags.ts";
import { write } from "../output.ts";
import type { PluginFlags } from "../plugins/flags.ts";
import { loadPlugins } from "../plugins/load.ts";
import { loadModel } from "../stored/model.ts";
import { answered } from "../tables/answer.ts";
import { type TableFlags, withTableFlags } from "../tables/flags.ts";
import { findingsOf, showFindings } from "../tables/load.ts";
import { openTable } from "../tables/source.ts";

interface ApplyFlags extends TableFlags, PluginFlags {
  readonly json?: boolean;
}

export const command: Command = withTableFlags(
  new Command("apply")
    .description("run a saved model on each row of a table, and print CSV")
    .argument("<model>", "a file that pushvm evolve --out wrote")
    .argument("<data>", "a table with the columns that the program reads; - for standard input")
    .option("--json", "print JSON")
    .option(
      "--plugin <package-or-path>",
      "load a plugin that the model needs (repeatable)",
      repeated,
    ),
).action(apply);

async function apply(modelPath: string, dataPath: string, flags: ApplyFlags): Promise<void> {
  if (modelPath === STDIN && dataPath === STDIN) {
    throw new UsageError("only one file can come from standard input");
  }
  const { model, plugins } = await loadModel(modelPath, await loadPlugins(flags));
  const source = await openTable(dataPath, flags, false);
  const stream = streamModel(model, {
    ...source.options,
    plugins,
    write: flags.json ? "json" : "csv",
  });
  try {
    for await (const text of answered(source, stream)) if (text) await write(process.stdout, text);
  } finally {
    await showFindings(source, [...findingsOf(source, flags), ...stream.warnings]);
  }
}
