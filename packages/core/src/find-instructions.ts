import type { InstructionInfo } from "./machine.ts";

/**
 * The instructions whose names hold `pattern`, in any case, or else match it with `*` and `?` as
 * wildcards; sorted by name. A closing `.*` is always a wildcard, and `\*` never is.
 */
export function findInstructions(
  all: readonly InstructionInfo[],
  pattern: string,
): InstructionInfo[] {
  const part = pattern.toUpperCase();
  const sorted = all.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const literal = sorted.filter(({ name }) => name.includes(part.replaceAll("\\*", "*")));
  if (literal.length > 0 && !part.endsWith(".*")) return literal;
  const escaped = part.replace(/[.+^${}()|[\]\\]/g, "\\$&");
  const wildcard = new RegExp(`^${escaped.replace(/\*+/g, ".*").replaceAll("?", ".")}$`);
  return sorted.filter(({ name }) => wildcard.test(name));
}
