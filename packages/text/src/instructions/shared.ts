import type { Context, Instruction } from "@pushvm/core";
import { stringOf } from "../code-points.ts";
import { flat, isAllowedLength, type Text, textFrom, UNIT_BYTES } from "../text.ts";

/** A comparison sort costs about this many passes over its data. */
export const SORT_PASSES = 16;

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

/** The item for a string that an instruction has written, unless it is too long. */
export function made(value: string, context: Context): Text | undefined {
  const text = textFrom(value);
  if (!text || !isAllowedLength(text.length, context)) return undefined;
  context.allocate(text.weight);
  return text;
}
