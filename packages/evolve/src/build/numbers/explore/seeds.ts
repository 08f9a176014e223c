// Which linear fits a round makes: over what views of the target, and with how much of the bank.
import type { Sample } from "../fit/sample.ts";
import { trace } from "../fit/trace.ts";
import { type Curve, EXP } from "../formula/curves.ts";
import { type Factor, fixed, raised } from "../formula/formula.ts";
import type { Monomial } from "./bank.ts";
import { PowerLaw, type Seed, sums } from "./linear.ts";
import { polynomialTerms } from "./polynomials.ts";
import { cheapest, joined, type Parts, quantitiesIn, shapesOf } from "./shapes.ts";
import { type View, viewsOf } from "./views.ts";

const DEGREES = [
  [2, 3],
  [4, 6],
];
const MOST_POLYNOMIAL_TERMS = 30;

/** Powers that came out whole are likely to be of factors that stand outside a sum. */
function wholePart(powerLaw: readonly Factor[], sample: Sample): Monomial {
  const factors = powerLaw.flatMap(({ base, power }) => {
    const whole = Math.round(power);
    return whole !== 0 && Math.abs(power - whole) < 0.12 ? [raised(base, whole)] : [];
  });
  return { factors, values: trace([fixed(1, factors)], sample).values.slice() };
}

export function* seedsOf(
  bank: Parts,
  shapes: Parts,
  round: number,
  sample: Sample,
  allows: (curve: Curve) => boolean,
): Generator<Seed> {
  const inputs = bank.atoms.filter(({ base }) => typeof base === "number");
  const given = inputs.length + 2 <= sample.rows ? inputs : [];
  const most = (wanted: number, used = 0): number => Math.min(wanted, (sample.rows - used) >> 1);
  const effort = { width: 2 + round, depth: most(3, given.length) };
  const forLogs = (parts: Parts): Parts => (allows(EXP) ? parts : { ...parts, monomials: [] });
  const views = viewsOf(sample, bank.monomials[0] as Monomial, allows);
  const few = cheapest(bank, Math.max(150, bank.monomials.length / 8));
  if (!views[0]) return;

  const law = new PowerLaw(views[0], given, sample);
  const products: (readonly Factor[])[] = [];
  const parts = joined({ ...bank, monomials: few.monomials }, { ...shapes, monomials: [] });
  for (const seed of law.products(forLogs(parts), effort)) {
    products.push(seed.factors);
    yield seed;
  }
  if (round === 0) {
    const sparse = new PowerLaw(views[0], [], sample);
    yield* sparse.products({ atoms: inputs, monomials: [] }, { width: 2, depth: most(6) });
  }

  const outside = wholePart(products[0] ?? [], sample);
  const inner: View[] = outside.factors.length > 0 ? viewsOf(sample, outside, allows) : [];
  const polynomials = polynomialTerms(sample, DEGREES[round] ?? []);
  const long = { width: 1, depth: Math.min(MOST_POLYNOMIAL_TERMS, Math.floor(sample.rows * 0.65)) };
  for (const [at, view] of [...views, ...inner.filter(({ isPower }) => isPower)].entries()) {
    for (const terms of view.isPower ? polynomials : []) yield* sums(view, terms, long, sample);
    const { monomials } = at === 0 ? joined(bank, shapes) : at === 1 ? bank : few;
    yield* sums(
      view,
      monomials,
      at === 0 ? { width: 1 + round, depth: most(6) } : { width: 1, depth: most(4) },
      sample,
    );
    if (view.isPower) continue;
    yield* new PowerLaw(view, given, sample).products(forLogs(few), { ...effort, width: 1 });
  }

  const near = quantitiesIn(
    products.slice(1, 4).map((factors) => fixed(1, factors)),
    sample,
  );
  for (const quantities of [
    round < 2 && inputs.length <= 12 ? law.bends() : [],
    round > 0 ? near : [],
  ]) {
    const { atoms } = shapesOf(quantities, 0, sample, allows);
    for (const seed of law.products({ atoms, monomials: [] }, { width: 1 + round, depth: 1 })) {
      yield { ...seed, isRough: true };
    }
  }
}
