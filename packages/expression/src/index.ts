export type { Expression } from "./expression.ts";
export type { Language, Operation, Sequence } from "./language.ts";
