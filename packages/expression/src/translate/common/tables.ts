// What the tables of Push3's forms have in common.
import type { Form, Operand } from "@pushvm/core";

export type Table = Record<string, Form>;

/** The same forms for the instructions of INTEGER and of FLOAT. */
export function ofNumbers(forms: Table): Table {
  const entries = Object.entries(forms);
  return Object.fromEntries(
    ["INTEGER", "FLOAT"].flatMap((stack) =>
      entries.map(([name, form]) => [`${stack}.${name}`, form]),
    ),
  );
}

/** FLOAT's instructions that are a function of their own name, as `write` spells it. */
export function ofFunctions(names: string, write: (name: string) => Form): Table {
  return Object.fromEntries(names.split(" ").map((name) => [`FLOAT.${name}`, write(name)]));
}

export const isPositive = ({ value }: Operand): boolean => typeof value === "number" && value > 0;

/** A power that every base has. */
export const isWholePower = (exponent: Operand): boolean =>
  isPositive(exponent) && Number.isInteger(exponent.value);

/** 2 for a step of 0.01, and -1 for 10. */
export function decimalsOf({ value }: Operand): number | undefined {
  const [, power] = (typeof value === "number" && /^1e(.+)$/.exec(value.toExponential())) || [];
  return power === undefined ? undefined : 0 - Number(power);
}

/** MIN and MAX as functions that take any number of arguments. */
export function extremes(least: string, greatest: string, comma: string, lenient = false): Table {
  const form =
    (name: string, ending: string): Form =>
    ([a, b]) => {
      const flat = (part: Operand): string[] =>
        part.instruction?.endsWith(ending) && part.args.length === 2
          ? part.args.flatMap(flat)
          : [`${part}`];
      return { code: `${name}(${[a, b].flatMap(flat).join(comma)})`, lenient };
    };
  return { MIN: form(least, ".MIN"), MAX: form(greatest, ".MAX") };
}
