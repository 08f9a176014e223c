import type { Notation, StackNotation } from "@pushvm/core";

export const SAME: Notation = { formula: "$0 == $1", code: "$0 === $1" };

export const SAME_STRINGS: Notation = {
  formula: "$0 == $1",
  code: "JSON.stringify($0) === JSON.stringify($1)",
};

export function sequenceOf(stack: string, element: string): StackNotation["sequence"] {
  return {
    element,
    loop: `${stack}.LOOP`,
    append: `${stack}.APPEND`,
    map: `${stack}.MAP`,
    filter: `${stack}.FILTER`,
    ends: stack === "STRING" ? { first: "STRING.FIRST", rest: "STRING.REST" } : undefined,
  };
}
