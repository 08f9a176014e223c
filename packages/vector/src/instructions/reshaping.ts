import { type Context, defineInstruction, INTEGER, type Instruction } from "@pushvm/core";
import { arena } from "../arena.ts";
import type { Handle } from "../handle.ts";
import type { VectorKind } from "../kind.ts";
import { heap } from "../kinds.ts";
import { clamp, describer, isAllowedLength } from "./shared.ts";

/** A comparison sort costs about this many passes over its data. */
const SORT_PASSES = 16;
/** Up to this length, insertion is quicker than a call of the typed array's own sort. */
const MAX_SHORT_SORT = 64;

function slice(vector: Handle, from: number, to: number, context: Context): Handle {
  const start = clamp(from, vector.length);
  const count = clamp(to - start, vector.length - start);
  const result = heap.create(vector.element, count, context);
  heap.copy(result, 0, vector, start, count, context);
  return result;
}

function reversed(vector: Handle, context: Context): Handle {
  const result = heap.writable(vector, context);
  const first = heap.read(result, context) >> result.element;
  const view = arena().view(result.element);
  for (let low = first, high = first + result.length - 1; low < high; low++, high--) {
    const swapped = view[low] as number;
    view[low] = view[high] as number;
    view[high] = swapped;
  }
  return result;
}

function sorted(vector: Handle, context: Context): Handle {
  const result = heap.writable(vector, context);
  const { element, length } = result;
  const first = result.address >> element;
  if (length <= MAX_SHORT_SORT) arena().kernels.sortShort(element, result.address, length);
  else
    arena()
      .view(element)
      .subarray(first, first + length)
      .sort();
  context.work((length << element) * SORT_PASSES);
  return result;
}

/** Cutting, joining and reordering. */
export function reshapingInstructions(kind: VectorKind): Instruction[] {
  const V = kind.stack;
  const describe = describer(kind);
  const reshape = (
    operation: string,
    doc: string,
    run: (v: Handle, context: Context) => Handle,
  ): Instruction =>
    defineInstruction({
      ...describe(operation, `\`v → v\` ${doc}.`, "$v"),
      takes: [V],
      gives: [V],
      run,
    });
  const cut = (
    operation: string,
    doc: string,
    run: (v: Handle, n: number, context: Context) => Handle,
  ): Instruction =>
    defineInstruction({
      ...describe(operation, `\`v n →\` ${doc}, \`n\` being clamped.`, "$v 2"),
      takes: [V, INTEGER],
      gives: [V],
      run,
    });

  return [
    reshape("SORT*ASC", "in rising order", sorted),
    reshape("SORT*DESC", "in falling order", (v, context) => reversed(sorted(v, context), context)),
    reshape("REVERSE", "in reverse order", reversed),
    reshape("REST", "without its first element, if any", (v, context) =>
      slice(v, 1, v.length, context),
    ),
    reshape("BUTLAST", "without its last element, if any", (v, context) =>
      slice(v, 0, v.length - 1, context),
    ),
    cut("TAKE", "its first `n` elements", (v, count, context) => slice(v, 0, count, context)),
    cut("DROP", "all but its first `n` elements", (v, count, context) =>
      slice(v, count, v.length, context),
    ),
    cut("TAKELAST", "its last `n` elements", (v, count, context) =>
      slice(v, v.length - count, v.length, context),
    ),
    cut("DROPLAST", "all but its last `n` elements", (v, count, context) =>
      slice(v, 0, v.length - count, context),
    ),
    defineInstruction({
      ...describe(
        "SLICE",
        "`v from to →` its elements from `from` up to, but without, `to`; both are clamped.",
        "$v 1 2",
      ),
      takes: [V, INTEGER, INTEGER],
      gives: [V],
      run: slice,
    }),
    defineInstruction({
      ...describe("CONCAT", "`a b →` the elements of `a`, then of `b`.", "$v $w"),
      takes: [V, V],
      gives: [V],
      run(a, b, context) {
        if (!isAllowedLength(a.length + b.length, context)) return undefined;
        const result = heap.create(a.element, a.length + b.length, context);
        heap.copy(result, 0, a, 0, a.length, context);
        heap.copy(result, a.length, b, 0, b.length, context);
        return result;
      },
    }),
  ];
}
