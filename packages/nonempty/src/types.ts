/** An array that the compiler knows to hold at least one element. */
export type NonEmptyArray<T> = readonly [T, ...T[]];

/** A non-empty array that nothing else refers to, so its receiver may change it. */
export type Fresh<T> = [T, ...T[]];

/** Any iterable known to hold an element: a non-empty tuple, or a collection of this package. */
export type NonEmptyIterable<T> = Iterable<T> &
  ({ readonly 0: unknown } | readonly [...unknown[], unknown] | { readonly nonEmpty: true });

/** The outcome of an operation that can fail. */
export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

/** The type of a function that tests an element. */
export type Predicate<T> = (element: T) => boolean;
