import { COS, SIN } from "../../../regression/formula/curves.ts";
import { applied, free, rewritten, type Sum, scaled } from "../../../regression/formula/formula.ts";

function turned(angle: number): number {
  return Math.atan2(Math.sin(angle), Math.cos(angle));
}

/** Each wave with a positive amplitude and frequency, and as the sine or cosine whose phase is smaller. */
export function withPlainPhases(formula: Sum): Sum {
  return rewritten(formula, (product) => {
    for (const [at, { base, power }] of product.factors.entries()) {
      if (typeof base === "number" || !base.curve.isPeriodic || power !== 1) continue;
      const phase = base.sum.find(({ factors, isFree }) => factors.length === 0 && isFree);
      const rest = base.sum.filter((each) => each !== phase);
      if (!phase || !rest[0]) continue;
      const sign = Math.sign(rest[0].scale) || 1;
      const ofSine = sign * (phase.scale + (base.curve === COS ? Math.PI / 2 : 0));
      const angle = turned(ofSine + (sign * product.scale < 0 ? Math.PI : 0));
      const isCosine = Math.abs(turned(angle - Math.PI / 2)) < Math.abs(angle);
      const sum = [...scaled(rest, sign), free(isCosine ? turned(angle - Math.PI / 2) : angle, [])];
      const factors = product.factors.with(at, applied(isCosine ? COS : SIN, sum));
      return [{ ...product, scale: Math.abs(product.scale), factors }];
    }
    return [product];
  });
}
