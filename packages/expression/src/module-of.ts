import { isIdentifier } from "./emit/identifiers.ts";
import { importingModule, type PluginSource } from "./emit/importing.ts";
import { NoNotation } from "./emit/library.ts";
import { OF_ROW, overRows } from "./emit/rows.ts";
import { type Frame, standaloneModule } from "./emit/standalone.ts";
import { formulaText } from "./formula-of.ts";
import type { Language } from "./language/language.ts";
import { lift } from "./lift/lift.ts";
import {
  languageFor,
  type Model,
  type ModelOptions,
  screenedInputs,
  tupleOf,
  unlessTooLarge,
} from "./model.ts";
import { share } from "./tidy/share.ts";
import { Terms } from "./tidy/terms.ts";
import { freeVariables } from "./tree/walk.ts";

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
  date: "@pushvm/date",
  vectors: "@pushvm/vector",
  boolVector: "@pushvm/vector",
  intVector: "@pushvm/vector",
  floatVector: "@pushvm/vector",
};

function sourceOf(plugin: string, sources: Readonly<Record<string, PluginSource>>): PluginSource {
  if (Object.hasOwn(sources, plugin)) return sources[plugin] as PluginSource;
  const bundled = Object.hasOwn(BUNDLED, plugin) && BUNDLED[plugin];
  return bundled ? { from: bundled, named: plugin } : { from: plugin };
}

/** The instructions that decline an empty text or list, or any other one value that is no number. */
function declinedByEmpty({ operations }: Language): string[] {
  return [...operations.values()].flatMap(({ instruction, notation }) =>
    notation?.declinesOn && typeof notation.declinesOn[1] !== "number" ? [instruction] : [],
  );
}

export function reliedOn(model: Model, language: Language, unrecorded = false): readonly string[] {
  return unrecorded ? declinedByEmpty(language) : (model.relies ?? []);
}

function standaloneCode(
  model: Model,
  frame: Frame,
  language: Language,
): { code: string; read: ReadonlySet<string> } | undefined {
  const lifted = lift(model, new Terms(language));
  const tuple = lifted && unlessTooLarge(() => share(tupleOf(lifted), () => true));
  if (!lifted || !tuple) return undefined;
  try {
    const code = standaloneModule(tuple, formulaText(model, lifted, language), frame, language);
    return { code, read: freeVariables(tuple) };
  } catch (thrown) {
    if (thrown instanceof NoNotation) return undefined;
    throw thrown;
  }
}

/**
 * The text of an ES module whose default export is the model as a function of one row; or, if it has
 * context inputs, of all the rows and then the lookup tables. It has no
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
  const inputs = screenedInputs(model);
  const whole = { name, isTyped: dialect === "ts", inputs, outputs: model.outputs };
  const hasContexts = inputs.some(({ context }) => context);
  const frame = hasContexts ? { ...whole, name: OF_ROW } : whole;
  const framed = (code: string, read: ReadonlySet<string>): string =>
    hasContexts ? overRows(code, read, whole, language) : code;
  const relies = reliedOn(model, language, unrecorded);
  const plain = standaloneCode({ ...model, relies }, frame, language);
  if (plain) return { code: framed(plain.code, plain.read), standalone: true };
  const imports = plugins.map((plugin) => sourceOf(plugin.name, sources));
  const program = { ...model, relies: unrecorded ? undefined : relies };
  return {
    code: framed(
      importingModule(program, frame, language, imports),
      new Set(inputs.map(({ binding }) => binding)),
    ),
    standalone: false,
  };
}
