export { anyNumberEvaluator } from "./any-number.ts";
export { compile } from "./compile.ts";
export { type Context, readsWholeColumn, sourcesOf } from "./context/context.ts";
export { type EvaluateOptions, evaluator } from "./evaluate.ts";
export {
  type CellFormulaOptions,
  cellFormulasOf,
  type ExportOptions,
  exportOf,
} from "./export-of.ts";
export { type FormulaOptions, formulaOf } from "./formula-of.ts";
export type { Language, Operation, Sequence } from "./language/language.ts";
export { languageOf } from "./language/language-of.ts";
export { type Lapse, lapsesOf, reliesOn } from "./lapses.ts";
export { liftModel, type Model, type ModelOptions } from "./model.ts";
export { type ModuleOptions, moduleOf } from "./module-of.ts";
export { FormulaError } from "./parse/error.ts";
export { outputsOf, type ParsedFormula, type ParseOptions, parseFormula } from "./parse-formula.ts";
export { contextText } from "./print/headings.ts";
export { tidy } from "./tidy/tidy.ts";
export { ExportError } from "./translate/common/export-error.ts";
export { call, conditional, literal, variable } from "./tree/build.ts";
export type { Expression } from "./tree/expression.ts";
export { children, freeVariables, mapChildren, size, substitute } from "./tree/walk.ts";
