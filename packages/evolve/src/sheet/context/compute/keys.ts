import { folded } from "@pushvm/table";

/** The form in which two labels or keys are the same: without case, and without outer or repeated spaces. */
export function looseKey(value: unknown): string {
  return typeof value === "string" ? folded(value) : String(value);
}

export function isEmpty(value: unknown): boolean {
  return value === null || value === undefined || (typeof value === "string" && !value.trim());
}
