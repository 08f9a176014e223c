// Which linear fits a round makes: over what views of the target, and with how much of the bank.
import type { Sample } from "../fit/sample.ts";
import { valuesOf } from "../fit/trace.ts";
import { type Curve, EXP, LOG } from "../formula/curves.ts";
import { applied, type Factor, fixed, raised } from "../formula/formula.ts";
import { Climb } from "./climb.ts";
import { type Seed, sums } from "./linear.ts";
import { modulatedSums } from "./modulated.ts";
import { multipliersOf } from "./multipliers.ts";
import type { Atom, Monomial } from "./parts.ts";
import { byKind, cheapest, joined, type Parts } from "./parts.ts";
import { polynomialTerms } from "./polynomials.ts";
import { PowerLaw } from "./power-law.ts";
import type { Effort } from "./selections.ts";
import { quantitiesIn, shapesOf } from "./shapes.ts";
import { type View, viewsOf } from "./views.ts";

/** By round: the degree of each set of polynomial terms, and the signs of their powers. */
const POLYNOMIALS: readonly (readonly (readonly [number, readonly number[]])[])[] = [
  [
    [2, [1]],
    [3, [1]],
    [2, [1, -1]],
  ],
  [
    [2, [1]],
    [4, [1]],
    [6, [1]],
    [3, [1, -1]],
  ],
  [[4, [1, -1]]],
];
const MOST_TERMS = 30;

export class Seeds {
  private readonly one: Monomial;
  private readonly inputs: readonly Atom[];
  private readonly given: readonly Atom[];
  private readonly few: Parts;
  /** For sets of terms that are few enough to be gone through nearly whole. */
  private readonly long: Effort;
  private readonly views: readonly View[];
  /** The best products of powers, the plain power law first. */
  private readonly found: (readonly Factor[])[] = [];

  constructor(
    private readonly bank: Parts,
    private readonly shapes: Parts,
    private readonly round: number,
    private readonly sample: Sample,
    private readonly allows: (curve: Curve) => boolean,
  ) {
    this.one = bank.monomials[0] as Monomial;
    this.inputs = bank.atoms.filter(({ base }) => typeof base === "number");
    this.given = this.inputs.length + 2 <= sample.rows ? this.inputs : [];
    this.few = cheapest(bank, Math.max(150, bank.monomials.length / 8));
    this.long = { width: 1, depth: Math.min(MOST_TERMS, Math.floor(sample.rows * 0.65)) };
    this.views = viewsOf(sample, this.one, allows);
  }

  /** In batches, each of which is to be fitted before the next is made. */
  *batches(): Generator<Iterable<Seed>> {
    if (this.views.length === 0) return;
    yield this.scanned();
    yield this.curves();
    yield this.shaped();
    if (this.round > 0) yield this.climbed();
  }

  /** No fit may use more than half of the rows that are free. */
  private most(wanted: number, used = 0): number {
    return Math.min(wanted, (this.sample.rows - used) >> 1);
  }

  private *products(view: View, { atoms, monomials }: Parts, width: number): Generator<Seed> {
    const parts = { atoms, monomials: this.allows(EXP) ? monomials : [] };
    const effort = { width, depth: this.most(3, this.given.length) };
    for (const seed of new PowerLaw(view, this.given, this.sample).products(parts, effort)) {
      if (view === this.views[0]) this.found.push(seed.factors);
      yield seed;
    }
  }

  /** Powers that came out whole, of one sign or any, are likely to be of factors outside a sum. */
  private innerViews(sign = 0): View[] {
    const factors = (this.found[0] ?? []).flatMap(({ base, power }) => {
      const whole = Math.round(power);
      return whole !== 0 && whole * sign >= 0 && Math.abs(power - whole) < 0.12
        ? [raised(base, whole)]
        : [];
    });
    const values = valuesOf(factors, this.sample);
    const views = factors.length > 0 ? viewsOf(this.sample, { factors, values }, this.allows) : [];
    return views.filter(({ isPower }) => isPower);
  }

