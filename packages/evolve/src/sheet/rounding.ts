// The rounding of a sheet's answers, as a step of the rule.
import { call, compile, type Expression, liftModel, literal } from "@pushvm/expression";
import type { CellFormat } from "@pushvm/table";
import { type PluginOptions, type TrainedModel, trainedColumn } from "./training.ts";

/** The operations whose result has no more decimals than their arguments. */
const KEEPS_DECIMALS = /^FLOAT\.(?:[-+%]|MIN|MAX|ABS|NEGATE|INC|DEC)$/;
const TO_A_STEP = /^FLOAT\.(?:ROUND|FLOOR|CEIL)TO$/;
const TO_WHOLE = /^FLOAT\.(?:ROUND|FLOOR|FROMINTEGER|FROMBOOLEAN)$/;

/** The most decimals of a column's values, if its cells show that. */
function decimalsShown({
  maxDecimals,
  suffix = "",
  exponent,
}: CellFormat = {}): number | undefined {
  if (maxDecimals === undefined || exponent) return undefined;
  return maxDecimals + (suffix.endsWith("%") ? 2 : 0);
}

/** The most decimals that a rule's value can have, on inputs like those of training. */
function decimalsOf(rule: Expression, ofInput: (binding: string) => number): number {
  const of = (part: Expression): number => decimalsOf(part, ofInput);
  if (rule.stack === "INTEGER") return 0;
  if (rule.kind === "variable") return ofInput(rule.name);
  if (rule.kind === "if") return Math.max(of(rule.whenTrue), of(rule.whenFalse));
  if (rule.kind === "let")
    return decimalsOf(rule.body, (name) => (name === rule.name ? of(rule.value) : ofInput(name)));
  if (rule.kind === "literal") {
    const [digits = "", power] = Math.abs(rule.value as number)
      .toExponential()
      .split("e");
    return Math.max(0, digits.replace(".", "").length - 1 - Number(power));
  }
  if (rule.kind !== "call") return Infinity;
  const { instruction, args } = rule;
  if (TO_WHOLE.test(instruction)) return 0;
  if (TO_A_STEP.test(instruction)) return of(args[1] as Expression);
  if (KEEPS_DECIMALS.test(instruction)) return Math.max(...args.map(of));
  return instruction === "FLOAT.*" ? args.reduce((sum, arg) => sum + of(arg), 0) : Infinity;
}

/** The step to which an output is rounded when it is written, if it is. */
export function stepOf(model: TrainedModel, output: string): number | undefined {
  const decimals = decimalsShown(trainedColumn(model, output).format);
  return decimals === undefined ? undefined : Number(`1e-${decimals}`);
}

/** A model whose program does the rounding that its formats ask for, so that its formula shows it. */
export function withRounding(model: TrainedModel, options: PluginOptions): TrainedModel {
  const rounded = model.outputs.filter(
    ({ name, stack }) => stack === "FLOAT" && stepOf(model, name),
  );
  const lifted = rounded.length > 0 && liftModel(model, options);
  const roundTo = lifted ? lifted.language.operations.get("FLOAT.ROUNDTO") : undefined;
  if (!lifted || !roundTo) return model;

  const ofInput = (binding: string): number => {
    const { name = "", context } = model.inputs.find((input) => input.binding === binding) ?? {};
    const source = context && context.kind !== "average" && "of" in context ? context.of : name;
    return decimalsShown(trainedColumn(model, source).format) ?? Infinity;
  };
  const rules = model.outputs.map((output, at) => {
    const rule = lifted.outputs[at] as Expression;
    const step = literal("FLOAT", stepOf(model, output.name));
    const isFiner =
      rounded.includes(output) && decimalsOf(rule, ofInput) > decimalsOf(step, ofInput);
    return isFiner ? call(roundTo, rule, step) : rule;
  });
  const isSame = rules.every((rule, at) => rule === lifted.outputs[at]);
  return {
    ...model,
    program: isSame ? model.program : compile(rules, lifted.language),
    training: model.training?.map((column) => {
      const { maxDecimals: _, ...format } = column.format ?? {};
      return rounded.some(({ name }) => name === column.name) ? { ...column, format } : column;
    }),
  };
}
