// From a graph whose equal parts are one object, to a tree in which a repeated part is named once.
import { variable } from "../tree/build.ts";
import type { Expression } from "../tree/expression.ts";
import { children, freeVariables, mapChildren } from "../tree/walk.ts";
import { needs, strictChildren } from "./strictness.ts";
import { TooLarge } from "./terms.ts";

const MAX_NODES = 20_000;

type Named = ReadonlyMap<Expression, Expression>;

/** Whether a part that is used so many times deserves a name. */
export type Naming = (part: Expression, uses: number) => boolean;

/** The parts of `root` that have no name yet, each after its own parts, and how often each is used. */
function usesIn(root: Expression, named: Named, isSquareOneUse: boolean): Map<Expression, number> {
  const uses = new Map<Expression, number>();
  const visit = (node: Expression): void => {
    if (named.has(node)) return;
    if (!uses.has(node)) {
      const isSquare = isSquareOneUse && node.kind === "call" && node.instruction.endsWith(".*");
      for (const child of isSquare ? new Set(node.args) : children(node)) visit(child);
    }
    uses.set(node, (uses.get(node) ?? 0) + 1);
  };
  visit(root);
  return uses;
}

/**
 * A name is given only where its value is sure to be needed, so no row loses its value by it. With
 * `isSquareOneUse`, `x * x` is one use of `x`, as it is in a formula.
 */
export function share(root: Expression, deserves: Naming, isSquareOneUse = false): Expression {
  let nodes = 0;
  let names = 0;

  const region = (top: Expression, outer: Named): Expression => {
    const named = new Map(outer);
    const lets: { name: string; value: Expression }[] = [];
    for (const [part, uses] of usesIn(top, outer, isSquareOneUse)) {
      if (uses < 2 || children(part).length === 0 || !deserves(part, uses)) continue;
      if (!needs(top, part)) continue;
      const name = `#shared${names++}`;
      lets.push({ name, value: copy(part, named) });
      named.set(part, variable(part.stack, name));
    }
    return lets.reduceRight<Expression>(
      (body, each) => ({ kind: "let", stack: body.stack, ...each, body }),
      copy(top, named),
    );
  };

  const copy = (node: Expression, named: Named): Expression => {
    if (++nodes > MAX_NODES) throw new TooLarge();
    const strict = strictChildren(node);
    return (
      named.get(node) ??
      mapChildren(node, (child, bound) => {
        const isHidden = (part: Expression) => bound.some((name) => freeVariables(part).has(name));
        const visible = bound.length ? new Map([...named].filter(([p]) => !isHidden(p))) : named;
        return strict.includes(child) ? copy(child, visible) : region(child, visible);
      })
    );
  };

  return region(root, new Map());
}
