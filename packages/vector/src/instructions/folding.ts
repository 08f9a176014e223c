import { defineInstruction, type Instruction } from "@pushvm/core";
import { Element } from "../../assembly/codes.ts";
import type { VectorKind } from "../kind.ts";
import { describer, generate } from "./shared.ts";

type Operator = (a: number, b: number) => number;

/** A result that is not finite declines. Storing an integer truncates and wraps it. */
function operatorsOf(element: Element): Record<string, Operator> {
  const isInteger = element !== Element.Float;
  return {
    "+": (a, b) => (isInteger ? (a + b) | 0 : a + b),
    "-": (a, b) => a - b,
    "*": isInteger ? Math.imul : (a, b) => a * b,
    "/": (a, b) => a / b,
    MIN: Math.min,
    MAX: Math.max,
  };
}

const SCANS = { "+": "sum", "*": "product", MIN: "least", MAX: "greatest" };

function pairOf(symbol: string): string {
  return /\w/.test(symbol) ? `${symbol.toLowerCase()}(a[k], b[k])` : `a[k] ${symbol} b[k]`;
}

/** Arithmetic along one vector, and across two as far as the shorter goes. */
export function foldingInstructions(kind: VectorKind<number>): Instruction[] {
  const { stack: V, scalar: X, element } = kind;
  const describe = describer(kind);
  const operators = operatorsOf(element);
  const zips = Object.entries(operators).map(([symbol, operator]) =>
    defineInstruction({
      ...describe(
        `ZIP${symbol}`,
        `\`a b →\` each \`${pairOf(symbol)}\`, as far as the shorter goes.${symbol === "/" ? " NOOP if a divisor is 0." : ""}`,
        "$v $w",
      ),
      takes: [V, V],
      gives: [V],
      run: (a, b, context) =>
        generate(element, Math.min(a.length, b.length), context, (k) => operator(a.at(k), b.at(k))),
    }),
  );
  const scans = Object.entries(SCANS).map(([symbol, total]) => {
    const operator = operators[symbol] as Operator;
    return defineInstruction({
      ...describe(
        `SCAN${symbol}`,
        `\`v →\` at each place, the ${total} of the elements so far.`,
        "$v",
      ),
      takes: [V],
      gives: [V],
      run(v, context) {
        let running = 0;
        return generate(element, v.length, context, (k) => {
          running = k === 0 ? v.at(0) : operator(running, v.at(k));
          return running;
        });
      },
    });
  });
  const multiply = operators["*"] as Operator;
  const product = defineInstruction({
    ...describe("PRODUCT", "`v → v` and the product of its elements.", "$v"),
    takes: [V],
    keeps: 1,
    gives: [X],
    run(v, context) {
      context.work(v.length << element);
      let running = 1;
      for (let k = 0; k < v.length; k++) running = multiply(running, v.at(k));
      return running;
    },
  });
  return [...zips, ...scans, product];
}
