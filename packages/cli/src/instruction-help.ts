import type { InstructionInfo } from "@pushvm/core";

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
