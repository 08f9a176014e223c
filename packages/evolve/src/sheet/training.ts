import type { Plugin } from "@pushvm/core";
import { evaluator, liftModel, reliesOn } from "@pushvm/expression";
import type { CellFormat, Table } from "@pushvm/table";
import { valuesOf } from "../data/dataset.ts";
import { applyModel, type Model } from "../data/model.ts";
import { labelsOf } from "./categories.ts";

/** What one column of the training table showed. */
export interface TrainedColumn {
  readonly name: string;
  readonly format?: CellFormat;
  /** Every value of an input that the rule treats as a category. */
  readonly labels?: readonly unknown[];
  /** No cell of this text input was empty, so an empty one is missing. */
  readonly required?: boolean;
}

/** A model that can tell the rows which its training speaks for. It is JSON data. */
export interface TrainedModel extends Model {
  /** The instructions that declined or wrapped on a training row. */
  readonly relies?: readonly string[];
  readonly training?: readonly TrainedColumn[];
}

export type Values = readonly unknown[];

export interface PluginOptions {
  readonly plugins?: readonly Plugin[];
}

/** The share of a number that a different order of operations may change. */
export const NOISE = 1e-9;

/** Adds to a model what it must remember of the table that it was found on. */
export function withTraining(
  model: Model,
  { dataset, formats = [] }: Pick<Table, "dataset" | "formats">,
  { plugins = [] }: PluginOptions = {},
): TrainedModel {
  const rows = dataset.rows.map(({ inputs }) => inputs);
  const relies = reliesOn(model, unvouched(model, rows, plugins), { plugins });
  const rule = liftModel({ ...model, relies }, { plugins })?.outputs;
  const inputs = model.inputs.map(({ name, binding }, at) => {
    const values = valuesOf(dataset, "inputs", at);
    const labels = rule && labelsOf(binding, values, rule);
    const required = values.every((value) => typeof value === "string" && value.trim() !== "");
    return { name, format: formats[at], ...(labels && { labels }), ...(required && { required }) };
  });

  const answers = applyModel(model, rows, { plugins });
  const outputs = model.outputs.map(({ name }, at) => {
    const isRounded = valuesOf(dataset, "outputs", at).some(
      (value, row) =>
        Math.abs((value as number) - (answers[row]?.[at] as number)) >
        NOISE * Math.abs(value as number),
    );
    const format = formats[inputs.length + at];
    return { name, format: format && !isRounded ? unrounded(format) : format };
  });
  const training = [...inputs, ...outputs].map(({ format, ...column }) =>
    format && Object.keys(format).length > 0 ? { ...column, format } : column,
  );
  return { ...model, ...(relies.length > 0 && { relies }), training };
}

/** The rows on which an instruction may decline or wrap. Only they need the slow watch. */
function unvouched(
  model: Model,
  rows: readonly Values[],
  plugins: readonly Plugin[],
): readonly Values[] {
  const { program, inputs, outputs, limits } = model;
  const lifted = liftModel({ program, inputs, outputs, limits }, { plugins });
  if (!lifted) return rows;
  const names = inputs.map(({ binding }) => binding);
  const rules = lifted.outputs.map((rule) => evaluator(rule, lifted.language, names));
  return rows.filter((row) => rules.some((evaluate) => evaluate(row) === undefined));
}

/** Exact answers such as 2, 2.5 and 3.75 set no number of decimals. 2.50 and 3.75 do. */
function unrounded(format: CellFormat): CellFormat {
  const { maxDecimals, ...rest } = format;
  return maxDecimals === format.minDecimals && maxDecimals !== 0 ? format : rest;
}

export function trainedColumn({ training }: TrainedModel, name: string): TrainedColumn {
  return training?.find((column) => column.name === name) ?? { name };
}
