/**
 * Floats hold 1000000.1 only nearly, and taking 1000000 away leaves the error in plain sight:
 * 0.0999999999767169. Such an error is no larger than the last bits of the row's largest input.
 * An answer that close to a decimal about as short as the inputs is that decimal.
 */

/** How many roundings may have added up. */
const ROUNDINGS = 8;
/** A rate in whole percent adds two decimals to those of the inputs. */
const EXTRA_DECIMALS = 2;
/** The error must be this much smaller than the last decimal, or chance could explain the closeness. */
const MARGIN = 1000;

/** The answer without the error that subtracting nearly equal numbers leaves. */
export function withoutCancellation(answer: number, inputs: readonly unknown[]): number {
  if (Number.isInteger(answer)) return answer;
  const sizes = sizesOf(inputs);
  const largest = largestOf(sizes);
  if (largest < 2 * Math.abs(answer)) return answer;

  // A difference has no bits below those of its terms. Other answers inherit only the inputs' error.
  const lastBit = 2 ** (Math.floor(Math.log2(largest)) - 56);
  const isDifference = Number.isInteger(answer / lastBit);
  const source = isDifference ? largest : largestOf(sizes.filter((size) => size % 1 !== 0));
  const error = ROUNDINGS * Number.EPSILON * source;
  const room = Math.floor(-Math.log10(error * (isDifference ? 1 : MARGIN)));
  const nearest = Math.round(answer * 10 ** room) / 10 ** room;
  if (error === 0 || room < 0 || Math.abs(nearest - answer) > error) return answer;

  const decimals = largestOf(sizes.map(decimalsOf));
  const allowed = error * MARGIN < 10 ** -(decimals + EXTRA_DECIMALS) ? EXTRA_DECIMALS : 0;
  if (decimals > Math.min(room, 100 - allowed)) return answer;
  const short = Number(answer.toFixed(decimals + allowed));
  // Nothing is left only of two terms that are about as large.
  const isPossible =
    short !== 0 || (isDifference && sizes.filter((size) => size * MARGIN > largest).length > 1);
  return isPossible && Math.abs(short - answer) <= error ? short : answer;
}

function sizesOf(values: readonly unknown[], sizes: number[] = []): number[] {
  for (const value of values) {
    if (typeof value === "number") sizes.push(Math.abs(value));
    else if (Array.isArray(value)) sizesOf(value, sizes);
  }
  return sizes;
}

function largestOf(numbers: readonly number[]): number {
  return numbers.reduce((most, each) => Math.max(most, each), 0);
}

function decimalsOf(size: number): number {
  const [digits = "", power] = size.toExponential().split("e");
  return Math.max(0, digits.replace(".", "").length - 1 - Number(power));
}
