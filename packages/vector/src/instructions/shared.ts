import type { Context, Instruction } from "@pushvm/core";
import type { Element } from "../../assembly/codes.ts";
import { arena } from "../arena.ts";
import { ELEMENT_BYTES, type Handle } from "../handle.ts";
import type { VectorKind } from "../kind.ts";
import { heap } from "../kinds.ts";

type Description = Pick<Instruction, "name" | "doc" | "example">;

/**
 * Names and documents a kind's instructions. In an example, `$v` and `$w` stand for two sample vectors,
 * `$x` for an element of the first, and `$op` for the instruction, which otherwise comes last.
 */
export function describer(
  kind: VectorKind,
): (operation: string, doc: string, example: string) => Description {
  return (operation, doc, template) => {
    const name = `${kind.name}.${operation}`;
    const example = (template.includes("$op") ? template : `${template} $op`)
      .replaceAll("$v", kind.samples[0])
      .replaceAll("$w", kind.samples[1])
      .replaceAll("$x", kind.sampleElement)
      .replaceAll("$op", name);
    return { name, doc, example: example.trim() };
  };
}

export function clamp(value: number, max: number): number {
  return Math.max(0, Math.min(value, max));
}

export function isAllowedLength(length: number, context: Context): boolean {
  return length >= 0 && length <= context.limit("maxVectorLength");
}

/** Changes one element of a temporary vector. */
export function write(vector: Handle, index: number, stored: number): void {
  arena().view(vector.element)[(vector.address >> vector.element) + index] = stored;
}

/** A new vector of `elementAt(0)`, `elementAt(1)`, …; none if the length or an element is not valid. */
export function generate(
  element: Element,
  length: number,
  context: Context,
  elementAt: (index: number) => number,
): Handle | undefined {
  if (!isAllowedLength(length, context)) return undefined;
  const result = heap.create(element, length, context);
  const view = arena().view(element);
  const first = result.address >> element;
  for (let index = 0; index < length; index++) {
    const stored = elementAt(index);
    if (!Number.isFinite(stored)) return undefined;
    view[first + index] = stored;
  }
  return result;
}

export function append(vector: Handle, stored: number, context: Context): Handle | undefined {
  if (!isAllowedLength(vector.length + 1, context)) return undefined;
  context.allocate(ELEMENT_BYTES);
  const result = heap.writable(vector, context, 1);
  write(result, result.length++, stored);
  return result;
}

export function indexOf(vector: Handle, stored: number, context: Context): number {
  return arena().kernels.indexOf(vector.element, heap.read(vector, context), vector.length, stored);
}

export function occurrences(vector: Handle, stored: number, context: Context): number {
  return arena().kernels.count(vector.element, heap.read(vector, context), vector.length, stored);
}
