import { defineInstruction, FLOAT, type Instruction } from "@pushvm/core";
import { Element, Operator } from "../../assembly/codes.ts";
import { arena } from "../arena.ts";
import type { VectorKind } from "../kind.ts";
import { heap } from "../kinds.ts";
import { type Elementwise, elementwiseInstructions, resultFor } from "./elementwise.ts";
import { foldingInstructions } from "./folding.ts";
import { describer } from "./shared.ts";

const ARITHMETIC: readonly Elementwise[] = [
  { operator: Operator.Add, symbol: "+", word: "ADD" },
  { operator: Operator.Subtract, symbol: "-", word: "SUBTRACT" },
  { operator: Operator.Multiply, symbol: "*", word: "MULTIPLY" },
  { operator: Operator.Divide, symbol: "/", word: "DIVIDE", caveat: " NOOP if a divisor is 0." },
];

/** What integer and float vectors share. */
export function numericInstructions(kind: VectorKind<number>): Instruction[] {
  const { stack: V, scalar: X, element } = kind;
  const describe = describer(kind);
  const withScalar = ({ operator, symbol, caveat = "" }: Elementwise): Instruction =>
    defineInstruction({
      ...describe(
        `${symbol}SCALAR`,
        `\`v x → v\` with \`v[k] ${symbol} x\` throughout.${caveat}`,
        "$v $x",
      ),
      takes: [V, X],
      gives: [V],
      run(v, x, context) {
        const shrinks = operator === Operator.Multiply && Math.abs(x) <= 1;
        const result = resultFor(v, element === Element.Float && !shrinks, context);
        const source = heap.read(v, context);
        const { kernels } = arena();
        return kernels.combineScalar(element, operator, result.address, source, v.length, x)
          ? result
          : undefined;
      },
    });
  const extreme = (operation: string, which: string, sign: number): Instruction =>
    defineInstruction({
      ...describe(operation, `\`v → v\` and its ${which} element. NOOP if it is empty.`, "$v"),
      takes: [V],
      keeps: 1,
      gives: [X],
      run(v, context) {
        if (v.length === 0) return undefined;
        const first = heap.read(v, context) >> element;
        const view = arena().view(element);
        let best = view[first] as number;
        for (let index = first + 1; index < first + v.length; index++) {
          const candidate = view[index] as number;
          if (sign > 0 ? candidate > best : candidate < best) best = candidate;
        }
        return best;
      },
    });

  return [
    ...ARITHMETIC.flatMap((operation) => elementwiseInstructions(kind, operation)),
    ...ARITHMETIC.map(withScalar),
    ...foldingInstructions(kind),
    extreme("MIN", "least", -1),
    extreme("MAX", "greatest", 1),
    defineInstruction({
      ...describe("SUM", "`v → v` and the sum of its elements.", "$v"),
      takes: [V],
      keeps: 1,
      gives: [X],
      run: (v, context) => arena().kernels.sum(element, heap.read(v, context), v.length),
    }),
    defineInstruction({
      ...describe("MEAN", "`v → v` and the mean of its elements. NOOP if it is empty.", "$v"),
      takes: [V],
      keeps: 1,
      gives: [FLOAT],
      run: (v, context) => arena().kernels.mean(element, heap.read(v, context), v.length),
    }),
  ];
}
