/** The sets of `size` indices below `count`, in order. They are listed lazily, since a wide table has millions. */
export function* subsets(size: number, count: number, from = 0): Generator<number[]> {
  if (size === 0) yield [];
  for (let first = from; size > 0 && first < count; first++)
    for (const rest of subsets(size - 1, count, first + 1)) yield [first, ...rest];
}
