import type { Language } from "./language/language.ts";
import { type Lifted, lift } from "./lift/lift.ts";
import { languageFor, type Model, type ModelOptions, tupleOf, unlessTooLarge } from "./model.ts";
import { Formula } from "./print/formula.ts";
import { contextText, headingText } from "./print/headings.ts";
import { type Naming, share } from "./tidy/share.ts";
import { Terms } from "./tidy/terms.ts";
import { simplifier } from "./tidy/tidy.ts";
import type { Call, Expression } from "./tree/expression.ts";
import { children } from "./tree/walk.ts";

export interface FormulaOptions extends ModelOptions {
  /** What the program was compiled from, one for each output. It is then not lifted. */
  readonly expressions?: readonly Expression[];
}

/** In a formula, a short part reads better than a name for it. */
const isWorthReading: Naming = (part, uses) => {
  const sizeUpTo = (node: Expression, depth: number): number =>
    depth === 0 ? 1 : children(node).reduce((total, each) => total + sizeUpTo(each, depth - 1), 1);
  return (sizeUpTo(part, 4) - 2) * (uses - 1) > 3;
};

export function formulaText(model: Model, lifted: Lifted, language: Language): string | null {
  let tuple = unlessTooLarge(() => share(tupleOf(lifted), isWorthReading, true));
  if (!tuple) return null;
  const headings = model.outputs.map(({ name }) => name);
  const inputs = new Map(
    model.inputs.map(({ binding, name, context }) => [
      binding,
      context ? contextText(context) : headingText(name),
    ]),
  );
  const formula = new Formula(language, inputs, headings);
  for (; tuple.kind === "let"; tuple = tuple.body) formula.note(tuple);
  for (const [at, each] of (tuple as Call).args.entries()) formula.equate(headings[at] ?? "", each);
  return String(formula);
}

let last: { readonly key: readonly unknown[]; readonly language: Language } | undefined;

/** A search prints many rules in one language, which takes longer to make than a rule to print. */
function recentLanguage(model: Model, options: FormulaOptions): Language {
  const key = [JSON.stringify(model.limits), ...(options.plugins ?? [])];
  if (last?.key.length !== key.length || last.key.some((part, at) => part !== key[at]))
    last = { key, language: languageFor(model, options) };
  return last.language;
}

/** The model's rule for people, or `null` if it has none. It may span several lines. */
export function formulaOf(model: Model, options: FormulaOptions = {}): string | null {
  const terms = new Terms(recentLanguage(model, options));
  const { expressions } = options;
  const lifted = expressions
    ? unlessTooLarge(() => ({ outputs: expressions.map(simplifier(terms)), required: [] }))
    : lift(model, terms);
  return lifted ? formulaText(model, lifted, terms.language) : null;
}
