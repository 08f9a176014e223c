import {
  call,
  compile,
  conditional,
  type Expression,
  evaluator,
  formulaOf,
  type Language,
  liftModel,
  literal,
  type Operation,
} from "@pushvm/expression";
import type { Sheet } from "@pushvm/table";
import { scoreModel } from "../data/model.ts";
import { isSameAnswer } from "../verdict/terms/answers.ts";
import type { Found } from "./found.ts";
import type { PluginOptions } from "./training.ts";

/** The operations of INTEGER that FLOAT extends to every number. */
const EXTENDED = /^INTEGER\.(?:[-+*/]|MIN|MAX|ABS|NEGATE|INC|DEC)$/;

/** The FLOAT rule that keeps the fractions which an INTEGER rule drops on the way to its result. */
function withFractions(rule: Expression, language: Language): Expression {
  const { operations } = language;
  const convert = (part: Expression): Expression => withFractions(part, language);
  if (rule.kind === "literal") return literal("FLOAT", rule.value);
  if (rule.kind === "if")
    return conditional(rule.test, convert(rule.whenTrue), convert(rule.whenFalse));
  if (rule.kind === "call") {
    const { instruction, args } = rule;
    const [first] = args;
    if (instruction === "INTEGER.FROMFLOAT" && first) return first;
    const twin =
      EXTENDED.test(instruction) && operations.get(instruction.replace("INTEGER", "FLOAT"));
    if (twin) return call(twin, ...args.map(convert));
  }
  return call(operations.get("FLOAT.FROMINTEGER") as Operation, rule);
}

/**
 * Whoever halves 2, 4 and 6 means 3.5 for 7, though the answers so far were whole. The rule that
 * drops the fraction becomes a rival.
 */
export function keepingFractions(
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
    value !== undefined && !isSameAnswer(value, Math.round(value as number));
  if (!unlabelled.some((row) => isFraction(evaluate(row)))) return undefined;
  const exact = {
    ...model,
    program: compile([rule], lifted.language),
    outputs: [{ ...output, stack: "FLOAT" }],
  };
  const { passed, total } = scoreModel(exact, dataset.rows, options);
  if (passed < total) return undefined;
  const dropping = { program: model.program, formula: found.formula };
  const rivals = [dropping, ...found.rivals].map((rival) => ({ ...rival, outputs: model.outputs }));
  return { ...found, model: exact, formula: formulaOf(exact, options), rivals };
}