  private *scanned(): Generator<Seed> {
    const { bank, shapes, few, round, sample, views, long } = this;
    const plain = views[0] as View;
    const atoms = [...bank.atoms, ...shapes.atoms];
    yield* this.products(
      plain,
      { atoms, monomials: [...bank.monomials, ...this.exponents()] },
      2 + round,
    );
    const sparse = { atoms: round === 0 ? this.inputs : [], monomials: [] };
    yield* new PowerLaw(plain, [], sample).products(sparse, { width: 2, depth: this.most(6) });
    const polynomials = (POLYNOMIALS[round] ?? [])
      .map(([degree, signs]) => polynomialTerms(sample, degree, signs))
      .filter((terms) => terms.length > 0);

    for (const view of round === 1 ? [...this.innerViews(1), ...this.innerViews(-1)] : []) {
      for (const terms of polynomials.slice(0, 1)) yield* sums(view, terms, long, sample);
    }
    for (const [at, view] of [...views, ...this.innerViews()].entries()) {
      for (const terms of view.isPower ? polynomials : []) yield* sums(view, terms, long, sample);
      const { monomials } = at === 0 ? joined(bank, shapes) : few;
      const depth = this.most(view.isPower && sample.isPrecise && round < 2 ? 14 : 5);
      yield* sums(view, monomials, { width: at === 0 ? 1 + round : 1, depth }, sample);
      if (!view.isPower) yield* this.products(view, few, 1);
    }
  }

  /** With rough constants many kinds of shape look alike, so the best of each kind is fitted. */
  private *shaped(): Generator<Seed> {
    const { sample, round } = this;
    const plain = this.views[0] as View;
    // An atom whose power came out whole is likely to be a factor beside the shape.
    const { base, power = 0.5 } = this.found[1]?.at(-1) ?? {};
    const isWhole = Math.abs(power) > 0.5 && Math.abs(power - Math.round(power)) < 0.03;
    const beside = this.bank.atoms.filter((atom) => isWhole && atom.base === base);
    const near = quantitiesIn(
      this.found.slice(1, round).map((factors) => fixed(1, factors)),
      sample,
    );
    const givens = [
      ...(round === 1 ? [] : [this.given]),
      ...beside.map((atom) => [...this.given, atom]),
    ];
    for (const given of givens.filter(({ length }) => length <= 12)) {
      const law = new PowerLaw(plain, given, sample);
      const quantities = round < 2 ? law.bends() : near;
      for (const alike of byKind(shapesOf(quantities, 0, sample, this.allows).atoms)) {
        const seed = law.withShape(alike);
        if (seed) yield seed;
      }
    }
  }

  /** A curve of one input, or two of a kind, and a constant: the commonest laws of measured data. */
  private *curves(): Generator<Seed> {
    const { sample, shapes, round, one, inputs, views } = this;
    const plain = views[0] as View;
    if (inputs.length > round + 1 + Number(!sample.isPrecise) || round > 2) return;
    for (const view of round >= inputs.length ? views.slice(0, 6) : [plain]) {
      const effort = { width: 0.5, depth: this.most(view === plain && round > 0 ? 2 : 1) };
      for (const alike of byKind(shapes.monomials)) {
        const [bare, ...seeds] = sums(view, [one, ...alike], effort, sample);
        const close = seeds.filter(
          ({ error }) => error < (view === plain ? 0.7 : 0.02) * (bare as Seed).error,
        );
        yield* close.map((seed) => ({ ...seed, isRough: true }));
      }
    }
  }

  /** Inputs times logarithms, whose exponentials are powers with an input for their exponent. */
  private exponents(): Monomial[] {
    const { sample, bank, inputs, round } = this;
    const bases = this.allows(LOG) ? bank.atoms.slice(0, (60 * (1 + round)) / inputs.length) : [];
    return bases
      .filter(({ isPositive }) => isPositive)
      .flatMap(({ base, logs }) =>
        inputs.map((input) => ({
          factors: [raised(input.base), applied(LOG, [fixed(1, [raised(base)])])],
          values: sample.product(logs, input.values),
        })),
      );
  }

  private *climbed(): Generator<Seed> {
    const { bank, round, sample, few } = this;
    const multipliers = multipliersOf(bank, 300 * 3 ** (round - 1), sample);
    const groups = bank.atoms.slice(this.inputs.length, 1000 * round ** 2);
    for (const view of this.views.slice(0, 1 + round)) {
      yield* modulatedSums(view, groups, multipliers[0] ?? [], 2 + 2 * round, this.long, sample);
    }
    const powerLaw = (this.found[0] ?? []).map(({ base, power }) =>
      raised(base, Math.round(power)),
    );
    const start = { factors: powerLaw, values: valuesOf(powerLaw, sample) };
    const views =
      round === 1
        ? this.views.slice(0, 3)
        : [...this.views.slice(0, 6), ...this.innerViews().slice(0, 3)];
    for (const view of views) {
      for (const mostGroups of round === 1 ? [1] : [1, 3]) {
        yield* new Climb(view, multipliers, sample, mostGroups).seeds(
          undefined,
          few.monomials,
          this.most(3 + round),
        );
      }
    }
    yield* new Climb(this.views[0] as View, multipliers, sample, 1).seeds(
      start,
      few.monomials,
      this.most(3),
    );
  }
}
