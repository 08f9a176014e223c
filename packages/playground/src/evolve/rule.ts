import type { Plugin } from "@pushvm/core";
import { type Model, moduleOf } from "@pushvm/expression";

/** A result in the forms that can be taken away. */
export interface Rule {
  /** `null` for a program that cannot be read as one. */
  readonly formula: string | null;
  readonly code: string;
  /** What to check before trusting it. */
  readonly cautions: readonly string[];
}

export function ruleOf(
  found: { readonly model: Model; readonly formula: string | null },
  cautions: readonly string[],
  plugins: readonly Plugin[],
): Rule {
  return { formula: found.formula, code: moduleOf(found.model, { plugins }).code, cautions };
}
