// Ways to undo a formula's outermost function, so that what is inside it can be fitted linearly.
import type { Sample } from "../fit/sample.ts";
import { CURVE_PASSES } from "../fit/trace.ts";
import {
  ACOS,
  ASIN,
  ATAN,
  BRACKETS,
  COS,
  type Curve,
  EXP,
  LOG,
  SIN,
  TANH,
} from "../formula/curves.ts";
import { applied, fixed, type Sum } from "../formula/formula.ts";
import type { Monomial } from "../parts/parts.ts";
import { dot, multiply, type Series } from "../series.ts";

export interface View {
  /** What the inside has to be, and what its residuals weigh in the result. */
  readonly values: Series;
  readonly weights: Series;
  readonly isPower: boolean;
  readonly whole: (inside: Sum) => Sum;
}

type Outer = readonly [curve: Curve, power: number, undo: (y: number) => number];

const power = (exponent: number): Outer => [BRACKETS, exponent, (y) => y ** (1 / exponent)];

const OUTERS: readonly Outer[] = [
  ...[1, 0.5, -1, -0.5, 2].map(power),
  [EXP, 1, Math.log],
  [LOG, 1, Math.exp],
  [ASIN, 1, Math.sin],
  [ACOS, 1, Math.cos],
  [ATAN, 1, Math.tan],
  [SIN, 1, Math.asin],
  [COS, 1, Math.acos],
  [TANH, 1, Math.atanh],
];

/** The views of the target as a multiple of `outside`, the plain one first. */
export function viewsOf(
  sample: Sample,
  outside: Monomial,
  allows: (curve: Curve) => boolean,
): View[] {
  const quotients = sample.target.map((value, row) => value / (outside.values[row] as number));
  const sign = quotients.every((value) => value <= 0) ? -1 : 1;
  return OUTERS.flatMap(([curve, exponent, undo]) => {
    if (!allows(curve)) return [];
    sample.charge(4 * CURVE_PASSES);
    const values = quotients.map((value) => undo(sign * value));
    const isUndone = values.every((value, row) => {
      const wanted = sign * (quotients[row] as number);
      return Math.abs(curve.at(value) ** exponent - wanted) <= 1e-6 * Math.abs(wanted);
    });
    const weights = values.map((value, row) => {
      const inner = curve.at(value);
      const slope = exponent * inner ** (exponent - 1) * curve.slope(value, inner);
      return Number.isFinite(slope) ? Math.abs(slope * (outside.values[row] as number)) : 0;
    });
    multiply(weights, weights, sample.weights);
    if (!isUndone || !Number.isFinite(dot(values, values))) return [];
    const whole = (inside: Sum): Sum => [
      fixed(sign, [...outside.factors, applied(curve, inside, exponent)]),
    ];
    return [{ values, weights, isPower: curve === BRACKETS, whole }];
  });
}
