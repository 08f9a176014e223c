import type { Sample } from "../fit/sample.ts";
import { raised } from "../formula/formula.ts";
import type { Monomial, Parts } from "../parts/parts.ts";
import { multiplyByPower } from "../series.ts";

/** What a term may be multiplied by: first the powers of inputs, and when those are no help, more. */
export function multipliersOf(
  { atoms, monomials }: Parts,
  count: number,
  sample: Sample,
): Monomial[][] {
  const power = ({ base, values }: Parts["atoms"][number], exponent: number): Monomial => ({
    factors: [raised(base, exponent)],
    values: multiplyByPower(
      values.map(() => 1),
      values,
      exponent,
    ),
  });
  const inputs = atoms.filter(({ base }) => typeof base === "number");
  const isPlain = ({ factors }: Monomial): boolean =>
    factors.length < 3 &&
    factors.every(({ base, power }) => typeof base === "number" && power ** 2 === 1);
  const plain = monomials.slice(0, count).filter(isPlain);
  const roots = [
    ...inputs.map((each) => power(each, 1)),
    ...plain.filter(({ factors }) => factors.length === 2),
  ]
    .filter(({ factors }) => factors.every(({ base }) => sample.isPositive[base as number]))
    .flatMap(({ factors, values }) =>
      (factors.length === 1 ? [0.5, -0.5] : [0.5]).map((exponent) => ({
        factors: factors.map((each) => raised(each.base, each.power * exponent)),
        values: values.map((value) => value ** exponent),
      })),
    );
  const groups = atoms.slice(inputs.length, count);
  const near = groups.slice(0, count / 4);
  sample.charge((2 * count * 400) / sample.rows);
  return [
    [
      ...plain,
      ...inputs.flatMap((each) => [power(each, 2), power(each, -2)]),
      ...(inputs.length <= 5 ? roots : []),
    ],
    [
      ...groups.map(({ base, values }) => ({ factors: [raised(base)], values })),
      ...near.flatMap((each) => [2, -1, -2].map((exponent) => power(each, exponent))),
    ],
  ];
}
