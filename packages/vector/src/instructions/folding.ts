import { type Context, defineInstruction, type Instruction } from "@pushvm/core";
import { Element, Operator } from "../../assembly/codes.ts";
import { arena } from "../arena.ts";
import type { Handle } from "../handle.ts";
import type { VectorKind } from "../kind.ts";
import { heap } from "../kinds.ts";
import { describer, isAllowedLength } from "./shared.ts";

const OPERATORS = {
  "+": Operator.Add,
  "-": Operator.Subtract,
  "*": Operator.Multiply,
  "/": Operator.Divide,
  MIN: Operator.Min,
  MAX: Operator.Max,
};

const SCANS = [
  ["+", "sum"],
  ["*", "product"],
  ["MIN", "least"],
  ["MAX", "greatest"],
] as const;

function zip(operator: Operator, a: Handle, b: Handle, context: Context): Handle | undefined {
  const { element } = a;
  const length = Math.min(a.length, b.length);
  if (!isAllowedLength(length, context)) return undefined;
  const result = heap.create(element, length, context);
  const left = heap.read(a, context);
  const right = heap.read(b, context);
  const { kernels } = arena();
  const isValid = kernels.combine(
    element,
    operator,
    result.address,
    left,
    length,
    right,
    length,
    0,
  );
  return isValid ? result : undefined;
}

function scan(operator: Operator, vector: Handle, context: Context): Handle | undefined {
  const { element, length } = vector;
  if (!isAllowedLength(length, context)) return undefined;
  const result = heap.create(element, length, context);
  const source = heap.read(vector, context);
  return arena().kernels.scan(element, operator, result.address, source, length)
    ? result
    : undefined;
}

function pairOf(symbol: string): string {
  return /\w/.test(symbol) ? `${symbol.toLowerCase()}(a[k], b[k])` : `a[k] ${symbol} b[k]`;
}

/** Arithmetic along one vector, and across two as far as the shorter goes. */
export function foldingInstructions(kind: VectorKind<number>): Instruction[] {
  const { stack: V, scalar: X, element } = kind;
  const describe = describer(kind);
  const zips = Object.entries(OPERATORS).map(([symbol, operator]) =>
    defineInstruction({
      ...describe(
        `ZIP${symbol}`,
        `\`a b →\` each \`${pairOf(symbol)}\`, as far as the shorter goes.${symbol === "/" ? " NOOP if a divisor is 0." : ""}`,
        "$v $w",
      ),
      takes: [V, V],
      gives: [V],
      run: (a, b, context) => zip(operator, a, b, context),
    }),
  );
  const scans = SCANS.map(([symbol, total]) =>
    defineInstruction({
      ...describe(
        `SCAN${symbol}`,
        `\`v →\` at each place, the ${total} of the elements so far.`,
        "$v",
      ),
      takes: [V],
      gives: [V],
      run: (v, context) => scan(OPERATORS[symbol], v, context),
    }),
  );
  const multiply = element === Element.Int ? Math.imul : (a: number, b: number) => a * b;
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
