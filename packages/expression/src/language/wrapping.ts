import type { Operation } from "./language.ts";

type Exact = (a: number, b: number) => number;

const EXACT: Readonly<Record<string, Exact>> = {
  "INTEGER.+": (a, b) => a + b,
  "INTEGER.-": (a, b) => a - b,
  "INTEGER.*": (a, b) => a * b,
  "INTEGER./": (a, b) => Math.trunc(a / b),
  "INTEGER.ABS": (a) => Math.abs(a),
  "INTEGER.NEGATE": (a) => -a,
  "INTEGER.INC": (a) => a + 1,
  "INTEGER.DEC": (a) => a - 1,
  "INTEGER.FROMFLOAT": (a) => Math.trunc(a),
};

/** Where no notation's code can run, Push3's own arithmetic still has no value if it wraps. */
export function withoutWrapping(
  instruction: string,
  apply: Operation["apply"],
): Operation["apply"] {
  const exact = EXACT[instruction];
  if (!exact) return apply;
  return (...args) => {
    const result = apply(...args);
    return result === exact(args[0] as number, args[1] as number) ? result : undefined;
  };
}

/** Whether the instruction is one of Push3's that wrap or clamp a result which does not fit. */
export function wraps(instruction: string): boolean {
  return instruction in EXACT;
}
