import { type Expression, freeVariables } from "@pushvm/expression";
import type { Row, Subject } from "./subject.ts";

const LONGEST_VALUE = 80;

export function quoted(value: unknown): string {
  if (value === undefined) return "no value";
  const isSmall = typeof value === "number" && Math.abs(value) < 1e-6 && Math.abs(value) >= 1e-15;
  if (isSmall) return value.toLocaleString("en-US", { maximumSignificantDigits: 15 });
  // Fifteen digits hide the noise of arithmetic.
  if (typeof value === "number" && !Number.isInteger(value))
    return String(Number(value.toPrecision(15)));
  const characters = [...JSON.stringify(value)];
  const isLong = characters.length > LONGEST_VALUE;
  return characters.slice(0, LONGEST_VALUE).join("") + (isLong ? "…" : "");
}

/** The cells of a row that the expressions read: `name = "Ada", age = 36`. */
export function cellsOf(row: Row, expressions: readonly Expression[], { inputs }: Subject): string {
  const isRead = (binding: string): boolean =>
    expressions.some((each) => freeVariables(each).has(binding));
  return inputs
    .flatMap(({ name, binding }, index) =>
      isRead(binding) ? `${name} = ${quoted(row[index])}` : [],
    )
    .join(", ");
}

export function rowCount(count: number): string {
  return count === 1 ? "1 row" : `${count} rows`;
}
