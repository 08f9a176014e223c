import { variable } from "./build.ts";
import type { Expression } from "./expression.ts";

type Change = (child: Expression, bound: readonly string[]) => Expression;

/** A copy with each child changed. `change` is told the names that the parent binds in that child. */
export function mapChildren(parent: Expression, change: Change): Expression {
  const plain = (child: Expression): Expression => change(child, []);
  switch (parent.kind) {
    case "variable":
    case "literal":
      return parent;
    case "call":
      return { ...parent, args: parent.args.map(plain) };
    case "if":
      return {
        ...parent,
        test: plain(parent.test),
        whenTrue: plain(parent.whenTrue),
        whenFalse: plain(parent.whenFalse),
      };
    case "let":
      return { ...parent, value: plain(parent.value), body: change(parent.body, [parent.name]) };
    case "map":
    case "filter":
      return { ...parent, over: plain(parent.over), body: change(parent.body, [parent.item]) };
    case "fold":
      return {
        ...parent,
        initial: plain(parent.initial),
        over: plain(parent.over),
        body: change(parent.body, [parent.state, parent.item]),
      };
    case "while": {
      const names = parent.variables.map(({ name }) => name);
      return {
        ...parent,
        variables: parent.variables.map(({ name, initial, next }) => ({
          name,
          initial: plain(initial),
          next: change(next, names),
        })),
        test: change(parent.test, names),
        result: change(parent.result, names),
      };
    }
  }
}

export function children(parent: Expression): readonly Expression[] {
  if (parent.kind === "call") return parent.args;
  const found: Expression[] = [];
  mapChildren(parent, (child) => {
    found.push(child);
    return child;
  });
  return found;
}

/** How many nodes the tree has. */
export function size(expression: Expression): number {
  return children(expression).reduce((total, child) => total + size(child), 1);
}

/** The instructions that an expression calls, each once. */
export function instructionsIn(expression: Expression): Set<string> {
  const own = expression.kind === "call" && expression.instruction ? [expression.instruction] : [];
  return new Set([...own, ...children(expression).flatMap((child) => [...instructionsIn(child)])]);
}

/** Whether a rule's integers may be any numbers. A loop counts in whole ones, and a sequence holds no others. */
export function takesAnyNumber(rule: Expression): boolean {
  return rule.kind !== "while" && rule.kind !== "map" && children(rule).every(takesAnyNumber);
}

const knownFree = new WeakMap<Expression, ReadonlySet<string>>();

/** The names that an expression reads and does not bind. */
export function freeVariables(expression: Expression): ReadonlySet<string> {
  const known = knownFree.get(expression);
  if (known) return known;
  const free = new Set(expression.kind === "variable" ? [expression.name] : []);
  mapChildren(expression, (child, bound) => {
    for (const name of freeVariables(child)) if (!bound.includes(name)) free.add(name);
    return child;
  });
  knownFree.set(expression, free);
  return free;
}

/** Gives other names to the variables that `parent` itself binds. */
export function renameBound(parent: Expression, rename: (name: string) => string): Expression {
  const names = new Map<string, string>();
  const renamed = (name: string): string => {
    if (!names.has(name)) names.set(name, rename(name));
    return names.get(name) as string;
  };
  const inner = mapChildren(parent, (child, bound) => {
    const changed = bound.filter((name) => renamed(name) !== name);
    return replace(
      child,
      new Map(changed.map((name) => [name, variable("", renamed(name))])),
      true,
    );
  });
  switch (inner.kind) {
    case "let":
      return { ...inner, name: renamed(inner.name) };
    case "map":
    case "filter":
      return { ...inner, item: renamed(inner.item) };
    case "fold":
      return { ...inner, state: renamed(inner.state), item: renamed(inner.item) };
    case "while":
      return {
        ...inner,
        variables: inner.variables.map((each) => ({ ...each, name: renamed(each.name) })),
      };
    default:
      return inner;
  }
}

/** Replaces free variables, by name. A bound name that would capture one of the values' is changed. */
export function substitute(
  expression: Expression,
  values: ReadonlyMap<string, Expression>,
): Expression {
  return replace(expression, values, false);
}

function replace(
  expression: Expression,
  values: ReadonlyMap<string, Expression>,
  keepsStack: boolean,
): Expression {
  const free = freeVariables(expression);
  const needed = [...values].filter(([name]) => free.has(name));
  if (needed.length === 0) return expression;
  if (expression.kind === "variable") {
    const value = values.get(expression.name) as Expression;
    return keepsStack ? { ...value, stack: expression.stack } : value;
  }
  const incoming = (name: string): boolean =>
    needed.some(([, value]) => freeVariables(value).has(name));
  const safe = renameBound(expression, (name) => {
    let fresh = name;
    while (incoming(fresh) || (fresh !== name && free.has(fresh))) fresh += "'";
    return fresh;
  });
  return mapChildren(safe, (child, bound) =>
    replace(child, new Map(needed.filter(([name]) => !bound.includes(name))), keepsStack),
  );
}
