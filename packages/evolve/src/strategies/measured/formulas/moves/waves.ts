// A new wave at the strongest frequency of the residuals, bare or in an envelope.
import type { Sample } from "../../../../regression/fit/sample.ts";
import { EXP, SIN } from "../../../../regression/formula/curves.ts";
import { applied, type Factor, free, raised } from "../../../../regression/formula/formula.ts";
import { dot, type Series } from "../../../../regression/series.ts";
import { type Axis, bell, type Ground, isTelling, type Move } from "./move.ts";

/** The step between frequencies, in radians over an axis's whole range. */
const STEP = 1.2;
/** Unevenly spaced rows can show waves that are faster than they are dense, by up to this factor. */
const BEYOND_THE_ROWS = 5;

interface Wave {
  readonly frequency: number;
  readonly phase: number;
  readonly amplitude: number;
  /** From the residuals' squares. */
  readonly taken: number;
}

/** By a least-squares periodogram. Each row's sine and cosine are turned on from the last frequency's. */
function strongest(residuals: Series, axis: Axis, sample: Sample): Wave {
  const { values, range, distinct, leastGap } = axis;
  const step = STEP / range;
  const highest = Math.PI / Math.max(leastGap, range / distinct / BEYOND_THE_ROWS);
  const [stepSines, stepCosines] = [Math.sin, Math.cos].map((curve) =>
    values.map((value) => curve(step * value)),
  ) as [Series, Series];
  const [sines, cosines] = [sample.blank(), sample.copy(sample.weights)];
  let best: Wave = { frequency: 0, phase: 0, amplitude: 0, taken: 0 };
  for (let frequency = step; frequency < highest - step; frequency += step) {
    for (let row = 0; row < sines.length; row++) {
      const sine = sines[row] as number;
      const cosine = cosines[row] as number;
      sines[row] = sine * (stepCosines[row] as number) + cosine * (stepSines[row] as number);
      cosines[row] = cosine * (stepCosines[row] as number) - sine * (stepSines[row] as number);
    }
    sample.charge(4);
    // Over a whole turn or more, the two are all but at right angles.
    const [odd, even] = [dot(sines, residuals), dot(cosines, residuals)];
    const [a, b] = [odd / dot(sines, sines), even / dot(cosines, cosines)];
    const taken = a * odd + b * even;
    if (taken > best.taken && frequency * range > 2 * Math.PI)
      best = { frequency, phase: Math.atan2(b, a), amplitude: Math.hypot(a, b), taken };
  }
  return best;
}

/** None; a rise or a decay; a power; and a bell where the residuals are largest. */
function envelopes(residuals: Series, axis: Axis, { sample, allows }: Ground): Factor[][] {
  const { input, values } = axis;
  const energy = sample.product(residuals, residuals);
  const meanOf = (some: Series): number => dot(some, energy) / dot(residuals, residuals);
  const centre = meanOf(values);
  const width = Math.sqrt(2 * meanOf(values.map((value) => (value - centre) ** 2)));
  return [
    [],
    ...(allows(EXP)
      ? [[applied(EXP, [free(0, [raised(input)])])], [bell(axis, centre, width)]]
      : []),
    ...(sample.isPositive[input] ? [[raised(input, 0, true)]] : []),
  ];
}

export const waves: Move = (leftover, ground) =>
  (ground.allows(SIN) ? ground.axes : []).flatMap((axis) => {
    const { formula, residuals } = leftover;
    const { frequency, phase, amplitude, taken } = strongest(residuals, axis, ground.sample);
    if (!isTelling(taken, leftover)) return [];
    const wave = applied(SIN, [free(frequency, [raised(axis.input)]), free(phase, [])]);
    return envelopes(residuals, axis, ground).map((envelope) => [
      ...formula,
      free(amplitude, [...envelope, wave]),
    ]);
  });
