// How far a float may be from a table's number and still be right. A number that a person or a
// ledger wrote holds to its last digit. Only one that a computer wrote in full is judged relatively.

/** The share of a float that a different order of operations may change. */
const ARITHMETIC_NOISE = 1e-9;
/** What binary arithmetic leaves of a short decimal: a share of its last place, or a few bits. */
const DECIMAL_NOISE = { ofPlace: 1e-6, ofSize: 1e-15 };

interface Numeral {
  readonly decimals: number;
  readonly isFullPrecision: boolean;
}

function numeralOf(value: number): Numeral {
  const [mantissa = "", exponent] = Math.abs(value).toExponential().split("e");
  const digits = mantissa.replace(".", "").length;
  const decimals = Math.max(0, digits - 1 - Number(exponent));
  // Fifteen digits may be a large amount in cents, or a time in microseconds.
  const isFullPrecision = Math.abs(value) > 2 ** 53 || digits > 16 || (digits > 13 && decimals > 6);
  return { decimals, isFullPrecision };
}

function mostDecimals(numerals: readonly Numeral[]): number {
  return numerals.reduce((most, { decimals }) => Math.max(most, decimals), 0);
}

/** Whether `excess`, by which an answer misses `expected`, comes from arithmetic alone. */
export function isArithmeticNoise(excess: number, expected: number): boolean {
  const size = Math.abs(expected);
  if (excess <= 0) return true;
  if (!(excess <= size * ARITHMETIC_NOISE)) return false;
  const { decimals, isFullPrecision } = numeralOf(expected);
  const place = 10 ** -decimals;
  const noise = Math.max(place * DECIMAL_NOISE.ofPlace, size * DECIMAL_NOISE.ofSize);
  return isFullPrecision || excess <= Math.min(noise, place / 4);
}

/** Half a unit of the column's last decimal place. Whole numbers are taken to be exact. */
export function columnMargin(values: readonly number[]): number {
  const numerals = values.map(numeralOf);
  const decimals = mostDecimals(numerals);
  const typical = Float64Array.from(values, Math.abs).sort()[values.length >> 1] ?? 0;
  // A stray 0.30000000000000004 among amounts does not loosen the others.
  const short = numerals.filter(({ isFullPrecision }) => !isFullPrecision);
  const most = short.length > 0.75 * values.length ? 10 ** -(mostDecimals(short) + 3) : Infinity;
  const rounding = decimals > 0 ? Number(`5e-${decimals + 1}`) : 0;
  return Math.max(rounding, Math.min(typical * ARITHMETIC_NOISE, most));
}
