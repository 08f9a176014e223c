import type { Plugin, Translations } from "@pushvm/core";
import { formulaText } from "./formula-of.ts";
import { lift } from "./lift/lift.ts";
import { languageFor, type Model, type ModelOptions, requiring, screenedInputs } from "./model.ts";
import { type ModuleOptions, moduleOf, reliedOn } from "./module-of.ts";
import { Terms, TooLarge } from "./tidy/terms.ts";
import { ExportError } from "./translate/common/export-error.ts";
import type { Rule } from "./translate/common/rule.ts";
import { excelFormulas } from "./translate/excel/formulas.ts";
import {
  type CellRange,
  cellReferences,
  ROW_ABOVE,
  structuredReferences,
  THIS_ROW,
} from "./translate/excel/references.ts";
import { needs365, stored } from "./translate/excel/stored.ts";
import { latexEquations } from "./translate/latex/equations.ts";
import { pythonModule } from "./translate/python/module.ts";
import { SQL_DIALECTS, type SqlDialect } from "./translate/sql/dialects.ts";
import { sqlSelect } from "./translate/sql/select.ts";
import type { Expression } from "./tree/expression.ts";
import { freeVariables } from "./tree/walk.ts";

interface TranslationOptions extends ModelOptions, Pick<ModuleOptions, "unrecorded"> {
  /** Those that the plugins do not carry themselves, such as `@pushvm/text/translations`. */
  readonly translations?: readonly Translations[];
}

export interface ExportOptions extends TranslationOptions, Omit<ModuleOptions, "language"> {
  /** Default `ts`. */
  readonly language?: "ts" | "js" | "python" | "sql" | "excel" | "latex";
  /** For `sql`. Default `duckdb`. */
  readonly dialect?: SqlDialect;
  /** For `sql`: the table, or a file that DuckDB reads. Default `input`. */
  readonly from?: string;
}

export interface CellFormulaOptions extends TranslationOptions {
  readonly sheet: CellRange;
  /** The lookup tables, by name, each with the name of its worksheet. */
  readonly tables?: Readonly<Record<string, CellRange & { readonly sheet: string }>>;
}

function translationsOf({ translations, includes = [] }: Plugin): Translations[] {
  return [...(translations ? [translations] : []), ...includes.flatMap(translationsOf)];
}

function translating<Result>(
  model: Model,
  options: TranslationOptions,
  write: (rule: Rule) => Result,
): Result {
  const { plugins = [], translations = [], unrecorded } = options;
  const language = languageFor(model, options);
  const lifted = lift(
    { ...model, relies: reliedOn(model, language, unrecorded) },
    new Terms(language),
  );
  const formula = lifted && formulaText(model, lifted, language);
  if (!lifted || !formula) {
    throw new ExportError(
      "This program is no formula, so it can be written only in TypeScript or JavaScript",
    );
  }
  const outputs = model.outputs.map((output, at) => ({
    ...output,
    expression: requiring(lifted.required, lifted.outputs[at] as Expression),
  }));
  const inputs = screenedInputs(model);
  const read = inputs.filter(({ binding }) =>
    outputs.some(({ expression }) => freeVariables(expression).has(binding)),
  );
  try {
    return write({
      language,
      translations: [...translations, ...plugins.flatMap(translationsOf)],
      formula,
      inputs,
      read,
      outputs,
    });
  } catch (cause) {
    throw cause instanceof TooLarge
      ? new ExportError("This rule is too large to be written out", { cause })
      : cause;
  }
}

/** People read an exported formula, so it may use Excel 365 to be much shorter. */
const isMuchShorter = (classic: number, modern: number): boolean =>
  classic > 300 && classic > 1.5 * modern;

function excelExport(rule: Rule): { code: string; notes: string[] } {
  const references = structuredReferences(rule.inputs[0]?.name ?? rule.outputs[0]?.name ?? "");
  const { formulas, isArray } = excelFormulas(rule, references, isMuchShorter);
  const notes = formulas.some(needs365)
    ? ["this formula needs Excel 365"]
    : isArray
      ? ["before Excel 2021, enter this formula with Ctrl+Shift+Enter"]
      : [];
  return { code: formulas.map((formula) => `=${formula}\n`).join(""), notes };
}

/** The model in another language, with what its user should know. Throws an `ExportError` if that cannot say it. */
export function exportOf(
  model: Model,
  options: ExportOptions = {},
): { code: string; notes: string[] } {
  const { language = "ts", dialect = "duckdb", from = "input", name } = options;
  const plainly = (write: (rule: Rule) => string) => ({
    code: translating(model, options, write),
    notes: [],
  });
  switch (language) {
    case "ts":
    case "js": {
      const { code, standalone } = moduleOf(model, { ...options, language });
      const note =
        "this program cannot be written as a plain function, so the module imports @pushvm/core and its plugins to run it";
      return { code, notes: standalone ? [] : [note] };
    }
    case "python":
      return plainly((rule) => pythonModule(rule, name));
    case "sql":
      if (!Object.hasOwn(SQL_DIALECTS, dialect))
        throw new RangeError(
          `The dialect must be duckdb, postgres or sqlite, not ${JSON.stringify(dialect)}`,
        );
      if (from.split(".").includes("") && !from.includes("/"))
        throw new RangeError(`A table cannot be named ${JSON.stringify(from)}`);
      return plainly((rule) => sqlSelect(rule, dialect, from));
    case "excel":
      return translating(model, options, excelExport);
    case "latex":
      return plainly(latexEquations);
    default:
      throw new RangeError(
        `The language must be ts, js, python, sql, excel or latex, not ${JSON.stringify(language)}`,
      );
  }
}

/**
 * For each output, the formula of a row of a worksheet, as a workbook's file stores it. It needs Excel 365
 * only if other functions cannot say the rule. Throws an `ExportError` if none can.
 */
export function cellFormulasOf(
  model: Model,
  options: CellFormulaOptions,
): { formulas: ((row: number) => string)[]; needs365: boolean; isArray: boolean } {
  const references = cellReferences(options.sheet, options.tables ?? {});
  const { formulas, isArray } = translating(model, options, (rule) =>
    excelFormulas(rule, references, () => false),
  );
  const isModern = formulas.some(needs365);
  return {
    formulas: formulas
      .map(stored)
      .map(
        (text) => (row) =>
          text.replaceAll(THIS_ROW, String(row)).replaceAll(ROW_ABOVE, String(row - 1)),
      ),
    needs365: isModern,
    isArray: isArray || formulas.some((formula) => formula.includes("REDUCE(")),
  };
}
