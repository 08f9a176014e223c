import type { Plugin } from "@pushvm/core";
import { streamModel, type TrainedModel } from "@pushvm/evolve";
import { formulaOf } from "@pushvm/expression";
import { EXIT, UsageError } from "../errors.ts";
import { checkDestinations } from "../evolve/destinations.ts";
import { loadPlugins } from "../plugins/load.ts";
import { loadModel } from "../stored/model.ts";
import { answered, writeBack } from "../tables/answer.ts";
import { findingsOf, showFindings } from "../tables/load.ts";
import { openTable, type TableSource } from "../tables/source.ts";
import { checkFlags, type FillFlags } from "./flags.ts";
import { learn, showRule } from "./learn.ts";

export async function runFill(path: string, flags: FillFlags): Promise<void> {
  checkFlags(path, flags);
  const loaded = await loadPlugins(flags);
  if (flags.model !== undefined) {
    const { model: saved, plugins } = await loadModel(flags.model, loaded);
    const model = withOutputsNamed(saved, flags.output);
    const source = await openTable(path, flags, false);
    checkSource(path, source, flags);
    await showRule(formulaOf(model, { plugins }) ?? model.program);
    return fill(source, model, plugins, flags, []);
  }
  const source = await openTable(path, flags, true);
  checkSource(path, source, flags);
  const learned = await learn(source, loaded, flags);
  if (!learned) process.exitCode = EXIT.unfinished;
  else await fill(source, learned.model, loaded, flags, learned.said);
}

/** What comes back is CSV, which must not take a workbook's place. */
function checkSource(path: string, { isWorkbook }: TableSource, { out }: FillFlags): void {
  if (isWorkbook) checkDestinations({ out }, [path]);
}

/** `said` are the warnings that reading the table has already shown. */
async function fill(
  source: TableSource,
  model: TrainedModel,
  plugins: readonly Plugin[],
  flags: FillFlags,
  said: readonly string[],
): Promise<void> {
  const stream = streamModel(model, { ...source.options, plugins });
  try {
    await writeBack(answered(source, stream), source, flags.out);
  } finally {
    const news = stream.warnings.filter(({ message }) => !said.includes(message));
    await showFindings(source, [...(flags.model ? findingsOf(source, flags) : []), ...news]);
  }
}

function withOutputsNamed(model: TrainedModel, names: readonly string[] | undefined): TrainedModel {
  if (!names) return model;
  if (names.length !== model.outputs.length) {
    throw new UsageError(
      `--output must name each of the model's outputs, and it has ${model.outputs.length}`,
    );
  }
  const renamed = <Column extends { name: string }>(column: Column): Column => ({
    ...column,
    name: names[model.outputs.findIndex(({ name }) => name === column.name)] ?? column.name,
  });
  return { ...model, outputs: model.outputs.map(renamed), training: model.training?.map(renamed) };
}
