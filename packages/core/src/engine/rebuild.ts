import type { ListBuilder } from "../code/edit.ts";
import type { Node } from "../code/node.ts";
import { LIST } from "../code/opcodes.ts";
import { foldCode } from "../code/search.ts";
import type { Dialect } from "../dialect/dialect.ts";
import type { StackType } from "../plugin/stack-type.ts";

interface Builder extends ListBuilder {
  literal(type: StackType, item: unknown): Node;
  charge(bytes: number): void;
}

/** Parsed code made anew by a run. Source code is free, but this counts toward the memory limit. */
export function rebuild(code: Node, dialect: Dialect, builder: Builder): Node {
  const atom = (node: Node): Node => {
    if (dialect.operationOf(node)) return node;
    const type = dialect.literalType(node);
    builder.charge(type.sizeOf?.(node.value) ?? 0);
    return builder.literal(type, node.value);
  };
  const rebuilt = foldCode<Node>(
    code,
    (node) => (node.op === LIST ? undefined : atom(node)),
    (_, items) => builder.ownList(items),
  );
  return rebuilt.get(code) as Node;
}
