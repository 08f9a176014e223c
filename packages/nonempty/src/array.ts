/** An array that the compiler knows to hold at least one element. */
export type NonEmptyArray<T> = readonly [T, ...T[]];

/** Tells whether an array holds an element, and narrows its type if so. */
export function isNonEmpty<T>(array: readonly T[]): array is NonEmptyArray<T> {
  return array.length > 0;
}
