import { convergentsOf, valueBits } from "../../price/constants.ts";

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
const LARGEST_TERM = 1e6;
const MOST_PRICED_DIGITS = 9;

/** The decimal with the fewest digits within `reach` of the value. */
export function decimalNear(value: number, reach: number): SimpleNumber {
  let [digits, near] = [0, 0];
  while (digits < 17 && Math.abs(near - value) > reach) near = Number(value.toPrecision(++digits));
  // The price would take a long decimal for the fraction that it spells out.
  const bits =
    digits > MOST_PRICED_DIGITS ? 2 + digits * BITS_IN_A_DIGIT : valueBits(Math.abs(near));
  return { value: near, numerator: near, denominator: 1, pi: 0, bits };
}

/** `21 / 121` is the share of a whole that 21% added to it, and says 21 only once. */
function fractionBits(above: number, below: number): number {
  return 2 + valueBits(above) + (below === above + 100 ? 1 : valueBits(below));
}

/** The first convergent of the continued fraction that is within `reach`. */
function fractionNear(value: number, reach: number, pi: number): SimpleNumber | undefined {
  const unit = Math.PI ** pi;
  for (const [numerator, denominator] of convergentsOf(Math.abs(value) / unit)) {
    if (Math.max(numerator, denominator) > LARGEST_TERM) return undefined;
    const near = (Math.sign(value) * numerator * unit) / denominator;
    if (Math.abs(near - value) <= reach && numerator > 0) {
      const piBits = pi === 0 ? 0 : Math.abs(pi) === 1 ? 3 : 7;
      const bits = fractionBits(numerator, denominator) + piBits;
      return { value: near, numerator: Math.sign(value) * numerator, denominator, pi, bits };
    }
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
