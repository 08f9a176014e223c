// Built code can nest deeper than the call stack, so nothing here recurses.
import type { StackType } from "../plugin/stack-type.ts";
import type { Node } from "./node.ts";
import { LIST } from "./opcodes.ts";

/** Told of each pass over a literal's item, which can be far larger than its one point suggests. */
export interface Meter {
  readItem(type: StackType, item: unknown): void;
}

function sameShell(a: Node, b: Node, meter: Meter | undefined): boolean {
  if (a.op !== b.op || a.points !== b.points || a.items.length !== b.items.length) return false;
  if (a.value === b.value) return true;
  const type = a.dialect.literalType(a);
  meter?.readItem(type, a.value);
  return type.equals(a.value, b.value);
}

export function codeEquals(first: Node, second: Node, meter?: Meter): boolean {
  if (first === second) return true;
  if (!sameShell(first, second, meter)) return false;
  if (first.op !== LIST) return true;
  const pending = [first, second];
  while (pending.length > 0) {
    const { items: others } = pending.pop() as Node;
    const { items } = pending.pop() as Node;
    for (let index = 0; index < items.length; index++) {
      const a = items[index] as Node;
      const b = others[index] as Node;
      if (a === b) continue;
      if (!sameShell(a, b, meter)) return false;
      if (a.op === LIST) pending.push(a, b);
    }
  }
  return true;
}

/** The number of the first point that equals `part`, or -1. */
export function findPoint(code: Node, part: Node, meter: Meter): number {
  const pending = [code];
  let point = 0;
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node.points > part.points) {
      for (let index = node.items.length; index-- > 0; ) pending.push(node.items[index] as Node);
      point += 1;
    } else if (codeEquals(node, part, meter)) return point;
    else point += node.points;
  }
  return -1;
}

export interface Place {
  readonly list: Node;
  readonly index: number;
}

/** The lists that lead to a point, outermost first, each with the index to follow. */
export function pathTo(code: Node, point: number): Place[] {
  const path: Place[] = [];
  for (let list = code, left = point; left > 0; ) {
    let index = 0;
    left -= 1;
    while (left >= (list.items[index] as Node).points) left -= (list.items[index++] as Node).points;
    path.push({ list, index });
    list = list.items[index] as Node;
  }
  return path;
}

export function pointAt(code: Node, point: number): Node {
  const place = pathTo(code, point).at(-1);
  return place ? (place.list.items[place.index] as Node) : code;
}

/**
 * Computes a value for each point from the values of its items, once for each shared part. `leaf`
 * gives a point's value without a look inside, or `undefined`; it must give one for an atom.
 */
export function foldCode<Value>(
  code: Node,
  leaf: (node: Node) => Value | undefined,
  combine: (list: Node, values: Value[]) => Value,
): Map<Node, Value> {
  const values = new Map<Node, Value>();
  const pending = [{ node: code, opened: false }];
  for (let task = pending.pop(); task !== undefined; task = pending.pop()) {
    const { node } = task;
    if (values.has(node)) continue;
    const value = task.opened
      ? combine(
          node,
          node.items.map((item) => values.get(item) as Value),
        )
      : leaf(node);
    if (value !== undefined) values.set(node, value);
    else {
      pending.push({ node, opened: true });
      for (const item of node.items) pending.push({ node: item, opened: false });
    }
  }
  return values;
}
