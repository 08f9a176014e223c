import type { StackNotation, StackType } from "@pushvm/core";
import { EQUALS } from "./helpers.ts";

export function stackNotation(name: string, scalar: StackType): StackNotation {
  const { type, fits } = scalar.notation as StackNotation;
  return {
    type: `readonly ${type}[]`,
    fits: fits && `$0.every((each) => ${fits.replaceAll("$0", "each")})`,
    equals: EQUALS,
    sequence: {
      element: scalar.name,
      loop: `${name}.LOOP`,
      append: `${name}.APPEND`,
      map: `${name}.MAP`,
      filter: `${name}.FILTER`,
      fold: `${name}.FOLD`,
      ends: { first: `${name}.FIRST`, rest: `${name}.REST` },
    },
  };
}
