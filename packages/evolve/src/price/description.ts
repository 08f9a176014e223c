// The price without a table. Callers that have one should use `priceOf`.
import type { Expression, Language } from "@pushvm/expression";
import { priceOf } from "./price.ts";

export { argumentBits, literalBits, valueBits } from "./constants.ts";
export { VARIABLE_BITS } from "./price.ts";
export { INSTRUCTION_BITS, instructionBits } from "./usage.ts";

const NO_INPUTS = [] as const;

export function descriptionLength(expression: Expression, language: Language): number {
  return priceOf(expression, { language, inputs: NO_INPUTS });
}
