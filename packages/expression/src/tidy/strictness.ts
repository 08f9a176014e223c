// Which parts of an expression must have a value for the whole to have one. The expressions here
// come from `Terms`.
import type { Expression, While } from "../tree/expression.ts";
import { children } from "../tree/walk.ts";

/** What is known of some tests. */
export type Facts = ReadonlyMap<Expression, boolean>;

/** The children that are evaluated whenever their parent is, and in its scope. */
export function strictChildren(parent: Expression): readonly Expression[] {
  switch (parent.kind) {
    case "if":
      return [parent.test];
    case "map":
    case "filter":
      return [parent.over];
    case "fold":
      return [parent.initial, parent.over];
    case "while":
      return parent.variables.map(({ initial }) => initial);
    default:
      return children(parent);
  }
}

/** Whether `loop` makes the passes of `other`, and works out all its variables. */
export function runsLoop(loop: While, other: While): boolean {
  const has = ({ name, initial, next }: While["variables"][number]): boolean =>
    loop.variables.some(
      (each) => each.name === name && each.initial === initial && each.next === next,
    );
  return loop.test === other.test && other.variables.every(has);
}

/** Whether, given the facts, `part` has a value wherever `whole` has one. */
export function needs(whole: Expression, part: Expression, facts: Facts = new Map()): boolean {
  const known = new Map<Expression, boolean>();
  const isBareLoop = part.kind === "while" && children(part.result).length === 0;
  const search = (node: Expression): boolean => {
    if (node === part || (isBareLoop && node.kind === "while" && runsLoop(node, part))) return true;
    if (!known.has(node)) known.set(node, strictChildren(node).some(search) || inBranches(node));
    return known.get(node) as boolean;
  };
  const inBranches = (node: Expression): boolean =>
    node.kind === "if" &&
    (facts.get(node.test) === false || search(node.whenTrue)) &&
    (facts.get(node.test) === true || search(node.whenFalse));
  return search(whole);
}
