import { type Context, defineInstruction, FLOAT, INTEGER, type Instruction } from "@pushvm/core";
import { Operator } from "../../assembly/codes.ts";
import { arena } from "../arena.ts";
import type { Handle } from "../handle.ts";
import { bools, heap } from "../kinds.ts";
import { elementwiseInstructions } from "./elementwise.ts";
import { describer, generate, occurrences } from "./shared.ts";

const { stack: V, element } = bools;
const describe = describer(bools);

function negate(vector: Handle, offset: number, context: Context): Handle {
  const result = heap.overwritable(vector, context);
  arena().kernels.negate(result.address, heap.read(vector, context), vector.length, offset);
  return result;
}

export const boolInstructions: readonly Instruction[] = [
  ...elementwiseInstructions(bools, { operator: Operator.And, symbol: "AND", word: "BOTH" }),
  ...elementwiseInstructions(bools, { operator: Operator.Or, symbol: "OR", word: "EITHER" }),
  defineInstruction({
    ...describe("NOT", "`v offset → v` negated at every index greater than `offset`.", "$v 0"),
    takes: [V, INTEGER],
    gives: [V],
    run: negate,
  }),
  defineInstruction({
    ...describe("INVERT", "`v → v` negated throughout.", "$v"),
    takes: [V],
    gives: [V],
    run: (v, context) => negate(v, -1, context),
  }),
  defineInstruction({
    ...describe("COUNT", "`v → v` and how many of its elements are TRUE.", "$v"),
    takes: [V],
    keeps: 1,
    gives: [INTEGER],
    run: (v, context) => occurrences(v, 1, context),
  }),
  defineInstruction({
    ...describe(
      "RAND",
      "`n s →` `n` elements, of which `round(n·s)` at random places are TRUE. NOOP unless `n ≥ 0` and `0 ≤ s ≤ 1`.",
      "8 0.25",
    ),
    takes: [INTEGER, FLOAT],
    gives: [V],
    random: true,
    run(length, share, context) {
      if (share < 0 || share > 1) return undefined;
      let unplaced = Math.round(length * share);
      return generate(element, length, context, (index) => {
        if (context.random.below(length - index) >= unplaced) return 0;
        unplaced--;
        return 1;
      });
    },
  }),
];
