import type { Sample } from "../fit/sample.ts";
import { valuesOf } from "../fit/trace.ts";
import type { Curve } from "../formula/curves.ts";
import { type Factor, raised } from "../formula/formula.ts";
import { type Atom, cheapest, type Monomial, type Parts } from "../parts/parts.ts";
import { TUNING } from "../tuning.ts";
import type { Effort } from "./selections.ts";
import { type View, viewsOf } from "./views.ts";

/** What the seedings of one round work with. */
export class Round {
  readonly one: Monomial;
  readonly inputs: readonly Atom[];
  /** The inputs, if the rows can bear a power of each. */
  readonly given: readonly Atom[];
  readonly few: Parts;
  /** For sets of terms that are few enough to be gone through nearly whole. */
  readonly long: Effort;
  /** The plain one first. */
  readonly views: readonly View[];
  /** The best products of powers so far, the plain power law first. */
  readonly products: (readonly Factor[])[] = [];

  constructor(
    readonly index: number,
    readonly catalogue: Parts,
    readonly shapes: Parts,
    readonly sample: Sample,
    readonly allows: (curve: Curve) => boolean,
  ) {
    this.one = catalogue.monomials[0] as Monomial;
    this.inputs = catalogue.atoms.filter(({ base }) => typeof base === "number");
    this.given = this.inputs.length + 2 <= sample.rows ? this.inputs : [];
    this.few = cheapest(catalogue, Math.max(150, catalogue.monomials.length / 8));
    this.long = { width: 1, depth: Math.min(TUNING.mostTerms, Math.floor(sample.rows * 0.65)) };
    this.views = viewsOf(sample, this.one, allows);
  }

  get plain(): View {
    return this.views[0] as View;
  }

  /** No fit may use more than half of the rows that are free. */
  most(wanted: number, used = 0): number {
    return Math.min(wanted, (this.sample.rows - used) >> 1);
  }

  /** Powers that came out whole, of one sign or any, are likely to be of factors outside a sum. */
  innerViews(sign = 0): View[] {
    const factors = (this.products[0] ?? []).flatMap(({ base, power }) => {
      const whole = Math.round(power);
      return whole !== 0 && whole * sign >= 0 && Math.abs(power - whole) < 0.12
        ? [raised(base, whole)]
        : [];
    });
    const values = valuesOf(factors, this.sample);
    const views = factors.length > 0 ? viewsOf(this.sample, { factors, values }, this.allows) : [];
    return views.filter(({ isPower }) => isPower);
  }
}
