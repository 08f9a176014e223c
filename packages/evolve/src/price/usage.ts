// How rules tend to use each instruction: as its plugin declares, or for the machine's own as listed here.
import type { Usage } from "@pushvm/core";
import type { Expression, Language, Operation } from "@pushvm/expression";
import { oncePerLanguage } from "../data/once.ts";

export type Call = Extract<Expression, { kind: "call" }>;
export type Role = NonNullable<Usage["roles"]>[number];

/** An instruction of the usual cost. */
export const INSTRUCTION_BITS: number = 4;
/** An instruction with three arguments can fit almost anything, unless its plugin knows better. */
const MANY_ARGUMENTS_COST = 1.5;

const QUANTITIES = ["count", "money", "measurement", "share"] as const;

const OWN: readonly (readonly [Usage, names: string])[] = [
  [{ cost: 0.5 }, "INTEGER.= INTEGER.< INTEGER.> INTEGER.<= INTEGER.>="],
  [{ cost: 0.5 }, "FLOAT.= FLOAT.< FLOAT.> FLOAT.<= FLOAT.>="],
  // A reader sees no step here.
  [{ cost: 0.25 }, "FLOAT.FROMINTEGER"],
  [{ suits: QUANTITIES }, "INTEGER.* FLOAT.* FLOAT./"],
  [{ cost: 1.2, suits: QUANTITIES }, "INTEGER./"],
  [{ cost: 1.2, suits: ["count", "code", "date"], yields: "count" }, "INTEGER.%"],
  [{ cost: 1.2, suits: ["count", "code", "date"] }, "INTEGER.ISMULTIPLE"],
  [{ cost: 1.5, suits: ["count", "measurement", "code"] }, "FLOAT.%"],
  [{ cost: 1.25 }, "INTEGER.INC INTEGER.DEC INTEGER.NEGATE FLOAT.INC FLOAT.DEC FLOAT.NEGATE"],
  [{ suits: ["count", "measurement", "share"], yields: "measurement" }, "FLOAT.SQRT FLOAT.POW"],
  [{ suits: ["measurement", "share"], yields: "measurement" }, "FLOAT.EXP FLOAT.LOG"],
  [{ suits: ["measurement"] }, "FLOAT.SIN FLOAT.COS FLOAT.TAN FLOAT.ASIN FLOAT.ACOS FLOAT.ATAN"],
  [{ suits: ["measurement"] }, "FLOAT.ATAN2 FLOAT.SINH FLOAT.COSH FLOAT.TANH"],
  [{ yields: "count" }, "INTEGER.FROMBOOLEAN FLOAT.FROMBOOLEAN"],
  [{ cost: 1.5 }, "BOOLEAN.FROMINTEGER BOOLEAN.XOR"],
  [{ cost: 2 }, "BOOLEAN.FROMFLOAT"],
];

const OWN_USAGES = new Map(
  OWN.flatMap(([usage, names]) => names.split(" ").map((name) => [name, usage] as const)),
);

const usagesIn = oncePerLanguage(
  ({ machine }): ReadonlyMap<string, Usage> =>
    new Map(
      machine.instructions.map(({ name, takes, usage }) => [
        name,
        { cost: takes.length > 2 ? MANY_ARGUMENTS_COST : 1, ...OWN_USAGES.get(name), ...usage },
      ]),
    ),
);

export function usageOf(instruction: string, language: Language): Usage {
  return usagesIn(language, "").get(instruction) ?? {};
}

/** Its price on an argument that suits it. */
export function instructionBits(instruction: string, language: Language): number {
  return INSTRUCTION_BITS * (usageOf(instruction, language).cost ?? 1);
}

const guessable = oncePerLanguage((language): readonly Operation[] =>
  [...language.operations.values()].filter(
    ({ instruction }) => !usageOf(instruction, language).onRequest,
  ),
);

/** The operations that an enumerator may try with whatever arguments it has. */
export function guessableOperations(language: Language): readonly Operation[] {
  return guessable(language, "");
}
