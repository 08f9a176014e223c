// A power law is flat in logarithms. Times a curve of some monomial, it bends along that monomial only.
import type { Sample } from "../fit/sample.ts";
import { addScaled, multiply, type Series } from "../fit/series.ts";
import { valuesOf } from "../fit/trace.ts";
import { raised } from "../formula/formula.ts";
import type { Monomial } from "./bank.ts";
import { Pursuit } from "./pursuit.ts";

type Powers = readonly number[];

const MOST_STEPS = 8;

function neighbours(powers: Powers): Powers[] {
  const steps = (from: Powers): Powers[] =>
    from.flatMap((power, at) => [from.with(at, power + 1), from.with(at, power - 1)]);
  return [powers, ...steps(powers), ...steps(powers.map((power) => 2 * power))].filter(
    (each) => each.some(Boolean) && each.every((power) => Math.abs(power) <= 4),
  );
}

/**
 * The monomial whose squared logarithm best explains what the `given` columns leave of the target,
 * with its reciprocal, and their squares and roots. The arguments are those of `Pursuit.of`.
 */
export function bendingMonomials(
  sample: Sample,
  weights: Series,
  target: Series,
  given: readonly Series[],
): Monomial[] {
  const { logs } = sample;
  const squaredLog = (powers: Powers): Series => {
    const sum = sample.blank();
    powers.forEach((power, input) => void (power && addScaled(sum, power, logs[input] as Series)));
    sample.charge(2 + 500 / sample.rows);
    return multiply(sum, sum, sum);
  };
  let best: Powers = logs.map(() => 0);
  let tried = neighbours(best)
    .slice(0, 2 * logs.length)
    .flatMap((each) => neighbours(each).slice(0, 1 + 2 * logs.length));
  for (let step = 0; step < MOST_STEPS; step++) {
    const [pick] = Pursuit.of(sample, tried.map(squaredLog), weights, target, given).best(1);
    if (!pick || tried[pick.index] === best) break;
    best = tried[pick.index] as Powers;
    tried = neighbours(best);
  }
  const isEven = best.every((power) => power % 2 === 0);
  return [1, -1, 2, -2, ...(isEven || best.some((power) => power ** 2 > 1) ? [0.5, -0.5] : [])].map(
    (exponent) => {
      const factors = best.flatMap((power, input) =>
        power ? [raised(input, power * exponent)] : [],
      );
      return { factors, values: valuesOf(factors, sample) };
    },
  );
}
