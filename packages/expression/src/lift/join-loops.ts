// Lifting makes a copy of a loop for each of its variables that is read afterwards. Where one
// expression reads several, this makes it the result of a single loop.
import { needs, runsLoop } from "../tidy/strictness.ts";
import type { Terms } from "../tidy/terms.ts";
import type { Expression, While } from "../tree/expression.ts";
import { children, freeVariables, mapChildren } from "../tree/walk.ts";

function memoized<Result>(work: (node: Expression) => Result): (node: Expression) => Result {
  const known = new Map<Expression, Result>();
  return (node) => {
    if (!known.has(node)) known.set(node, work(node));
    return known.get(node) as Result;
  };
}

export function joinLoops(terms: Terms, root: Expression): Expression {
  /** The copies in an expression that could be worked out in its place. */
  const copiesIn: (node: Expression) => While[] = memoized((node) => {
    const isCopy = node.kind === "while" && node.result.kind === "variable";
    const inScope = (copy: While): boolean =>
      [...freeVariables(copy)].every((name) => freeVariables(node).has(name));
    return [...new Set([...(isCopy ? [node] : []), ...children(node).flatMap(copiesIn)])].filter(
      inScope,
    );
  });

  const joined = (node: Expression): Expression | undefined => {
    for (const first of copiesIn(node)) {
      const copies = copiesIn(node).filter(({ test }) => test === first.test);
      const holders = children(node).filter((child) =>
        copies.some((c) => copiesIn(child).includes(c)),
      );
      if (copies.length < 2 || new Set(holders).size < 2) continue;
      const byName = new Map(copies.flatMap((copy) => copy.variables.map((v) => [v.name, v])));
      const loop = { ...first, stack: node.stack, variables: [...byName.values()] };
      const isOneLoop = copies.every((copy) => runsLoop(loop, copy));
      if (!isOneLoop || !copies.some((copy) => needs(node, copy))) continue;
      const read: (part: Expression) => Expression = memoized((part) =>
        copies.includes(part as While)
          ? (part as While).result
          : terms.node(mapChildren(part, read)),
      );
      return terms.node({ ...loop, result: read(node) });
    }
    return undefined;
  };

  const visit: (node: Expression) => Expression = memoized((node) =>
    terms.node(mapChildren(joined(node) ?? node, visit)),
  );
  return visit(root);
}
