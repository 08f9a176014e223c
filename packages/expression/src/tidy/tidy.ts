import type { Language } from "../language/language.ts";
import type { Expression } from "../tree/expression.ts";
import { children, mapChildren, renameBound } from "../tree/walk.ts";
import { share } from "./share.ts";
import { needs } from "./strictness.ts";
import { Terms } from "./terms.ts";

/** A function that rebuilds trees from `terms`, with their names resolved. */
export function simplifier(terms: Terms): (expression: Expression) => Expression {
  let names = 0;
  const rebuild = (node: Expression, values: ReadonlyMap<string, Expression>): Expression => {
    if (node.kind === "variable") return values.get(node.name) ?? terms.node(node);
    if (node.kind === "let") {
      const value = rebuild(node.value, values);
      const body = rebuild(node.body, new Map(values).set(node.name, value));
      const isSure = children(value).length === 0 || needs(body, value);
      return isSure ? body : terms.requiring(value, body);
    }
    const renamed = renameBound(node, () => `#bound${names++}`);
    return terms.node(mapChildren(renamed, (child) => rebuild(child, values)));
  };
  return (expression) => rebuild(expression, new Map());
}

/**
 * Folds constants, drops what changes nothing, such as `* 1`, and names a repeated part once. The
 * result has the same value on every row where the expression has one.
 */
export function tidy(expression: Expression, language: Language): Expression {
  return share(simplifier(new Terms(language))(expression), () => true);
}
