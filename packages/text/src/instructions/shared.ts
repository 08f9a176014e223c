import type { Context, Instruction } from "@pushvm/core";
import { stringOf } from "../code-points.ts";
import { flat, type Text, UNIT_BYTES } from "../text.ts";

export type Description = Pick<Instruction, "name" | "doc" | "example">;

/** Names and documents an instruction. Its example is `before`, itself, and then `after`. */
export function describe(name: string, doc: string, before: string, after = ""): Description {
  return { name, doc, example: `${before} ${name} ${after}`.trim() };
}

export function clamp(value: number, max: number): number {
  return Math.max(0, Math.min(value, max));
}

/** The string of one character. */
export function single(code: number): Text {
  return flat(stringOf(code), 1);
}

/** The string, for an instruction that may pass over all of it. */
export function scan({ value }: Text, context: Context): string {
  context.work(value.length * UNIT_BYTES);
  return value;
}
