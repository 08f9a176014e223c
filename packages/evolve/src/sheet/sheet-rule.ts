import { compile, evaluator, formulaOf, liftModel } from "@pushvm/expression";
import type { Sheet } from "@pushvm/table";
import { applyModel, type Model, scoreModel } from "../data/model.ts";
import { withFractions } from "./any-number.ts";
import {
  NOISE,
  type PluginOptions,
  type TrainedModel,
  trainedColumn,
  withTraining,
} from "./training.ts";

/** No more of a sheet's open rows are tried on each rival. */
const MAX_ROWS = 10_000;

interface Written {
  readonly program: string;
  readonly formula: string | null;
}

/** What a search found for a sheet's typed answers. */
export interface Found {
  readonly model: Model;
  readonly formula: string | null;
  readonly rivals: readonly Written[];
}

export interface SheetRule {
  readonly model: TrainedModel;
  readonly formula: string | null;
  /** The row to check or type next: a `rival` is as simple, fits as well, and differs there. */
  readonly check?: { readonly row: number; readonly rival: string };
}

/** Settles what fills a sheet, and which of its open rows is the least certain. */
export function sheetRule(sheet: Sheet, found: Found, options: PluginOptions = {}): SheetRule {
  const { model: plain, formula, rivals } = keepingFractions(sheet, found, options) ?? found;
  const model = withTraining(plain, sheet, options);
  const rows = sheet.unlabelled.slice(0, MAX_ROWS);
  const answers = applyModel(model, rows, options);
  const slack = model.outputs.map(({ name }) => {
    const { maxDecimals, suffix = "", exponent } = trainedColumn(model, name).format ?? {};
    return maxDecimals === undefined || exponent
      ? 0
      : 10 ** -maxDecimals / (suffix.endsWith("%") ? 100 : 1);
  });
  const disputes = rivals.map(({ program }) =>
    applyModel({ ...found.model, program }, rows, options).map((outputs, row) =>
      outputs.some((value, at) => differs(value, answers[row]?.[at], slack[at] ?? 0)),
    ),
  );

  const counts = rows.map((_, row) => disputes.filter((dispute) => dispute[row]).length);
  const worst = counts.indexOf(Math.max(1, ...counts));
  const rival = rivals[disputes.findIndex((dispute) => dispute[worst])];
  const row = sheet.unlabelledNumbers[worst] as number;
  return {
    model,
    formula,
    ...(rival && { check: { row, rival: rival.formula ?? rival.program } }),
  };
}

function differs(a: unknown, b: unknown, slack: number): boolean {
  if (typeof a !== "number" || typeof b !== "number")
    return JSON.stringify(a) !== JSON.stringify(b);
  return Math.abs(a - b) > slack + NOISE * Math.abs(b);
}

/**
 * Whoever halves 2, 4 and 6 means 3.5 for 7, though the answers so far were whole. The rule that
 * drops the fraction becomes a rival.
 */
function keepingFractions(
  { dataset, unlabelled }: Sheet,
  found: Found,
  options: PluginOptions,
): Found | undefined {
  const { model } = found;
  const [output] = model.outputs;
  const lifted =
    output?.stack === "INTEGER" && model.outputs.length === 1 && liftModel(model, options);
  const whole = lifted ? lifted.outputs[0] : undefined;
  if (!output || !lifted || !whole) return undefined;

  const rule = withFractions(whole, lifted.language);
  const evaluate = evaluator(
    rule,
    lifted.language,
    model.inputs.map(({ binding }) => binding),
  );
  const isFraction = (value: unknown): boolean =>
    value !== undefined && differs(value, Math.round(value as number), 0);
  if (!unlabelled.some((row) => isFraction(evaluate(row)))) return undefined;
  const exact = {
    ...model,
    program: compile([rule], lifted.language),
    outputs: [{ ...output, stack: "FLOAT" }],
  };
  const { passed, total } = scoreModel(exact, dataset.rows, options);
  if (passed < total) return undefined;
  const dropping = { program: model.program, formula: found.formula };
  return { model: exact, formula: formulaOf(exact, options), rivals: [dropping, ...found.rivals] };
}
