import { applyModel, type Field } from "@pushvm/evolve";
import { Command } from "commander";
import { UsageError } from "../errors.ts";
import { STDIN } from "../files/read.ts";
import { repeated } from "../flags.ts";
import { print } from "../output.ts";
import type { PluginFlags } from "../plugins/flags.ts";
import { loadPlugins } from "../plugins/load.ts";
import { counted } from "../printable.ts";
import { loadModel } from "../stored/model.ts";
import { cellWriter, csvLine } from "../tables/cells.ts";
import { type TableFlags, withTableFlags } from "../tables/flags.ts";
import { loadTable, warn } from "../tables/load.ts";

interface ApplyFlags extends TableFlags, PluginFlags {
  readonly json?: boolean;
}

export const command: Command = withTableFlags(
  new Command("apply")
    .description("run a saved model on each row of a table, and print CSV")
    .argument("<model>", "a file that pushvm evolve --out wrote")
    .argument("<data>", "a table with the model's input columns; - for standard input")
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
  const { model, plugins, machine } = await loadModel(modelPath, await loadPlugins(flags));
  const like = { inputs: model.inputs, outputs: [] };
  const { name, dataset, rowNumbers } = await loadTable(dataPath, flags, { plugins, like });
  const inputs = dataset.rows.map((row) => row.inputs);
  const outputs = applyModel(model, inputs, { plugins });

  const unanswered = rowNumbers.filter((_, row) => outputs[row]?.includes(null));
  if (unanswered.length > 0) {
    const count = counted(unanswered.length, "row");
    await warn(
      `${name}: the program gave no answer for ${count}, starting at row ${unanswered[0]}`,
    );
  }
  if (flags.json) return print(asJson(model.outputs, outputs));
  const fields = [...model.inputs, ...model.outputs];
  const cellsOf = cellWriter(fields, machine);
  const rows = inputs.map((values, row) => cellsOf([...values, ...(outputs[row] as unknown[])]));
  const header = fields.map((field) => field.name);
  return print([header, ...rows].map((cells) => csvLine(cells, flags.escapes)).join("\n"));
}

function asJson(fields: readonly Field[], rows: readonly unknown[][]): string {
  const lines = rows.map((values) =>
    JSON.stringify(Object.fromEntries(fields.map(({ name }, at) => [name, values[at]]))),
  );
  return `[\n${lines.join(",\n")}\n]`;
}
