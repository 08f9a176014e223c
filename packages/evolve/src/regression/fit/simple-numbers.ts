/** `numerator · π^pi / denominator`, or the square root of that with the numerator's sign. */
export interface SimpleNumber {
  readonly value: number;
  readonly numerator: number;
  readonly denominator: number;
  readonly pi: number;
  readonly isRoot?: boolean;
  /** What it takes to write it down. */
  readonly bits: number;
}

const BITS_IN_A_DIGIT = Math.log2(10);
const PI_POWERS = [0, 1, -1, 2, -2, 3, -3];
const ROOT_BITS = 7;
const LARGEST_DENOMINATOR = 1000;

/** The decimal with the fewest digits within `reach` of the value. */
export function decimalNear(value: number, reach: number): SimpleNumber {
  let [digits, near] = [0, 0];
  while (digits < 17 && Math.abs(near - value) > reach) near = Number(value.toPrecision(++digits));
  const magnitude = near === 0 ? 0 : Math.abs(Math.floor(Math.log10(Math.abs(near))));
  const written = near === 0 ? 0 : 1 + digits * BITS_IN_A_DIGIT + Math.log2(1 + magnitude);
  return {
    value: near,
    numerator: near,
    denominator: 1,
    pi: 0,
    bits: near ** 2 === 1 ? 1 : written,
  };
}

/** The first convergent of the continued fraction that is within `reach`. */
function fractionNear(value: number, reach: number, pi: number): SimpleNumber | undefined {
  const unit = Math.PI ** pi;
  let [numerator, denominator, lastNumerator, lastDenominator] = [1, 0, 0, 1];
  let rest = Math.abs(value) / unit;
  while (Number.isFinite(rest)) {
    const whole = Math.floor(rest);
    [numerator, lastNumerator] = [whole * numerator + lastNumerator, numerator];
    [denominator, lastDenominator] = [whole * denominator + lastDenominator, denominator];
    if (denominator > LARGEST_DENOMINATOR || numerator > 1e6) return undefined;
    const near = (Math.sign(value) * numerator * unit) / denominator;
    if (Math.abs(near - value) <= reach && numerator > 0) {
      const piBits = pi === 0 ? 0 : Math.abs(pi) === 1 ? 3 : 7;
      const bits = 4 + 1.3 * Math.log2(numerator * denominator) + piBits;
      return { value: near, numerator: Math.sign(value) * numerator, denominator, pi, bits };
    }
    rest = 1 / (rest - whole);
  }
  return undefined;
}

/**
 * The simplest number within `reach` of the value. One of the many fractions and multiples of π is
 * near any number, so it must be shorter than the decimal by `margin` bits.
 */
export function simplestNear(value: number, reach: number, margin: number): SimpleNumber {
  let best = decimalNear(value, reach);
  let bound = best.bits - margin;
  for (const pi of bound > 4 ? PI_POWERS : []) {
    const fraction = fractionNear(value, reach, pi);
    if (fraction && fraction.bits < bound) [best, bound] = [fraction, fraction.bits];
  }
  for (const pi of bound > 4 + ROOT_BITS ? [0, 1, -1] : []) {
    const square = fractionNear(value * Math.abs(value), 2 * Math.abs(value) * reach, pi);
    if (!square || square.bits + ROOT_BITS >= bound) continue;
    bound = square.bits + ROOT_BITS;
    const root = Math.sign(value) * Math.sqrt(Math.abs(square.value));
    best = { ...square, value: root, isRoot: true, bits: bound };
  }
  return best;
}

/** How to write a constant, which arithmetic on simple numbers may have left slightly off. */
export function recognised(value: number): SimpleNumber {
  return simplestNear(value, Math.abs(value) * 1e-14, 8);
}
