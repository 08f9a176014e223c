// From a model to expressions, a formula or a module.
import { createMachine, type Plugin } from "@pushvm/core";
import { isIdentifier } from "./emit/identifiers.ts";
import { importingModule, type PluginSource } from "./emit/importing.ts";
import { NoNotation } from "./emit/library.ts";
import { standaloneModule } from "./emit/standalone.ts";
import type { Language } from "./language/language.ts";
import { languageOf } from "./language/language-of.ts";
import { type Lifted, lift } from "./lift/lift.ts";
import { Formula } from "./print/formula.ts";
import { type Naming, share } from "./tidy/share.ts";
import { Terms, TooLarge } from "./tidy/terms.ts";
import { simplifier } from "./tidy/tidy.ts";
import { call } from "./tree/build.ts";
import type { Call, Expression } from "./tree/expression.ts";
import { children } from "./tree/walk.ts";

/** A program and its columns, as `@pushvm/evolve` gives them. */
export interface Model {
  readonly program: string;
  readonly inputs: readonly {
    readonly name: string;
    readonly stack: string;
    readonly binding: string;
  }[];
  readonly outputs: readonly { readonly name: string; readonly stack: string }[];
  readonly limits?: Readonly<Record<string, number>>;
  /** What `reliesOn` gives for the training rows. */
  readonly relies?: readonly string[];
}

export interface ModelOptions {
  readonly plugins?: readonly Plugin[];
}

export interface FormulaOptions extends ModelOptions {
  /** What the program was compiled from, one for each output. It is then not lifted. */
  readonly expressions?: readonly Expression[];
}

export interface ModuleOptions extends ModelOptions {
  /** Default `ts`. */
  readonly language?: "ts" | "js";
  /** The function's name. The default comes from the output's heading. */
  readonly name?: string;
  /**
   * Nobody looked at what the program relies on, as for a model of version 1. The function then does
   * as the program does where an instruction declines an empty text or list.
   */
  readonly unrecorded?: boolean;
  /** Where a module that needs a plugin imports it from, by its name. The default is a package of that name. */
  readonly sources?: Readonly<Record<string, PluginSource>>;
}

const BUNDLED: Readonly<Record<string, string>> = {
  text: "@pushvm/text",
  vectors: "@pushvm/vector",
  boolVector: "@pushvm/vector",
  intVector: "@pushvm/vector",
  floatVector: "@pushvm/vector",
};

export function languageFor({ limits }: Model, { plugins = [] }: ModelOptions): Language {
  return languageOf(createMachine({ plugins, limits, seed: 0 }));
}

function unlessTooLarge<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof TooLarge || thrown instanceof NoNotation) return undefined;
    throw thrown;
  }
}

/** The instructions that decline an empty text or list, or any other one value that is no number. */
function declinedByEmpty({ operations }: Language): string[] {
  return [...operations.values()].flatMap(({ instruction, notation }) =>
    notation?.declinesOn && typeof notation.declinesOn[1] !== "number" ? [instruction] : [],
  );
}

function requiring(required: readonly Expression[], result: Expression): Expression {
  return required.reduceRight(
    (body, value) => ({ kind: "let", stack: body.stack, name: "", value, body }),
    result,
  );
}

/** All the outputs as one expression, so that they share their parts. */
function tupleOf({ outputs, required }: Lifted): Expression {
  return requiring(required, call({ instruction: "", gives: "" }, ...outputs));
}

/** In a formula, a short part reads better than a name for it. */
const isWorthReading: Naming = (part, uses) => {
  const sizeUpTo = (node: Expression, depth: number): number =>
    depth === 0 ? 1 : children(node).reduce((total, each) => total + sizeUpTo(each, depth - 1), 1);
  return (sizeUpTo(part, 4) - 2) * (uses - 1) > 3;
};

function formulaText(model: Model, lifted: Lifted, language: Language): string | null {
  let tuple = unlessTooLarge(() => share(tupleOf(lifted), isWorthReading, true));
  if (!tuple) return null;
  const headings = model.outputs.map(({ name }) => name);
  const inputs = new Map(model.inputs.map(({ binding, name }) => [binding, name]));
  const formula = new Formula(language, inputs, headings);
  for (; tuple.kind === "let"; tuple = tuple.body) formula.note(tuple);
  for (const [at, each] of (tuple as Call).args.entries()) formula.equate(headings[at] ?? "", each);
  return String(formula);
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
  const treeOf = (output: Expression) =>
    share(requiring(lifted?.required ?? [], output), () => true);
  return lifted && unlessTooLarge(() => ({ language, outputs: lifted.outputs.map(treeOf) }));
}

/** The model's rule for people, or `null` if it has none. It may span several lines. */
export function formulaOf(model: Model, options: FormulaOptions = {}): string | null {
  const terms = new Terms(languageFor(model, options));
  const { expressions } = options;
  const lifted = expressions
    ? unlessTooLarge(() => ({ outputs: expressions.map(simplifier(terms)), required: [] }))
    : lift(model, terms);
  return lifted ? formulaText(model, lifted, terms.language) : null;
}

/**
 * The text of an ES module whose default export is the model as a function of one row. It has no
 * imports if it is `standalone`; otherwise it runs the program with `@pushvm/core`.
 */
export function moduleOf(
  model: Model,
  options: ModuleOptions = {},
): { code: string; standalone: boolean } {
  const { language: dialect = "ts", name, plugins = [], sources = {}, unrecorded } = options;
  if (dialect !== "ts" && dialect !== "js") {
    throw new RangeError(`The language must be ts or js, not ${JSON.stringify(dialect)}`);
  }
  if (name !== undefined && !isIdentifier(name)) {
    const rule = "it must be a JavaScript identifier, and no keyword or built-in";
    throw new RangeError(`A function cannot be named ${JSON.stringify(name)}: ${rule}`);
  }
  const language = languageFor(model, options);
  const frame = { name, isTyped: dialect === "ts", inputs: model.inputs, outputs: model.outputs };
  const relies = unrecorded ? declinedByEmpty(language) : (model.relies ?? []);
  const lifted = lift({ ...model, relies }, new Terms(language));
  const code =
    lifted &&
    unlessTooLarge(() => {
      const tuple = share(tupleOf(lifted), () => true);
      return standaloneModule(tuple, formulaText(model, lifted, language), frame, language);
    });
  if (code) return { code, standalone: true };
  const sourceOf = ({ name: plugin }: Plugin): PluginSource => {
    if (Object.hasOwn(sources, plugin)) return sources[plugin] as PluginSource;
    const bundled = Object.hasOwn(BUNDLED, plugin) && BUNDLED[plugin];
    return bundled ? { from: bundled, named: plugin } : { from: plugin };
  };
  return {
    code: importingModule(
      { ...model, relies: unrecorded ? undefined : relies },
      frame,
      language,
      plugins.map(sourceOf),
    ),
    standalone: false,
  };
}
