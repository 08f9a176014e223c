// What the page draws of a machine. Its size is bounded, however much the machine holds.
import type { Machine, Plugin } from "@pushvm/core";
import { type Plot, plotOf } from "./plot.ts";

export interface Item {
  readonly text: string;
  readonly plot?: Plot;
  /** The last step put it there. */
  readonly changed?: boolean;
}

export interface Pile {
  readonly name: string;
  readonly size: number;
  /** The first few, from the top. */
  readonly items: readonly Item[];
  /** How much the last step added to `size`. */
  readonly growth?: number;
}

/** The bound names are drawn like a stack, the newest on top. No stack's name has lower-case letters. */
export const BINDINGS = "Bindings";

const MAX_ITEMS = 50;
/** A plot reads its whole vector. */
const MAX_PLOTS = 6;
const TOP_LENGTH = 1000;
const ITEM_LENGTH = 160;

/** `blank` is a machine with the same plugins, which this may change. */
export function pictureOf(machine: Machine<Plugin>, blank: Machine<Plugin>): Pile[] {
  return [
    ...machine.stacks.map(({ name }) => stackPile(machine, name)),
    bindingsPile(machine, blank),
  ];
}

function stackPile(machine: Machine<Plugin>, name: string): Pile {
  const size = machine.size(name);
  const items = Array.from({ length: Math.min(size, MAX_ITEMS) }, (_, depth): Item => {
    const text = machine.print(name, depth, depth === 0 ? TOP_LENGTH : ITEM_LENGTH) ?? "";
    const vector = name.endsWith("VECTOR") && depth < MAX_PLOTS && machine.peek(name, depth);
    return Array.isArray(vector) && vector.length > 0 ? { text, plot: plotOf(vector) } : { text };
  });
  return { name, size, items };
}

function bindingsPile(machine: Machine<Plugin>, blank: Machine<Plugin>): Pile {
  const bindings = [...machine.bindings()];
  const items = bindings
    .slice(-MAX_ITEMS)
    .reverse()
    .map(([name, definition]): Item => {
      // Code prints at a bounded length only from a stack.
      blank.reset();
      blank.load(definition);
      return { text: `${name.slice(0, ITEM_LENGTH)} = ${blank.print("EXEC", 0, ITEM_LENGTH)}` };
    });
  return { name: BINDINGS, size: bindings.length, items };
}

/** Marks the items that differ from those that were at the same height. */
export function markChanges(before: readonly Pile[], after: readonly Pile[]): Pile[] {
  return after.map((pile, index) => {
    const earlier = before[index] ?? pile;
    const growth = pile.size - earlier.size;
    const items = pile.items.map((item, depth) => {
      const old = earlier.items[depth - growth];
      return { ...item, changed: old ? !looksSame(old, item) : depth < growth };
    });
    return { ...pile, items, growth };
  });
}

/** One item has a longer text and a plot near the top, and loses them as it sinks. */
function looksSame(a: Item, b: Item): boolean {
  if (a.plot && b.plot && JSON.stringify(a.plot) !== JSON.stringify(b.plot)) return false;
  const [short = "", long = ""] = [a.text, b.text].sort((x, y) => x.length - y.length);
  return short === long || (short.endsWith("…") && long.startsWith(short.slice(0, -1).trimEnd()));
}
