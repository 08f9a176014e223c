import type { Node } from "../code/node.ts";
import { LIST_ITEM_BYTES } from "../engine/sizes.ts";
import type { State } from "../engine/state.ts";
import type { Instruction } from "../plugin/instruction.ts";

/** Describes `CODE.OPERATION`, with an example that quotes each of `operands`. */
export function describeCode(
  operation: string,
  doc: string,
  operands: readonly string[],
  before = "",
): Pick<Instruction, "name" | "doc" | "example"> {
  const name = `CODE.${operation}`;
  const words = [before, ...operands.map((operand) => `CODE.QUOTE ${operand}`), name];
  return { name, doc, example: words.join(" ").trim() };
}

/** An index into `count` things, from any integer. */
export function wrapIndex(index: number, count: number): number {
  return Math.abs(index) % count;
}

/** Counts a walk over the code as work. */
export function walk(code: Node, state: State): Node {
  state.work(code.points * LIST_ITEM_BYTES);
  return code;
}
