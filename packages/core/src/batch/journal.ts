import type { ItemStack } from "../engine/stack.ts";
import type { State } from "../engine/state.ts";
import type { Shelf } from "./shelf.ts";

/** The whole stacks of cases that may have met a plugin which is not pure, and so cannot run again. */
export class Journal {
  /** For each stack in turn, its size and then its items. Entries outlive `clear`, to be used again. */
  private readonly entries: (unknown[] | undefined)[];
  /** The run that wrote each entry. */
  private readonly runs: number[];
  private run = 0;

  constructor(count: number) {
    this.entries = new Array(count).fill(undefined);
    this.runs = new Array(count).fill(-1);
  }

  clear(): void {
    this.run++;
  }

  write(row: number, { stacks, exec }: State): void {
    this.entries[row] ??= [undefined];
    const entry = this.entries[row];
    let length = 0;
    for (let index = 0; index < stacks.length; index++) {
      const stack = stacks[index] as ItemStack;
      const { size } = stack;
      entry[length++] = size;
      if (size === 0) continue;
      if (stack === exec) for (let depth = 0; depth < size; depth++) stack.at(depth);
      const lasting = stack.type.freeze ? frozenItems(stack) : stack.items;
      for (let at = 0; at < size; at++) entry[length++] = lasting[at];
    }
    this.runs[row] = this.run;
  }

  /** Puts a case's items on the shelves, if it has them. */
  copyTo(shelves: readonly Shelf[], row: number): boolean {
    if (this.runs[row] !== this.run) return false;
    const entry = this.entries[row] as unknown[];
    for (const shelf of shelves) {
      let start = 0;
      for (let stack = 0; stack < shelf.stack; stack++) start += (entry[start] as number) + 1;
      const size = entry[start] as number;
      shelf.put(row, shelf.depth < size ? entry[start + size - shelf.depth] : undefined);
    }
    return true;
  }
}

/** Duplicates stay duplicates, or the copies could be far larger than the stack. */
function frozenItems({ items, size, type }: ItemStack): unknown[] {
  if (size === 1) return [type.freeze?.(items[0])];
  const frozen = new Map<unknown, unknown>();
  return Array.from({ length: size }, (_, at) => {
    const item = items[at];
    if (!frozen.has(item)) frozen.set(item, type.freeze?.(item));
    return frozen.get(item);
  });
}
