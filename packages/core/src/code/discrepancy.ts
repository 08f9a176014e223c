import type { Node } from "./node.ts";
import { LIST } from "./opcodes.ts";
import { foldCode, type Meter } from "./search.ts";

/** Over all distinct points, the summed difference of how often each occurs in `a` and in `b`. */
export function discrepancy(a: Node, b: Node, meter: Meter): number {
  // Equal points get one number, and a list is known by its items' numbers.
  const numbers = new Map<string, number>();
  const numberOf = (key: string): number => {
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key) as number;
  };
  const numberOfAtom = (atom: Node): number => {
    if (atom.value !== undefined) meter.readItem(atom.dialect.literalType(atom), atom.value);
    return numberOf(`${atom.op} ${atom}`);
  };
  const surplus = new Map<number, number>();
  const tally = (code: Node, weight: number): void => {
    const numbered = foldCode(
      code,
      (node) => (node.op === LIST ? undefined : numberOfAtom(node)),
      (_, items) => numberOf(`(${items}`),
    );
    // The fold met every item before its list, so in reverse a count is whole before it is passed on.
    const counts = new Map([[code, weight]]);
    for (const [node, number] of [...numbered].reverse()) {
      const count = counts.get(node) as number;
      surplus.set(number, (surplus.get(number) ?? 0) + count);
      for (const item of node.items) counts.set(item, (counts.get(item) ?? 0) + count);
    }
  };
  tally(a, 1);
  tally(b, -1);
  let sum = 0;
  for (const difference of surplus.values()) sum += Math.abs(difference);
  return sum;
}
