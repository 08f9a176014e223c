/** A value broke a refinement's rule. The message names the type, the rule and the value. */
export class AssertionError extends Error {
  override name = "AssertionError";
}

/** Prints a value so that `"1"`, `1n` and `[1]` are not taken for 1, and runs none of its code. */
export const show = (value: unknown): string =>
  typeof value === "string"
    ? JSON.stringify(value)
    : Object(value) === value
      ? "an object"
      : String(value) + (typeof value === "bigint" ? "n" : "");
