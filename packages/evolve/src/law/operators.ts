// The instructions that may stand above an unknown constant, with their derivatives.
import type { Operation } from "@pushvm/expression";
import { isNumeric } from "../data/dataset.ts";
import { CURVES } from "../regression/formula/curves.ts";

/** How an operator's result follows from its arguments, which tells where to look for their constants. */
export type Role = "sum" | "difference" | "product" | "quotient" | "power" | "choice" | "wave";

export interface Operator {
  readonly role?: Role;
  /** Its result is linear in its arguments together. */
  readonly isLinear?: boolean;
  /** NaN where it has no value. Booleans are 0 and 1. */
  readonly at: (a: number, b: number, c: number) => number;
  /** The derivative by each argument, given the first two and the result. */
  readonly slopes: readonly ((a: number, b: number, result: number) => number)[];
}

const [zero, one, minusOne] = [() => 0, () => 1, () => -1];

export const CHOICE: Operator = {
  role: "choice",
  at: (test, a, b) => (Number.isNaN(test) ? test : test ? a : b),
  slopes: [zero, (test) => test, (test) => 1 - test],
};

const KNOWN: Readonly<Record<string, Operator>> = {
  "FLOAT.+": { role: "sum", isLinear: true, at: (a, b) => a + b, slopes: [one, one] },
  "FLOAT.-": { role: "difference", isLinear: true, at: (a, b) => a - b, slopes: [one, minusOne] },
  "FLOAT.NEGATE": { role: "product", isLinear: true, at: (a) => -a, slopes: [minusOne] },
  "FLOAT.*": { role: "product", at: (a, b) => a * b, slopes: [(_, b) => b, (a) => a] },
  "FLOAT./": {
    role: "quotient",
    at: (a, b) => a / b,
    slopes: [(_, b) => 1 / b, (_, b, result) => -result / b],
  },
  "FLOAT.POW": {
    role: "power",
    at: (a, b) => (b === 2 ? a * a : a ** b),
    slopes: [
      (a, b, result) => (a === 0 ? Number(b === 1) : (b * result) / a),
      (a, _, result) => result * Math.log(a),
    ],
  },
  "FLOAT.SQRT": { role: "power", at: Math.sqrt, slopes: [(_, __, result) => 0.5 / result] },
  "FLOAT.MIN": {
    role: "difference",
    at: (a, b) => Math.min(a, b),
    slopes: [(a, b) => Number(a <= b), (a, b) => Number(a > b)],
  },
  "FLOAT.MAX": {
    role: "difference",
    at: (a, b) => Math.max(a, b),
    slopes: [(a, b) => Number(a >= b), (a, b) => Number(a < b)],
  },
  ...Object.fromEntries(
    CURVES.map(({ instruction, at, slope, isPeriodic }): [string, Operator] => [
      instruction,
      { ...(isPeriodic && { role: "wave" }), at, slopes: [(a, _, result) => slope(a, result)] },
    ]),
  ),
};

const NUDGE = 1e-6;

/** Nothing for an operation on more than two values, or on any but numbers and booleans. */
export function operatorOf({ instruction, takes, gives, apply }: Operation): Operator | undefined {
  if (KNOWN[instruction]) return KNOWN[instruction];
  const isPlain = [...takes, gives].every((stack) => isNumeric(stack) || stack === "BOOLEAN");
  if (!isPlain || takes.length > 2) return undefined;
  const at = (...args: number[]): number => {
    if (args.slice(0, takes.length).some(Number.isNaN)) return Number.NaN;
    return Number(
      apply(...takes.map((stack, at) => (stack === "BOOLEAN" ? !!args[at] : args[at]))),
    );
  };
  const slopeBy = (stack: string, which: number) => (a: number, b: number) => {
    if (stack !== "FLOAT" || gives !== "FLOAT") return 0;
    const here = which === 0 ? a : b;
    const step = NUDGE * (Math.abs(here) || 1);
    const near = (by: number): number => at(...[a, b].with(which, here + by));
    return (near(step) - near(-step)) / (2 * step);
  };
  const isComparison = gives === "BOOLEAN" && takes[1] === "FLOAT";
  return { ...(isComparison && { role: "difference" }), at, slopes: takes.map(slopeBy) };
}
