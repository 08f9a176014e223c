import type { Plugin } from "@pushvm/core";
import { evaluator, liftModel, reliesOn } from "@pushvm/expression";
import type { CellFormat, Table } from "@pushvm/table";
import { isNumeric, valuesOf } from "../data/dataset.ts";
import { applyModel, type Model, type Score, scoreModel } from "../data/model.ts";
import { isSameAnswer } from "../verdict/terms/answers.ts";
import { labelsOf } from "./categories.ts";

const CENTS = 2;

/** What one column of the training table showed. */
export interface TrainedColumn {
  readonly name: string;
  readonly format?: CellFormat;
  /** Every value of an input that the rule treats as a category. */
  readonly labels?: readonly unknown[];
  /** No cell of this text input was empty, so an empty one is missing. */
  readonly required?: boolean;
  /** The least and the greatest value of an input that is a number. */
  readonly range?: readonly [number, number];
}

/** A model that can tell the rows which its training speaks for. It is JSON data. */
export interface TrainedModel extends Model {
  /** The instructions that declined or wrapped on a training row. */
  readonly relies?: readonly string[];
  readonly training?: readonly TrainedColumn[];
  /** How it did on its training rows, if it failed some. */
  readonly score?: Pick<Score, "passed" | "total">;
  /** Its constants were fitted, so it holds only near its training rows. */
  readonly fitted?: boolean;
}

export type Values = readonly unknown[];

export interface PluginOptions {
  readonly plugins?: readonly Plugin[];
}

export interface TrainingOptions extends PluginOptions {
  /** The result of the search that found the model. Without it, the model is scored afresh. */
  readonly evolution?: {
    readonly method?: string;
    readonly strategy?: string;
    readonly train: Score;
    readonly accepted?: boolean;
  };
}

/** Adds to a model what it must remember of the table that it was found on. */
export function withTraining(
  model: Model,
  { dataset, formats = [] }: Pick<Table, "dataset" | "formats">,
  { plugins = [], evolution }: TrainingOptions = {},
): TrainedModel {
  const rows = dataset.rows.map(({ inputs }) => inputs);
  const relies = reliesOn(model, unvouched(model, rows, plugins), { plugins });
  const rule = liftModel({ ...model, relies }, { plugins })?.outputs;
  // Whoever writes a rule says what it does with any label, and with none.
  const isLearned = evolution?.strategy !== "rule";
  const inputs = model.inputs.map(({ name, binding, stack, context }, at) => {
    const values = valuesOf(dataset, "inputs", at);
    if (values.length === 0) return { name, format: formats[at] };
    const labels = isLearned && rule && labelsOf(binding, values, rule);
    const required =
      isLearned &&
      !context &&
      values.every((value) => typeof value === "string" && value.trim() !== "");
    const range = isNumeric(stack) && rangeOf(values as number[]);
    return {
      name,
      format: formats[at],
      ...(labels && { labels }),
      ...(required && { required }),
      ...(range && { range }),
    };
  });

  const answers = applyModel(model, rows, { plugins });
  const outputs = model.outputs.map(({ name }, at) => {
    const typed = valuesOf(dataset, "outputs", at);
    const isRounded = typed.some((value, row) => !isSameAnswer(answers[row]?.[at], value));
    const format = formats[inputs.length + at];
    const isMoney = dataset.outputs[at]?.kind === "money" || showsCents(format, typed);
    return { name, format: format && formatOfAnswers(format, isRounded, isMoney) };
  });
  const training = [...inputs, ...outputs].map(({ format, ...column }) =>
    format && Object.keys(format).length > 0 ? { ...column, format } : column,
  );
  const { passed, total } = evolution?.train ?? scoreModel(model, dataset.rows, { plugins });
  return {
    ...model,
    ...(relies.length > 0 && { relies }),
    training,
    ...(passed < total && !evolution?.accepted && { score: { passed, total } }),
    ...(evolution?.method === "fit" && { fitted: true }),
  };
}

function rangeOf(values: readonly number[]): [number, number] {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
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

/** Whoever types 600.00 and 422.50 counts in cents. 2.25 and 3.75 may be any numbers. */
function showsCents({ minDecimals, maxDecimals, suffix }: CellFormat = {}, typed: Values): boolean {
  const isPadded = typed.some((value) => Number((value as number).toFixed?.(1)) === value);
  return minDecimals === CENTS && maxDecimals === CENTS && !suffix?.endsWith("%") && isPadded;
}

/** Answers are rounded only where a typed one was, or to cents where they are money. */
function formatOfAnswers(format: CellFormat, isRounded: boolean, isMoney: boolean): CellFormat {
  const { maxDecimals = 0, ...exact } = format;
  if (isRounded) return format;
  return isMoney && maxDecimals <= CENTS ? { ...exact, maxDecimals: CENTS } : exact;
}

export function trainedColumn({ training }: TrainedModel, name: string): TrainedColumn {
  return training?.find((column) => column.name === name) ?? { name };
}
