import { BOOLEAN, defineInstruction, INTEGER, type Instruction } from "@pushvm/core";
import { arena } from "../arena.ts";
import type { VectorKind } from "../kind.ts";
import { heap } from "../kinds.ts";
import { append, clamp, describer, isAllowedLength, write } from "./shared.ts";

/** Making vectors, and reading or changing one element. */
export function elementInstructions(kind: VectorKind): Instruction[] {
  const { stack: V, scalar: X, element, encode, decode } = kind;
  const describe = describer(kind);
  const filled = (operation: string, stored: number): Instruction =>
    defineInstruction({
      ...describe(
        operation,
        `\`n →\` \`n\` times ${X.print(decode(stored), 8)}. NOOP if \`n < 0\`.`,
        "3",
      ),
      takes: [INTEGER],
      gives: [V],
      run(length, context) {
        if (!isAllowedLength(length, context)) return undefined;
        const result = heap.create(element, length, context);
        arena().kernels.fill(element, result.address, length, stored);
        return result;
      },
    });
  const end = (operation: "FIRST" | "LAST"): Instruction =>
    defineInstruction({
      ...describe(
        operation,
        `\`v → v\` and its ${operation.toLowerCase()} element. NOOP if it is empty.`,
        "$v",
      ),
      takes: [V],
      keeps: 1,
      gives: [X],
      run: (v) =>
        v.length === 0 ? undefined : decode(v.at(operation === "FIRST" ? 0 : v.length - 1)),
    });

  return [
    filled("ONES", 1),
    filled("ZEROS", 0),
    defineInstruction({
      ...describe("EMPTY", "An empty vector.", ""),
      takes: [],
      gives: [V],
      run: (context) => heap.create(element, 0, context),
    }),
    defineInstruction({
      ...describe("LENGTH", "`v → v` and its length.", "$v"),
      takes: [V],
      keeps: 1,
      gives: [INTEGER],
      run: (v) => v.length,
    }),
    defineInstruction({
      ...describe("ISEMPTY", "`v → v` and whether it has no elements.", "$v"),
      takes: [V],
      keeps: 1,
      gives: [BOOLEAN],
      run: (v) => v.length === 0,
    }),
    end("FIRST"),
    end("LAST"),
    defineInstruction({
      ...describe("GET", "`v i → v` and its element `i`, clamped. NOOP if it is empty.", "$v 1"),
      takes: [V, INTEGER],
      keeps: 1,
      gives: [X],
      run: (v, index) => (v.length === 0 ? undefined : decode(v.at(clamp(index, v.length - 1)))),
    }),
    defineInstruction({
      ...describe("SET", "`v x i → v` with `x` at `i`, clamped. NOOP if it is empty.", "$v $x 0"),
      takes: [V, X, INTEGER],
      gives: [V],
      run(v, x, index, context) {
        if (v.length === 0) return undefined;
        const result = heap.writable(v, context);
        write(result, clamp(index, v.length - 1), encode(x));
        return result;
      },
    }),
    defineInstruction({
      ...describe("APPEND", "`v x → v` with `x` last.", "$v $x"),
      takes: [V, X],
      gives: [V],
      run: (v, x, context) => append(v, encode(x), context),
    }),
    defineInstruction({
      ...describe(
        "ROTATE",
        "`v x → v` without its first element, and with `x` last. NOOP if it is empty.",
        "$v $x",
      ),
      takes: [V, X],
      gives: [V],
      run(v, x, context) {
        if (v.length === 0) return undefined;
        const result = heap.create(element, v.length, context);
        heap.copy(result, 0, v, 1, v.length - 1, context);
        write(result, v.length - 1, encode(x));
        return result;
      },
    }),
  ];
}
