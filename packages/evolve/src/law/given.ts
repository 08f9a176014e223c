// A rule that the caller wrote, read against a dataset, with its unknown constants fitted.
import type { Plugin } from "@pushvm/core";
import {
  type Expression,
  freeVariables,
  literal,
  type ParsedFormula,
  parseFormula,
  substitute,
} from "@pushvm/expression";
import { type Dataset, type Field, isNumeric } from "../data/dataset.ts";
import type { Meter, Work } from "../data/meter.ts";
import type { LimitChanges } from "../data/model.ts";
import type { BoundField } from "../data/names.ts";
import { fitLaw } from "./fit-law.ts";
import { type Constants, chiSquaredOf, doubtsAboutFit } from "./summary.ts";

export interface RuleOptions {
  /**
   * A formula to use in place of a search, such as `y = ?a * exp(-?k * t)`. Its unknown constants, if it
   * has any, are fitted.
   */
  readonly rule?: string;
  /** Starting values for some of the rule's constants, by their names without the `?`. */
  readonly start?: Readonly<Record<string, number>>;
}

export interface GivenRule extends ParsedFormula {
  /** With the rule's own inputs and outputs. */
  readonly dataset: Dataset;
}

function checkType({ name, stack }: Field, column: Field | undefined, example: unknown): void {
  if (!column || example === undefined || column.stack === stack) return;
  if (isNumeric(column.stack) && isNumeric(stack)) return;
  const gives = isNumeric(stack)
    ? "a number"
    : stack === "BOOLEAN"
      ? "true or false"
      : `a ${stack}`;
  throw new RangeError(
    `The rule gives ${gives} for ${name}, and that column holds such answers as ${JSON.stringify(example)}`,
  );
}

/** Throws a `FormulaError`, or a `RangeError` for a rule that does not suit the rows' columns. */
export function readRule(
  rule: string,
  { inputs, outputs, rows }: Dataset,
  { plugins, limits }: { readonly plugins?: readonly Plugin[]; readonly limits?: LimitChanges },
): GivenRule {
  const columns = [...inputs, ...outputs];
  const parsed = parseFormula(rule, { plugins, limits, columns, output: outputs[0]?.name });
  // A column that the sheet computes stays one.
  const contextOf = ({ name }: Field) =>
    (inputs as Partial<BoundField>[]).find((input) => input.name === name)?.context;
  const own = parsed.model.inputs.map((input) => ({
    ...(contextOf(input) && { context: contextOf(input) }),
    ...input,
  }));
  const model = { ...parsed.model, inputs: own };
  const placeOf = ({ name }: Field): number => {
    const place = columns.findIndex((column) => column.name === name);
    if (place >= 0 || rows.length === 0) return place;
    const headings = columns.map((column) => column.name).join(", ");
    throw new RangeError(`The rule needs a column ${name}, and the table has only ${headings}`);
  };
  const [from, to] = [model.inputs.map(placeOf), model.outputs.map(placeOf)];
  const examples = rows.map((row) => {
    const cells = [...row.inputs, ...row.outputs];
    return { inputs: from.map((at) => cells[at]), outputs: to.map((at) => cells[at]) };
  });
  model.outputs.forEach((output, at) => {
    checkType(output, columns[to[at] as number], examples[0]?.outputs[at]);
  });
  return {
    ...parsed,
    model,
    dataset: { inputs: model.inputs, outputs: model.outputs, rows: examples },
  };
}

export function checkStart({ unknowns }: GivenRule, start: RuleOptions["start"] = {}): void {
  for (const [name, value] of Object.entries(start)) {
    if (!unknowns.includes(name)) {
      const known =
        unknowns.length > 0 ? `its constants are ?${unknowns.join(", ?")}` : "it has none";
      throw new RangeError(`The rule has no constant ?${name} to start; ${known}`);
    }
    if (!Number.isFinite(value))
      throw new RangeError(`The start of ?${name} must be a number, got ${value}`);
  }
}

/** The one output whose expression has unknowns. */
function fittedOutput({ expressions, unknowns, dataset }: GivenRule): number {
  const hasUnknown = (each: Expression): boolean =>
    unknowns.some((name) => freeVariables(each).has(`?${name}`));
  const output = expressions.findIndex(hasUnknown);
  if (
    output < 0 ||
    output !== expressions.findLastIndex(hasUnknown) ||
    expressions[output]?.stack !== "FLOAT"
  ) {
    throw new RangeError(
      "Unknown constants can be fitted in just one equation, whose result is a number",
    );
  }
  if (dataset.rows.length < unknowns.length) {
    throw new RangeError(
      `Fitting ?${unknowns.join(", ?")} takes a row with an answer for each, and there are ${dataset.rows.length}`,
    );
  }
  return output;
}

export interface FittedRule extends Omit<Constants, "law"> {
  readonly expressions: readonly Expression[];
  readonly doubts: readonly string[];
}

export function* fitRule(
  rule: GivenRule,
  { start = {}, sigma }: Pick<RuleOptions, "start"> & { readonly sigma?: readonly number[] },
  meter: Meter,
): Work<FittedRule> {
  const { expressions, dataset, model, language } = rule;
  if (rule.unknowns.length === 0 && !sigma) return { expressions, constants: [], doubts: [] };
  const output = rule.unknowns.length > 0 ? fittedOutput(rule) : 0;
  const law = {
    expression: expressions[output] as Expression,
    unknowns: rule.unknowns.map((name) => `?${name}`),
    inputs: model.inputs.map(({ binding }) => binding),
    language,
  };
  const observations = {
    inputs: dataset.rows.map((row) => row.inputs),
    target: Float64Array.from(dataset.rows, (row) => row.outputs[output] as number),
    weights: Float64Array.from(dataset.rows, (_, row) => 1 / (sigma?.[row] ?? 1)),
  };
  const given = new Map(Object.entries(start));
  const fitting = {
    start: rule.unknowns.map((name) => given.get(name)),
    isAbsolute: !!sigma,
    meter,
  };
  const estimate = yield* fitLaw(law, observations, fitting);
  if (!estimate) {
    throw new RangeError(
      "The fit did not converge: no constants were found with which the rule has a value on every row. Look for a division by 0, or a root or logarithm of a negative number",
    );
  }
  const { constants } = estimate;
  const values = new Map(
    constants.map(({ name, value }) => [`?${name}`, literal("FLOAT", value + 0)]),
  );
  return {
    expressions: expressions.map((each) => substitute(each, values)),
    constants,
    ...(sigma && { chiSquared: chiSquaredOf(estimate) }),
    doubts: doubtsAboutFit(estimate, dataset, observations, !!sigma),
  };
}
