import { defineStack, type StackType } from "../plugin/stack-type.ts";
import { booleanColumn, floatColumn, integerColumn } from "./scalar-columns.ts";

const equals = { formula: "$0 == $1", code: "$0 === $1" };

/** 32-bit integers. A result outside that range wraps. */
export const INTEGER: StackType<"INTEGER", number, number> = defineStack({
  name: "INTEGER",
  id: 9,
  expects: "an integer from -2147483648 to 2147483647",
  samples: ["10", "20", "30"],
  column: integerColumn,
  notation: { type: "number", fits: "$0 === ($0 | 0)", equals },
  print: (item: number) => String(item),
  equals: (a, b) => a === b,
  toValue: (item) => item,
  fromValue: (value) =>
    typeof value === "number" && value === (value | 0) ? value | 0 : undefined,
});

/** Finite 64-bit floats. An instruction whose result is not finite does nothing. */
export const FLOAT: StackType<"FLOAT", number, number> = defineStack({
  name: "FLOAT",
  id: 5,
  expects: "a finite number",
  samples: ["1.5", "2.5", "3.5"],
  column: floatColumn,
  notation: { type: "number", fits: "Number.isFinite($0)", equals },
  print(item: number) {
    const text = String(item);
    return /[.e]/.test(text) ? text : `${text}.0`;
  },
  equals: (a, b) => a === b,
  // The sum turns negative zero into zero.
  toValue: (item) => item + 0,
  fromValue: (value) => (typeof value === "number" && Number.isFinite(value) ? value : undefined),
});

/** TRUE and FALSE. */
export const BOOLEAN: StackType<"BOOLEAN", boolean, boolean> = defineStack({
  name: "BOOLEAN",
  id: 1,
  expects: "true or false",
  samples: ["TRUE", "FALSE", "FALSE"],
  column: booleanColumn,
  notation: { type: "boolean", equals },
  print: (item: boolean) => (item ? "TRUE" : "FALSE"),
  equals: (a, b) => a === b,
  toValue: (item) => item,
  fromValue: (value) => (typeof value === "boolean" ? value : undefined),
});
