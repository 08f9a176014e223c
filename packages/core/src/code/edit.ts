import type { Node } from "./node.ts";
import { codeEquals, foldCode, type Meter, pathTo } from "./search.ts";

export interface ListBuilder {
  ownList(items: readonly Node[]): Node;
}

export function replacePoint(code: Node, point: number, part: Node, builder: ListBuilder): Node {
  return pathTo(code, point).reduceRight(
    (inner, { list, index }) => builder.ownList(list.items.with(index, inner)),
    part,
  );
}

/** Replaces every outermost `old`, and shares whatever holds none. */
export function substitute(code: Node, old: Node, fresh: Node, builder: ListBuilder & Meter): Node {
  const rewritten = foldCode<Node>(
    code,
    (node) => {
      if (node.points > old.points) return undefined;
      return codeEquals(node, old, builder) ? fresh : node;
    },
    (list, items) =>
      items.every((item, index) => item === list.items[index]) ? list : builder.ownList(items),
  );
  return rewritten.get(code) as Node;
}
