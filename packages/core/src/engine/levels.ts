// `YANK` and its kin, for a caller whose stacks hold references to items, and who does not know the depth yet.

export enum Dig {
  Yank = 0,
  YankDup = 1,
  Shove = 2,
}

/** Refers to what `deep` does where the depth is `level` or more, and otherwise to what `shallow` does. */
type Either = (level: number, deep: number, shallow: number) => number;

/** Each level costs up to two choices. */
export const MAX_LEVELS = 24;

/**
 * Replaces the references from `top` to `deepest` below it by choices between them. Returns the item that
 * moves, which `YANKDUP` is still to push.
 */
export function digByLevels(
  dig: Dig,
  cells: Int32Array,
  top: number,
  deepest: number,
  either: Either,
): number {
  let moved = cells[top] as number;
  let above = moved;
  for (let level = 1; level <= deepest; level++) {
    const item = cells[top - level] as number;
    if (dig === Dig.Shove) {
      cells[top - level + 1] = either(level, item, above);
      above = cells[top - level] = either(level, moved, item);
    } else {
      moved = either(level, item, moved);
      if (dig === Dig.Yank) cells[top - level] = either(level, above, item);
      above = item;
    }
  }
  if (dig === Dig.Yank) cells[top] = moved;
  return moved;
}
