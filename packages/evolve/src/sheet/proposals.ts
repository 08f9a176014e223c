// Puts what a search found in the terms in which a verdict is reached.
import { type Expression, formulaOf, liftModel } from "@pushvm/expression";
import type { Sheet } from "@pushvm/table";
import { inputsOf } from "../data/inputs.ts";
import type { Input } from "../data/task.ts";
import { priceOf } from "../price/price.ts";
import type { Proposal } from "../verdict/concerns/concern.ts";
import { answersOf } from "../verdict/terms/subject.ts";
import type { Written } from "./found.ts";
import { stepOf } from "./rounding.ts";
import type { PluginOptions, TrainedModel } from "./training.ts";

export interface SheetProposal extends Proposal {
  /** The inputs as a price takes them. */
  readonly priced: readonly Input[];
  /** What each of the rivals was made from. */
  readonly written: ReadonlyMap<Expression, Written>;
}

/** One for each output, or none if the program cannot be read as a formula. */
export function proposalsOf(
  { dataset, unlabelled }: Sheet,
  model: TrainedModel,
  rivals: readonly (Written & Partial<Pick<TrainedModel, "outputs">>)[],
  options: PluginOptions,
): SheetProposal[] {
  const lifted = liftModel(model, options);
  if (!lifted) return [];
  const { language } = lifted;
  const priced = inputsOf({ dataset, inputs: model.inputs, unlabelled });
  const inputs = model.inputs.map((field, at) => ({ ...field, kind: priced[at]?.kind }));
  const others = rivals.map((rival) => liftModel({ ...model, ...rival }, options)?.outputs);
  const roundTo = language.operations.get("FLOAT.ROUNDTO")?.apply;

  return model.outputs.map((output, at) => {
    const step = output.stack === "FLOAT" ? stepOf(model, output.name) : undefined;
    const written = new Map(
      rivals.flatMap((rival, index) => {
        const rule = others[index]?.[at];
        return rule ? [[rule, rival] as const] : [];
      }),
    );
    return {
      language,
      inputs,
      priced,
      written,
      rows: dataset.rows.map((row) => row.inputs),
      open: unlabelled,
      chosen: lifted.outputs[at] as Expression,
      rivals: [...written.keys()],
      step,
      priceOf: (rule) => priceOf(rule, { language, inputs: priced }),
      valuesOf(rule, rows) {
        const values = answersOf(rule, rows, { language, inputs });
        return step ? values.map((value) => value && roundTo?.(value, step)) : values;
      },
      show(rule) {
        const alone = { ...model, program: "", outputs: [{ ...output, stack: rule.stack }] };
        return formulaOf(alone, { ...options, expressions: [rule] })?.replace(/\s*\n\s*/g, " ");
      },
    };
  });
}
