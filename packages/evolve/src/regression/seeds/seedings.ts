// The ways in which a round starts formulas. Each is a fit that is linear in some view of the target.
import { valuesOf } from "../fit/trace.ts";
import { EXP, LOG } from "../formula/curves.ts";
import { applied, fixed, raised } from "../formula/formula.ts";
import { byKind, joined, type Monomial, type Parts } from "../parts/parts.ts";
import { polynomialTerms } from "../parts/polynomials.ts";
import { quantitiesIn, shapesOf } from "../parts/shapes.ts";
import { modulatedSums } from "./modulated.ts";
import { multipliersOf } from "./multipliers.ts";
import { PowerLaw } from "./power-law.ts";
import type { Round } from "./round.ts";
import { StepwiseSum } from "./stepwise.ts";
import { type Seed, sums } from "./sums.ts";
import type { View } from "./views.ts";

type Seeds = Generator<Seed>;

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

function productsIn(view: View, { atoms, monomials }: Parts, width: number, round: Round) {
  const { given, sample, allows } = round;
  const parts = { atoms, monomials: allows(EXP) ? monomials : [] };
  const effort = { width, depth: round.most(3, given.length) };
  return new PowerLaw(view, given, sample).products(parts, effort);
}

/** Inputs times logarithms, whose exponentials are powers with an input for their exponent. */
function exponents({ sample, catalogue, inputs, index, allows }: Round): Monomial[] {
  const bases = allows(LOG) ? catalogue.atoms.slice(0, (60 * (1 + index)) / inputs.length) : [];
  return bases
    .filter(({ isPositive }) => isPositive)
    .flatMap(({ base, logs }) =>
      inputs.map((input) => ({
        factors: [raised(input.base), applied(LOG, [fixed(1, [raised(base)])])],
        values: sample.product(logs, input.values),
      })),
    );
}

/** A power of every input, times a few more parts. */
function* powerLaws(round: Round): Seeds {
  const { catalogue, shapes, plain, index } = round;
  const atoms = [...catalogue.atoms, ...shapes.atoms];
  const monomials = [...catalogue.monomials, ...exponents(round)];
  for (const seed of productsIn(plain, { atoms, monomials }, 2 + index, round)) {
    round.products.push(seed.factors);
    yield seed;
  }
}

/** Power laws inside a curve. */
function* innerPowerLaws(round: Round): Seeds {
  for (const view of round.views) if (!view.isPower) yield* productsIn(view, round.few, 1, round);
}

/** Polynomials, also under a root or in a denominator. */
function* polynomials(round: Round): Seeds {
  const { index, sample, views, long } = round;
  const sets = (POLYNOMIALS[index] ?? [])
    .map(([degree, signs]) => polynomialTerms(sample, degree, signs))
    .filter((terms) => terms.length > 0);
  for (const view of index === 1 ? [...round.innerViews(1), ...round.innerViews(-1)] : []) {
    for (const terms of sets.slice(0, 1)) yield* sums(view, terms, long, sample);
  }
  for (const view of [...views, ...round.innerViews()]) {
    for (const terms of view.isPower ? sets : []) yield* sums(view, terms, long, sample);
  }
}

/** A few terms from the whole catalogue. */
function* sparseSums(round: Round): Seeds {
  const { index, sample, plain, catalogue, shapes, few } = round;
  for (const view of [...round.views, ...round.innerViews()]) {
    const { monomials } = view === plain ? joined(catalogue, shapes) : few;
    const depth = round.most(view.isPower && sample.isPrecise && index < 2 ? 14 : 5);
    yield* sums(view, monomials, { width: view === plain ? 1 + index : 1, depth }, sample);
  }
}

/** A curve of one input, or two of a kind, and a constant: the commonest laws of measured data. */
function* curves(round: Round): Seeds {
  const { sample, shapes, index, one, inputs, views, plain } = round;
  if (inputs.length > index + 1 + Number(!sample.isPrecise) || index > 2) return;
  for (const view of index >= inputs.length ? views.slice(0, 6) : [plain]) {
    const effort = { width: 0.5, depth: round.most(view === plain && index > 0 ? 2 : 1) };
    for (const alike of byKind(shapes.monomials)) {
      const [bare, ...seeds] = sums(view, [one, ...alike], effort, sample);
      const close = seeds.filter(
        ({ error }) => error < (view === plain ? 0.7 : 0.02) * (bare as Seed).error,
      );
      yield* close.map((seed) => ({ ...seed, isRough: true }));
    }
  }
}

/** A power law times a shape. With rough constants many kinds look alike, so the best of each is fitted. */
function* shapedPowerLaws(round: Round): Seeds {
  const { sample, index, products, catalogue, plain, allows } = round;
  // An atom whose power came out whole is likely to be a factor beside the shape.
  const { base, power = 0.5 } = products[1]?.at(-1) ?? {};
  const isWhole = Math.abs(power) > 0.5 && Math.abs(power - Math.round(power)) < 0.03;
  const beside = catalogue.atoms.filter((atom) => isWhole && atom.base === base);
  const near = quantitiesIn(
    products.slice(1, index).map((factors) => fixed(1, factors)),
    sample,
  );
  const givens = [
    ...(index === 1 ? [] : [round.given]),
    ...beside.map((atom) => [...round.given, atom]),
  ];
  for (const given of sample.inputs.length <= 12 ? givens : []) {
    const law = new PowerLaw(plain, given, sample);
    const quantities = index < 2 ? law.curvingMonomials() : near;
    for (const alike of byKind(shapesOf(quantities, 0, sample, allows).atoms)) {
      const seed = law.withShape(alike);
      if (seed) yield seed;
    }
  }
}

function multipliersFor({ catalogue, index, sample }: Round): Monomial[][] {
  return multipliersOf(catalogue, 300 * 3 ** (index - 1), sample);
}

function* modulated(round: Round): Seeds {
  const { catalogue, index, sample, inputs, views, long } = round;
  if (index === 0) return;
  const [extra = []] = multipliersFor(round);
  const groups = catalogue.atoms.slice(inputs.length, 1000 * index ** 2);
  for (const view of views.slice(0, 1 + index)) {
    yield* modulatedSums(view, groups, extra, 2 + 2 * index, long, sample);
  }
}

function* stepwise(round: Round): Seeds {
  const { index, sample, few, plain } = round;
  if (index === 0) return;
  const multipliers = multipliersFor(round);
  const views =
    index === 1
      ? round.views.slice(0, 3)
      : [...round.views.slice(0, 6), ...round.innerViews().slice(0, 3)];
  for (const view of views) {
    for (const mostGroups of index === 1 ? [1] : [1, 3]) {
      const sum = new StepwiseSum(view, multipliers, sample, mostGroups);
      yield* sum.seeds(undefined, few.monomials, round.most(3 + index));
    }
  }
  const factors = (round.products[0] ?? []).map(({ base, power }) =>
    raised(base, Math.round(power)),
  );
  const start = { factors, values: valuesOf(factors, sample) };
  yield* new StepwiseSum(plain, multipliers, sample, 1).seeds(start, few.monomials, round.most(3));
}

/** In batches. The seeds of one compete for a fit, before the next is made. */
export const SEEDINGS: readonly Readonly<Record<string, (round: Round) => Seeds>>[] = [
  { powerLaws, polynomials, sparseSums, innerPowerLaws },
  { curves },
  { shapedPowerLaws },
  { modulated, stepwise },
];

export function* seedsOf(batch: (typeof SEEDINGS)[number], round: Round): Seeds {
  for (const seeding of Object.values(batch)) yield* seeding(round);
}
