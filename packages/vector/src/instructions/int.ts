import { defineInstruction, INTEGER, type Instruction } from "@pushvm/core";
import { bools, ints } from "../kinds.ts";
import { append, clamp, describer, generate, indexOf, occurrences } from "./shared.ts";

const { stack: V, element } = ints;
const describe = describer(ints);

export const intInstructions: readonly Instruction[] = [
  defineInstruction({
    ...describe(
      "BOOLINDEX",
      "`v →` the indices of the TRUE elements of a BOOLVECTOR.",
      bools.samples[0],
    ),
    takes: [bools.stack],
    gives: [V],
    optional: true,
    run(flags, context) {
      let index = 0;
      return generate(element, occurrences(flags, 1, context), context, () => {
        while (flags.at(index) === 0) index++;
        return index++;
      });
    },
  }),
  defineInstruction({
    ...describe(
      "SET*INSERT",
      "`v x → v` with `x` appended if it is absent; with no vector, `INT[x]`.",
      "$v 5",
    ),
    takes: [INTEGER],
    reaches: [V],
    gives: [V],
    run(x, vectors, context) {
      if (vectors.size === 0) return generate(element, 1, context, () => x);
      const set = vectors.at(0);
      const result = indexOf(set, x, context) >= 0 ? set : append(set, x, context);
      if (result) vectors.drop(1);
      return result;
    },
  }),
  defineInstruction({
    ...describe(
      "FROMINT",
      "`n →` moves that many INTEGERs, `n` being clamped, into a vector, deepest first.",
      "7 8 9 2",
    ),
    takes: [INTEGER],
    reaches: [INTEGER],
    gives: [V],
    run(wanted, integers, context) {
      const count = clamp(wanted, integers.size);
      const result = generate(element, count, context, (index) => integers.at(count - 1 - index));
      if (result) integers.drop(count);
      return result;
    },
  }),
  defineInstruction({
    ...describe("RANGE", "`from to →` the integers from `from` up to, but without, `to`.", "2 6"),
    takes: [INTEGER, INTEGER],
    gives: [V],
    run: (from, to, context) =>
      generate(element, Math.max(to - from, 0), context, (index) => from + index),
  }),
  defineInstruction({
    ...describe(
      "RAND",
      "`max min n →` `n` uniform integers, ends included. NOOP if `n < 0` or `max < min`.",
      "6 1 4",
    ),
    takes: [INTEGER, INTEGER, INTEGER],
    gives: [V],
    random: true,
    run: (max, min, length, context) =>
      max < min
        ? undefined
        : generate(element, length, context, () => min + context.random.below(max - min + 1)),
  }),
];
