/** Says that an operation would have left a collection without an element. */
export class Size0Error extends RangeError {
  /** Tells this error from other range errors. */
  override readonly name = "Size0Error";

  /** Makes the error; `subject` names what would have been empty. */
  constructor(subject: string) {
    super(`${subject} cannot be empty`);
  }

  /** Lets `instanceof` accept an error thrown by another copy of this package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof RangeError && value.name === "Size0Error";
  }
}

/** Shows a value in a message, so that the text "1" cannot be mistaken for the number. */
export function show(value: unknown): string {
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

/** Returns `value` if it is an integer from `min` to `max`. An open end admits its infinity. */
export function checkInteger(name: string, value: number, min = -Infinity, max = Infinity): number {
  if (typeof value === "number" && Math.trunc(value) === value && value >= min && value <= max) {
    return value;
  }
  throw new RangeError(`${name} must be an integer from ${min} to ${max}, but is ${show(value)}`);
}

/** Returns `index` if a collection of this size has an element there. */
export function checkIndex(index: number, size: number): number {
  return checkInteger("index", index, 0, size - 1);
}

/** The length of the longest array that the language allows. */
export const MAX_LENGTH = 0xffff_ffff;
