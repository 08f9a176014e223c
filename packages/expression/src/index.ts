export { call, conditional, literal, variable } from "./build.ts";
export { compile } from "./compile.ts";
export { type EvaluateOptions, evaluator } from "./evaluate.ts";
export type { Expression } from "./expression.ts";
export type { Language, Operation, Sequence } from "./language.ts";
export { languageOf } from "./language-of.ts";
export { children, freeVariables, mapChildren, size, substitute } from "./walk.ts";
