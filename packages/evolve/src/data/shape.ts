// Jobs and their outcomes may come from another machine, so nothing in them is taken on trust.

export function expectRecord(value: unknown, name: string): Readonly<Record<string, unknown>> {
  if (typeof value !== "object" || value === null) throw new TypeError(`${name} must be an object`);
  return value as Record<string, unknown>;
}

export function expectNumber(value: unknown, name: string, min: number, max: number): number {
  if (typeof value === "number" && value >= min && value <= max) return value;
  throw new RangeError(`${name} must be a number from ${min} to ${max}`);
}

/** A whole number below `count`. */
export function expectIndex(value: unknown, name: string, count: number): number {
  if (Number.isInteger(value) && (value as number) >= 0 && (value as number) < count) {
    return value as number;
  }
  throw new RangeError(`${name} must be a whole number from 0 to ${count - 1}`);
}

export function expectText(value: unknown, name: string, maxLength: number): string {
  if (typeof value === "string" && value.length <= maxLength) return value;
  throw new TypeError(`${name} must be a string of at most ${maxLength} characters`);
}

export function expectList(value: unknown, name: string, maxLength: number): readonly unknown[] {
  if (Array.isArray(value) && value.length <= maxLength) return Array.from(value);
  throw new TypeError(`${name} must be a list of at most ${maxLength} items`);
}

export function expectIndices(
  value: unknown,
  name: string,
  maxLength: number,
  count: number,
): number[] {
  return expectList(value, name, maxLength).map((item) =>
    expectIndex(item, `Each of ${name}`, count),
  );
}

export function expectSeed(value: unknown): string {
  return expectText(value, "seed", 2 ** 20);
}
