import type { InstructionInfo } from "@pushvm/core";

/** By name. Since `*` is also a letter of names, it is a wildcard only when it matches none as that. */
export function findInstructions(
  all: readonly InstructionInfo[],
  pattern: string,
): InstructionInfo[] {
  const part = pattern.toUpperCase();
  const sorted = all.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const literal = sorted.filter(({ name }) => name.includes(part));
  if (literal.length > 0 && !part.endsWith(".*")) return literal;
  const escaped = part.replace(/[.+^${}()|[\]\\]/g, "\\$&");
  const wildcard = new RegExp(`^${escaped.replace(/\*+/g, ".*").replaceAll("?", ".")}$`);
  return sorted.filter(({ name }) => wildcard.test(name));
}

/** Each instruction's stacks and documentation; a short list has room for examples too. */
export function describeInstructions(instructions: readonly InstructionInfo[]): string {
  const width = Math.max(...instructions.map(({ name }) => name.length));
  return instructions
    .flatMap(({ name, takes, gives, doc, example }) => [
      `${name.padEnd(width)}  ${[...takes, "→", ...gives].join(" ")}`,
      ...(doc ? [`    ${doc}`] : []),
      ...(instructions.length <= 5 ? [`    Example: ${example}`] : []),
    ])
    .join("\n");
}
