import { decimalNear } from "../fit/simple-numbers.ts";
import { BRACKETS, EXP } from "../formula/curves.ts";
import { applied, fixed, rewritten, type Sum } from "../formula/formula.ts";
import { extent } from "../series.ts";
import type { Quantity } from "./quantities.ts";

/** The logarithm of a scale that no longer means anything to a reader. */
const EXTREME = 12;

/** Writes `6e172 * exp(-0.2 * year)` as `exp(-0.2 * (year - 1989))`, to the same precision. */
export function withMidpoints(formula: Sum, quantities: readonly Quantity[]): Sum {
  return rewritten(formula, (product) => {
    const size = Math.abs(product.scale);
    for (const factor of Math.abs(Math.log(size)) > EXTREME ? product.factors : []) {
      if (typeof factor.base === "number" || factor.base.curve !== EXP) continue;
      const [rate, ...others] = factor.base.sum;
      const [input, ...more] = rate?.factors ?? [];
      if (
        !rate ||
        typeof input?.base !== "number" ||
        input.power !== 1 ||
        others.length + more.length > 0
      )
        continue;
      const [least, most] = extent((quantities[input.base] as Quantity).values);
      const middle = -Math.log(size) / rate.scale;
      if (Math.abs(middle - (least + most) / 2) > 5 * (most - least)) continue;
      // Near 0, the scale is the value at the start, which means something however small it is.
      if (Math.min(Math.abs(least), Math.abs(most)) < most - least) continue;
      const digits = size.toExponential().replace(/e.*|\./g, "");
      const { value } = decimalNear(
        middle,
        0.2 / Math.max(Number(digits), 10) / Math.abs(rate.scale),
      );
      const since = applied(BRACKETS, [fixed(1, [input]), fixed(-value, [])]);
      const shifted = applied(EXP, [fixed(rate.scale, [since])]);
      return [
        fixed(
          Math.sign(product.scale),
          product.factors.map((each) => (each === factor ? shifted : each)),
        ),
      ];
    }
    return [product];
  });
}
