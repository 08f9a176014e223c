import type { Instruction, StackTypes } from "./instruction.ts";
import type { Plugin } from "./plugin.ts";
import { PluginError } from "./plugin-error.ts";

/**
 * Whether two plugins of one name are the same one, from two copies of a package. Functions cannot be
 * compared, so one of them must name its package. Throws if the copies declare different things.
 */
export function areCopies(first: Plugin, second: Plugin): boolean {
  const source = first.package ?? second.package;
  if (source === undefined || (second.package ?? source) !== source) return false;
  // A variant, such as `{ ...plugin, instructions }`, shares parts with its original. A copy shares none.
  const parts = new Set(partsOf(first));
  if (partsOf(second).some((part) => parts.has(part))) return false;
  if (
    sameStacks(first.stacks, second.stacks) &&
    sameItems(first.instructions, second.instructions, sameSignature)
  ) {
    return true;
  }
  // One that only borrows the name has nothing in common with the other.
  const names = new Set(first.instructions?.map(({ name }) => name));
  if (first.package !== second.package && !second.instructions?.some(({ name }) => names.has(name)))
    return false;
  throw new PluginError(second.name, `comes from two versions of ${source}; install only one`);
}

function partsOf({ stacks = [], instructions = [] }: Plugin): object[] {
  return [...stacks, ...instructions];
}

function sameSignature(a: Instruction, b: Instruction): boolean {
  const stackLists = ["takes", "gives", "reaches"] as const;
  return (
    a.name === b.name &&
    a.keeps === b.keeps &&
    stackLists.every((list) => sameStacks(a[list], b[list]))
  );
}

function sameStacks(first: StackTypes | undefined, second: StackTypes | undefined): boolean {
  return sameItems(first, second, (a, b) => a.name === b.name && a.id === b.id);
}

function sameItems<Item>(
  first: readonly Item[] = [],
  second: readonly Item[] = [],
  same: (a: Item, b: Item) => boolean,
): boolean {
  return (
    first.length === second.length && first.every((item, at) => same(item, second[at] as Item))
  );
}
