import { streamModel } from "@pushvm/evolve";
import { Command } from "commander";
import { UsageError } from "../errors.ts";
import { STDIN } from "../files/read.ts";
import { repeated } from "../flags.ts";
import { write } from "../output.ts";
import type { PluginFlags } from "../plugins/flags.ts";
import { loadPlugins } from "../plugins/load.ts";
import { headingsOf, loadModel, needsTwoPasses } from "../stored/model.ts";
import { answered } from "../tables/answer.ts";
import { withTableFlags } from "../tables/flags.ts";
import { findingsOf, showFindings } from "../tables/load.ts";
import { type LookupFlags, loadLookups, otherSheets, withLookupFlag } from "../tables/lookups.ts";
import { openTable } from "../tables/source.ts";
import { surveyed } from "../tables/survey.ts";

interface ApplyFlags extends LookupFlags, PluginFlags {
  readonly json?: boolean;
}

export const command: Command = withLookupFlag(
  withTableFlags(
    new Command("apply")
      .description("run a saved model on each row of a table, and print CSV")
      .argument("<model>", "a file that pushvm evolve --out or pushvm fill --save wrote")
      .argument("<data>", "a table with the columns that the program reads; - for standard input")
      .option("--json", "print JSON")
      .option(
        "--plugin <package-or-path>",
        "load a plugin that the model needs (repeatable)",
        repeated,
      ),
  ),
).action(apply);

async function apply(modelPath: string, dataPath: string, flags: ApplyFlags): Promise<void> {
  if ([modelPath, dataPath, ...(flags.lookup ?? [])].filter((path) => path === STDIN).length > 1) {
    throw new UsageError("only one file can come from standard input");
  }
  const { model, plugins } = await loadModel(modelPath, await loadPlugins(flags));
  const source = await openTable(dataPath, flags, needsTwoPasses(model) && "twice", {
    columns: headingsOf(model),
  });
  const looksUp = model.inputs.some(({ context }) => context?.kind === "lookup");
  const lookups = [
    ...(await loadLookups(flags, plugins)),
    ...(looksUp ? otherSheets(source, plugins) : []),
  ];
  const stream = streamModel(model, {
    ...source.options,
    plugins,
    lookups,
    write: flags.json ? "json" : "csv",
  });
  try {
    for await (const text of answered(await surveyed(source, stream), stream))
      if (text) await write(process.stdout, text);
  } finally {
    await showFindings(source, [...findingsOf(source, flags), ...stream.warnings]);
  }
}
