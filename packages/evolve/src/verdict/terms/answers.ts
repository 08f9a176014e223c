import { FLOAT } from "@pushvm/core";

/** Whether two answers are the same, but for the noise of arithmetic. */
export function isSameAnswer(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a === "number" && typeof b === "number")
    return FLOAT.column?.error(a, b) === 0 || FLOAT.column?.error(b, a) === 0;
  if (!Array.isArray(a) || !Array.isArray(b)) return JSON.stringify(a) === JSON.stringify(b);
  return a.length === b.length && a.every((each, at) => isSameAnswer(each, b[at]));
}
