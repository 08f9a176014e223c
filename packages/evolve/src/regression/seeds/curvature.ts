// A power law is flat in logarithms. Times a curve of some monomial, it bends along that monomial only.

import type { Sample } from "../fit/sample.ts";
import { valuesOf } from "../fit/trace.ts";
import { raised } from "../formula/formula.ts";
import { apartFrom, directionOf } from "../least-squares.ts";
import type { Monomial } from "../parts/parts.ts";
import { addScaled, dot, type Series } from "../series.ts";
import { TUNING } from "../tuning.ts";

/** Of each input. */
type Powers = readonly number[];

const MOST_STEPS = 8;

function steps(from: Powers): Powers[] {
  return from.flatMap((power, at) => [from.with(at, power + 1), from.with(at, power - 1)]);
}

function neighbours(powers: Powers): Powers[] {
  const doubled = steps(powers.map((power) => 2 * power));
  return [powers.map(Math.sign), ...steps(powers), ...doubled].filter(
    (each) => each.some(Boolean) && each.every((power) => Math.abs(power) <= 4),
  );
}

/**
 * The monomial, a polynomial in whose logarithm best explains what some `directions` leave of the
 * weighted target; with its reciprocal, and their squares and roots.
 */
export function curvingMonomials(
  sample: Sample,
  weights: Series,
  target: Series,
  directions: readonly Series[],
): Monomial[] {
  const { logs } = sample;
  const residuals = apartFrom(sample.copy(target), directions);
  const tried = (powers: Powers, degree: number) => {
    const log = sample.blank();
    for (const [input, power] of powers.entries()) addScaled(log, power, logs[input] as Series);
    const spanned = [...directions];
    let left = dot(residuals, residuals);
    for (let at = 2, term = sample.product(log, weights); at <= degree; at++) {
      term = sample.product(term, log);
      const direction = directionOf(sample.copy(term), spanned);
      if (direction) spanned.push(direction);
      left -= direction ? dot(direction, residuals) ** 2 : 0;
    }
    sample.charge((degree - 1) * (4 * spanned.length + 1000 / sample.rows));
    return { powers, left };
  };
  const bestOf = (all: Powers[], degree: number) =>
    all.map((each) => tried(each, degree)).reduce((a, b) => (b.left < a.left * (1 - 1e-6) ? b : a));

  const singles = steps(logs.map(() => 0)).filter((powers) => powers.includes(1));
  const pairs = singles.flatMap((single, at) => steps(single).slice(2 * at + 2));
  let best = bestOf([...singles, ...pairs], 2);
  for (let step = 0, last: Powers = []; step < MOST_STEPS && best.powers !== last; step++) {
    last = best.powers;
    best = bestOf([last, ...neighbours(last)], sample.rows > directions.length + 10 ? 4 : 2);
  }
  const { powers, left } = best;
  if (!(left < TUNING.tellingCurvature * dot(residuals, residuals))) return [];
  const roots = powers.some((power) => power ** 2 > 1) ? [0.5, -0.5] : [];
  return [1, -1, 2, -2, ...roots].map((exponent) => {
    const factors = powers.flatMap((power, input) =>
      power ? [raised(input, power * exponent)] : [],
    );
    return { factors, values: valuesOf(factors, sample) };
  });
}
