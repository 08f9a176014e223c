import { type StreamOptions, streamTable, type TableStream } from "@pushvm/table";
import { Predictor } from "./predictor.ts";
import { type TrainedModel, trainedColumn } from "./training.ts";

export type ModelStreamOptions = Partial<
  Pick<StreamOptions, "plugins" | "escapes" | "decimal" | "write">
>;

/**
 * Runs a model on a table's text, and invents no value: a row that its training does not speak for
 * gets an empty cell and a warning. By default it gives the table back with its gaps filled.
 */
export function streamModel(model: TrainedModel, options: ModelStreamOptions = {}): TableStream {
  const { plugins = [], escapes, decimal, write = "sheet" } = options;
  const predictor = new Predictor(model, plugins);
  const formatOf = (name: string) => trainedColumn(model, name).format;
  return streamTable({
    plugins,
    escapes,
    decimal,
    write,
    inputs: model.inputs.map((field) => ({
      ...field,
      format: formatOf(field.name),
      unread: !predictor.read.includes(field),
      anyNumber: field.stack === "INTEGER" && predictor.takesAnyNumber,
    })),
    outputs: model.outputs.map((field) => ({ ...field, format: formatOf(field.name) })),
    answer: (questions) => predictor.answer(questions),
  });
}
