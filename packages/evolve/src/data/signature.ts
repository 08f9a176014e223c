/** Whether two lists of stacks, such as what two instructions take, are the same. */
export function sameStacks(first: readonly string[], second: readonly string[]): boolean {
  return first.length === second.length && first.every((stack, at) => stack === second[at]);
}
