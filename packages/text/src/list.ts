import type { Context } from "@pushvm/core";
import { ITEM_BYTES, type Text } from "./text.ts";

/** An item of STRINGVECTOR: the strings of `texts` from `start` on, so that a loop need not copy. */
export interface TextList {
  readonly texts: readonly Text[];
  readonly start: number;
  /** At least the bytes that it keeps alive. */
  readonly weight: number;
}

export const SLOT_BYTES = 16;

export function listOf(texts: readonly Text[]): TextList {
  const weight = texts.reduce((sum, text) => sum + text.weight + SLOT_BYTES, ITEM_BYTES);
  return { texts, start: 0, weight };
}

/** The item for an instruction's result, announced to the machine. */
export function newList(texts: readonly Text[], context: Context): TextList {
  const list = listOf(texts);
  context.allocate(list.weight);
  return list;
}

export function countOf({ texts, start }: TextList): number {
  return texts.length - start;
}

export function textsOf({ texts, start }: TextList): readonly Text[] {
  return start === 0 ? texts : texts.slice(start);
}

export function valuesOf(list: TextList): string[] {
  return textsOf(list).map(({ value }) => value);
}
