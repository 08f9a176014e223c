import { BOOLEAN, defineInstruction, INTEGER, type Instruction } from "@pushvm/core";
import { arena } from "../arena.ts";
import type { VectorKind } from "../kind.ts";
import { heap } from "../kinds.ts";
import { describer, indexOf, occurrences } from "./shared.ts";

/** Comparing vectors, and finding, removing or replacing a value. */
export function searchingInstructions(kind: VectorKind): Instruction[] {
  const { stack: V, scalar: X, element, encode, decode } = kind;
  const describe = describer(kind);
  return [
    defineInstruction({
      ...describe("EQUAL", `Another name for \`${kind.name}.=\`.`, "$v $w"),
      takes: [V, V],
      gives: [BOOLEAN],
      run(a, b, context) {
        context.work(a.length << element);
        return V.equals(a, b);
      },
    }),
    defineInstruction({
      ...describe("CONTAINS", "`v x →` whether `x` is an element.", "$v $x"),
      takes: [V, X],
      gives: [BOOLEAN],
      run: (v, x, context) => indexOf(v, encode(x), context) >= 0,
    }),
    defineInstruction({
      ...describe("INDEXOF", "`v x →` the first index of `x`, or -1.", "$v $x"),
      takes: [V, X],
      gives: [INTEGER],
      run: (v, x, context) => indexOf(v, encode(x), context),
    }),
    defineInstruction({
      ...describe("OCCURRENCES", "`v x →` how many elements equal `x`.", "$v $x"),
      takes: [V, X],
      gives: [INTEGER],
      run: (v, x, context) => occurrences(v, encode(x), context),
    }),
    defineInstruction({
      ...describe("REMOVE", "`v x → v` without any `x`.", "$v $x"),
      takes: [V, X],
      gives: [V],
      run(v, x, context) {
        const unwanted = encode(x);
        // Shrinking in place would keep room that the memory limit does not count.
        const result = heap.create(element, v.length - occurrences(v, unwanted, context), context);
        const first = heap.read(v, context) >> element;
        const view = arena().view(element);
        let kept = result.address >> element;
        for (let index = first; index < first + v.length; index++) {
          if (view[index] !== unwanted) view[kept++] = view[index] as number;
        }
        return result;
      },
    }),
    defineInstruction({
      ...describe(
        "REPLACE",
        "`v old new → v` with every `old` replaced by `new`.",
        `$v $x ${X.print(decode(1), 8)}`,
      ),
      takes: [V, X, X],
      gives: [V],
      run(v, old, fresh, context) {
        const unwanted = encode(old);
        const result = heap.writable(v, context);
        const first = heap.read(result, context) >> element;
        const view = arena().view(element);
        for (let index = first; index < first + result.length; index++) {
          if (view[index] === unwanted) view[index] = encode(fresh);
        }
        return result;
      },
    }),
  ];
}
