import { createMachine, type Plugin } from "@pushvm/core";
import type { Context } from "./context/context.ts";
import type { Language } from "./language/language.ts";
import { languageOf } from "./language/language-of.ts";
import { type Lifted, lift } from "./lift/lift.ts";
import { share } from "./tidy/share.ts";
import { Terms, TooLarge } from "./tidy/terms.ts";
import { call } from "./tree/build.ts";
import type { Expression } from "./tree/expression.ts";

/** A program and its columns, as `@pushvm/evolve` gives them. */
export interface Model {
  readonly program: string;
  readonly inputs: readonly {
    readonly name: string;
    readonly stack: string;
    readonly binding: string;
    /** What it holds, if that is no cell of its row. */
    readonly context?: Context;
  }[];
  readonly outputs: readonly { readonly name: string; readonly stack: string }[];
  readonly limits?: Readonly<Record<string, number>>;
  /** What `reliesOn` gives for the training rows. */
  readonly relies?: readonly string[];
  readonly training?: readonly Trained[];
}

interface Trained {
  readonly name: string;
  /** The column is a category, and the rule says nothing of any other value. */
  readonly labels?: readonly unknown[];
  /** Blank text in it is a missing value. */
  readonly required?: boolean;
}

export interface ModelOptions {
  readonly plugins?: readonly Plugin[];
}

export function languageFor(
  { limits }: Pick<Model, "limits">,
  { plugins = [] }: ModelOptions,
): Language {
  return languageOf(createMachine({ plugins, limits, seed: 0 }));
}

/** The inputs, each with what training says of its cells. */
export function screenedInputs({ inputs, training }: Model): (Model["inputs"][number] & Trained)[] {
  return inputs.map((input) => ({
    ...training?.find(({ name }) => name === input.name),
    ...input,
  }));
}

export function unlessTooLarge<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof TooLarge) return undefined;
    throw thrown;
  }
}

export function requiring(required: readonly Expression[], result: Expression): Expression {
  return required.reduceRight(
    (body, value) => ({ kind: "let", stack: body.stack, name: "", value, body }),
    result,
  );
}

/** A tree for each output, in which a repeated part is named once. */
export function treesOf({ outputs, required }: Lifted): Expression[] {
  return outputs.map((output) => share(requiring(required, output), () => true));
}

/** All the outputs as one expression, so that they share their parts. */
export function tupleOf({ outputs, required }: Lifted): Expression {
  return requiring(required, call({ instruction: "", gives: "" }, ...outputs));
}

/**
 * An expression for each output, whose variables are the inputs' bindings, or `undefined` if none says
 * what the program does. On a row where all have values, the program gives those values.
 */
export function liftModel(
  model: Model,
  options: ModelOptions = {},
): { language: Language; outputs: Expression[] } | undefined {
  const language = languageFor(model, options);
  const lifted = lift(model, new Terms(language));
  return lifted && unlessTooLarge(() => ({ language, outputs: treesOf(lifted) }));
}
