// Curves of one quantity, with rough constants that suit its range. A fit tunes those that help.
import type { Sample } from "../fit/sample.ts";
import { CURVE_PASSES, valuesOf } from "../fit/trace.ts";
import {
  ABS,
  ASIN,
  ATAN,
  BRACKETS,
  COS,
  COSH,
  type Curve,
  EXP,
  LOG,
  SIN,
  SINH,
  TAN,
  TANH,
} from "../formula/curves.ts";
import {
  applied,
  type Factor,
  fixed,
  type Group,
  ONE,
  type Product,
  partsOf,
} from "../formula/formula.ts";
import { dot, extent, isPositive, logsOf, median, multiplyByPower } from "../series.ts";
import type { Atom, Monomial, Parts } from "./parts.ts";

type Line = (slope: number) => Product;

const shifted = (line: Line, by: number): Product[] => [line(1), fixed(by, [])];

/** Shapes that begin at 0, and bend at about `1 / rate`. */
function saturations(line: Line, rate: number): Factor[] {
  const exp = (sign: number, scale = 1): Product =>
    fixed(scale, [applied(EXP, [line(sign * rate)])]);
  return [
    ...[TANH, ATAN, COSH, SINH].map((curve) => applied(curve, [line(rate)])),
    applied(LOG, [line(rate), ONE]),
    applied(BRACKETS, [ONE, exp(-1, -1)]),
    applied(BRACKETS, [exp(1), fixed(-1, [])], -1),
    applied(BRACKETS, [exp(1), ONE], -1),
    applied(BRACKETS, [line(rate), ONE], -1),
  ];
}

/** Steps, peaks and corners. */
function features(line: Line, centre: number, width: number): Factor[] {
  const square = applied(BRACKETS, shifted(line, -centre), 2);
  const falling = fixed(Math.exp(centre / width), [applied(EXP, [line(-1 / width)])]);
  return [
    applied(BRACKETS, [ONE, falling], -1),
    applied(EXP, [fixed(-0.5 / width ** 2, [square])]),
    applied(BRACKETS, [fixed(1, [square]), fixed(width ** 2, [])], -1),
    applied(ABS, shifted(line, -centre)),
  ];
}

/** What is steep near a point just outside the range. */
function poles(line: Line, least: number, most: number): Factor[] {
  return [0.03, 0.3].flatMap((share) => {
    const gap = share * (most - least);
    return [shifted(line, gap - least), [fixed(most + gap, []), line(-1)]].flatMap((sum) => [
      applied(BRACKETS, sum, -1),
      applied(BRACKETS, sum, 0.5),
      applied(LOG, sum),
    ]);
  });
}

function waves(line: Line, range: number, count: number): Factor[] {
  return Array.from({ length: count }, (_, at) => line((2 + 1.2 * at) / range)).flatMap((angle) => [
    applied(SIN, [angle]),
    applied(COS, [angle]),
    applied(SIN, [angle, fixed(0.8, [])]),
    applied(SIN, [angle, fixed(-0.8, [])]),
  ]);
}

function factorsFor({ factors, values }: Monomial, frequencies: number): Factor[] {
  const line: Line = (slope) => fixed(slope, factors);
  const [least, most] = extent(values);
  const range = most - least;
  const typical = median(values.map(Math.abs)) || range;
  const largest = Math.max(most, -least);
  const centres = [0.15, 0.33, 0.5, 0.67, 0.85].map((share) => least + share * range);
  return [
    ...[-12, -4, -1.3, 1.3, 4].map((rate) => applied(EXP, [line(rate / range)])),
    ...[0.3, 1, 3].flatMap((rate) => saturations(line, rate / typical)),
    applied(ASIN, [line(0.9 / largest)]),
    applied(TAN, [line(1.3 / largest)]),
    ...poles(line, least, most),
    ...centres.flatMap((centre) => features(line, centre, range / 9)),
    ...waves(line, range, frequencies),
  ];
}

function usesOnly(factors: readonly Factor[], allows: (curve: Curve) => boolean): boolean {
  return partsOf([fixed(1, factors)]).every(
    (part) => !("base" in part) || typeof part.base === "number" || allows(part.base.curve),
  );
}

function kindOf({ curve, sum }: Group): string {
  const parts = sum.map(({ scale, factors: [first] }) => {
    const inner = typeof first?.base === "object" ? first.base : undefined;
    return `${Math.sign(scale)}${inner?.curve === EXP ? `e${Math.sign(inner.sum[0]?.scale ?? 0)}` : inner ? first?.power : !first}`;
  });
  return curve.instruction + parts.sort().join();
}

export function shapesOf(
  quantities: readonly Monomial[],
  frequencies: number,
  sample: Sample,
  allows: (curve: Curve) => boolean,
): Parts {
  const monomials: Monomial[] = [];
  const atoms: Atom[] = [];
  for (const factor of quantities.flatMap((quantity) => factorsFor(quantity, frequencies))) {
    if (!usesOnly([factor], allows)) continue;
    const base = factor.base as Group;
    const inner = valuesOf([applied(base.curve, base.sum)], sample);
    const values = multiplyByPower(sample.blank().fill(1), inner, factor.power);
    sample.charge(CURVE_PASSES + 2000 / sample.rows);
    if (!Number.isFinite(dot(values, values))) continue;
    const kind = kindOf(base);
    monomials.push({ factors: [factor], values, kind: kind + factor.power });
    // The logarithm of a wave is too sharp for a rough frequency.
    if (base.curve === SIN || base.curve === COS) continue;
    atoms.push({
      base,
      values: inner,
      logs: logsOf(sample.blank(), inner),
      isPositive: isPositive(inner),
      kind,
    });
  }
  return { monomials, atoms };
}

/** The monomials inside a product's groups, each once: what other shapes might be curves of. */
export function quantitiesIn(products: readonly Product[], sample: Sample): Monomial[] {
  const found: Monomial[] = [];
  for (const { base } of products.flatMap(({ factors }) => factors)) {
    if (typeof base === "number") continue;
    const [first, second] = base.sum.map(({ factors }) => factors);
    const isPair = base.curve === BRACKETS && base.sum.length === 2;
    const over = (a: readonly Factor[] = [], b: readonly Factor[] = []): Factor[] => [
      ...a,
      ...b.map((each) => ({ ...each, power: -each.power })),
    ];
    const inner = base.sum.length > 1 ? [applied(BRACKETS, base.sum)] : (first ?? []);
    const choices = isPair ? [over(first, second)] : [inner];
    if (isPair || base.sum.length === 1) choices.push(over([], choices[0]));
    for (const factors of choices) {
      const values = valuesOf(factors, sample);
      const isKnown = found.some((each) => each.values[0] === values[0]);
      if (!isKnown && Number.isFinite(dot(values, values))) found.push({ factors, values });
    }
  }
  return found;
}
