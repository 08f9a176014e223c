import { sameValueZero } from "./equality.ts";

/**
 * Where `pattern` starts in `elements`: the first such index from `min` to `max`, or the last if
 * `wantLast` is set, or -1. It is Knuth, Morris and Pratt's search, which takes linear time.
 */
export function findSlice<T>(
  elements: readonly T[],
  pattern: readonly T[],
  min: number,
  max: number,
  wantLast?: boolean,
): number {
  const lastStart = Math.min(max, elements.length - pattern.length);
  if (min > lastStart) return -1;
  if (!pattern.length) return wantLast ? lastStart : min;

  // How much of the pattern still matches after a match of each length has failed.
  const fallback = [-1];
  const advance = (matched: number, element: unknown): number => {
    while (
      matched >= 0 &&
      (matched === pattern.length || !sameValueZero(pattern[matched], element))
    ) {
      matched = fallback[matched] as number;
    }
    return matched + 1;
  };
  for (const element of pattern) fallback.push(advance(fallback.at(-1) as number, element));

  let found = -1;
  for (let index = min, matched = 0; index < lastStart + pattern.length; index++) {
    matched = advance(matched, elements[index]);
    if (matched === pattern.length) {
      found = index + 1 - matched;
      if (!wantLast) break;
    }
  }
  return found;
}
