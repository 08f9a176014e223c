// A chain of conditions, as a list.
import type { Expression, If, Literal } from "../tree/expression.ts";

export interface Chain {
  readonly arms: readonly { readonly test: Expression; readonly result: Expression }[];
  readonly otherwise: Expression;
}

/** A chain whose tests all compare one subject with constants. No constant is in two arms. */
export interface Cases {
  readonly subject: Expression;
  readonly arms: readonly { readonly labels: Literal[]; readonly result: Expression }[];
  readonly otherwise: Expression;
}

export function chainOf(first: If): Chain {
  const arms = [];
  let otherwise: Expression = first;
  for (; otherwise.kind === "if"; otherwise = otherwise.whenFalse) {
    arms.push({ test: otherwise.test, result: otherwise.whenTrue });
  }
  return { arms, otherwise };
}

/** The comparisons with a constant of which a test is the `or`. */
function comparisons(test: Expression): ({ subject: Expression; label: Literal } | undefined)[] {
  if (test.kind !== "call") return [undefined];
  if (test.instruction === "BOOLEAN.OR") return test.args.flatMap(comparisons);
  const args = test.instruction.endsWith(".=") ? test.args : [];
  const label = args.find((arg) => arg.kind === "literal");
  const subject = args.find((arg) => arg.kind !== "literal");
  return [label && subject && { subject, label }];
}

export function casesOf({ arms, otherwise }: Chain): Cases | undefined {
  const keyOf = JSON.stringify;
  const subject = arms[0] && comparisons(arms[0].test)[0]?.subject;
  const byResult = new Map<string, Cases["arms"][number]>();
  const seen = new Set<string>();
  for (const { test, result } of arms) {
    for (const each of comparisons(test)) {
      if (!each || keyOf(each.subject) !== keyOf(subject)) return undefined;
      if (seen.has(keyOf(each.label))) continue;
      seen.add(keyOf(each.label));
      if (!byResult.has(keyOf(result))) byResult.set(keyOf(result), { labels: [], result });
      byResult.get(keyOf(result))?.labels.push(each.label);
    }
  }
  return subject && seen.size > 1
    ? { subject, arms: [...byResult.values()], otherwise }
    : undefined;
}
