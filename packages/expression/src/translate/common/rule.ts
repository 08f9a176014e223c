import type { Translations } from "@pushvm/core";
import type { Context } from "../../context/context.ts";
import type { Language } from "../../language/language.ts";
import type { Expression } from "../../tree/expression.ts";

export interface Field {
  readonly name: string;
  readonly stack: string;
}

export interface Input extends Field {
  readonly binding: string;
  readonly context?: Context;
  /** Every value that a category may have. */
  readonly labels?: readonly unknown[];
  /** Blank text is a missing value. */
  readonly required?: boolean;
}

/** A model in the one form that every language is written from. */
export interface Rule {
  readonly language: Language;
  readonly translations: readonly Translations[];
  readonly formula: string;
  readonly inputs: readonly Input[];
  /** Those that an output reads. A row that lacks one of them has no value. */
  readonly read: readonly Input[];
  /** In each expression, equal parts are one object. */
  readonly outputs: readonly (Field & { readonly expression: Expression })[];
}

export type ContextInput = Input & { readonly context: Context };

export function contextsOf({ read }: Pick<Rule, "read">): ContextInput[] {
  return read.filter((input): input is ContextInput => input.context !== undefined);
}

/** The lookup tables that a rule reads, in the order of its inputs. */
export function tablesOf(rule: Pick<Rule, "read">): string[] {
  const names = contextsOf(rule).flatMap(({ context }) =>
    context.kind === "lookup" ? context.table : [],
  );
  return [...new Set(names)];
}

export function stackOf({ inputs, outputs }: Rule, heading: string): string | undefined {
  return [...inputs, ...outputs].find(({ name }) => name === heading)?.stack;
}

/** Whether a stack's cells are text, which an empty cell is too. */
export function isText({ language }: Pick<Rule, "language">, stack: string | undefined): boolean {
  return language.machine.stacks.some(({ name, column }) => name === stack && column?.verbatim);
}

/** The output whose row above an input holds, if it does. */
export function outputAbove(
  { outputs }: Pick<Rule, "outputs">,
  { context }: Input,
): string | undefined {
  return context?.kind === "previous"
    ? outputs.find(({ name }) => name === context.of)?.name
    : undefined;
}
