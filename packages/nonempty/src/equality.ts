interface Branded {
  readonly nonEmpty?: unknown;
  readonly [Symbol.toStringTag]?: string;
}

/** The class name of a collection from any copy of this package, or undefined for other values. */
export function kindOf(value: unknown): string | undefined {
  const branded = value as Branded | undefined;
  return branded?.nonEmpty === true ? branded[Symbol.toStringTag] : undefined;
}

/** Equality as in `Set`: like `===`, but NaN equals itself. */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/** Like `sameValueZero`, but two collections of this package are compared by their elements. */
export function sameByValue(a: unknown, b: unknown): boolean {
  if (sameValueZero(a, b)) return true;
  const kind = kindOf(a);
  return !!kind && kind === kindOf(b) && (a as { equals(other: unknown): boolean }).equals(b);
}

/** Tells whether both have one length and match place by place. Stops at the first mismatch. */
export function matchInOrder<A, B>(
  left: readonly A[],
  right: Iterable<B>,
  match: (a: A, b: B) => boolean,
): boolean {
  let index = 0;
  for (const element of right) {
    if (index === left.length || !match(left[index++] as A, element)) return false;
  }
  return index === left.length;
}

/** Tells whether the elements pair off one to one. Uses up `right`. */
export function matchInAnyOrder<T>(
  left: readonly T[],
  right: T[],
  match: (a: T, b: T) => boolean,
): boolean {
  return (
    left.length === right.length &&
    left.every((element) => {
      const index = right.findIndex((other) => match(element, other));
      return index >= 0 && right.splice(index, 1);
    })
  );
}
