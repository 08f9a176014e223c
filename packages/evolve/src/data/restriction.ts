import { findInstructions, type InstructionInfo } from "@pushvm/core";
import type { Dataset } from "./dataset.ts";

/** Patterns, as `findInstructions` takes them. */
export interface Restriction {
  /** A program uses no instruction but these. Default: all. */
  readonly only?: readonly string[];
  /** A program uses none of these. */
  readonly without?: readonly string[];
}

function matching(all: readonly InstructionInfo[], option: string, patterns: unknown): string[] {
  if (!Array.isArray(patterns) || !patterns.every((each) => typeof each === "string" && each)) {
    throw new TypeError(`${option} takes patterns, such as "INTEGER.*", and none may be empty`);
  }
  return patterns.flatMap((pattern) => {
    const found = findInstructions(all, pattern);
    if (found.length === 0) throw new RangeError(`${option}: no instruction matches ${pattern}`);
    return found.map(({ name }) => name);
  });
}

/** Whether some chain of the instructions leads from an input to a result on the stack. */
function canGive(
  instructions: readonly InstructionInfo[],
  { inputs }: Dataset,
  stack: string,
): boolean {
  const fed = new Set(inputs.map((input) => input.stack));
  // The loop also visits the stacks that it adds.
  for (const source of fed) {
    for (const { takes, gives, reaches, opens, random } of instructions) {
      if (random || !takes.includes(source)) continue;
      const results = [...gives, ...reaches];
      // What runs a block can leave anything, if only a constant.
      if (opens > 0 || results.includes(stack)) return true;
      for (const result of results) if (result !== "EXEC") fed.add(result);
    }
  }
  return false;
}

export function allowedInstructions(
  all: readonly InstructionInfo[],
  dataset: Dataset,
  { only, without = [] }: Restriction,
): ReadonlySet<string> {
  const allowed = new Set(only ? matching(all, "only", only) : all.map(({ name }) => name));
  for (const name of matching(all, "without", without)) allowed.delete(name);
  if (allowed.size === all.length) return allowed;
  const left = all.filter(({ name }) => allowed.has(name));
  const unreachable = dataset.outputs.find(({ stack }) => !canGive(left, dataset, stack));
  if (!unreachable) return allowed;
  const { name, stack } = unreachable;
  throw new RangeError(
    `None of the instructions that are left gives ${stack} from the inputs, which column ${JSON.stringify(name)} needs`,
  );
}
