export { compile } from "./compile.ts";
export { type EvaluateOptions, evaluator } from "./evaluate.ts";
export type { Language, Operation, Sequence } from "./language/language.ts";
export { languageOf } from "./language/language-of.ts";
export { type Lapse, lapsesOf, reliesOn } from "./lapses.ts";
export {
  type FormulaOptions,
  formulaOf,
  liftModel,
  type Model,
  type ModelOptions,
  type ModuleOptions,
  moduleOf,
} from "./model.ts";
export { tidy } from "./tidy/tidy.ts";
export { call, conditional, literal, variable } from "./tree/build.ts";
export type { Expression } from "./tree/expression.ts";
export { children, freeVariables, mapChildren, size, substitute } from "./tree/walk.ts";
