const NUMERAL = /^[+-]?((\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?|Infinity)$/;

/** Stricter than `Number`, which also reads "", " 1" and "0x10". */
export const isNumeral = (text: unknown): text is string =>
  typeof text === "string" && NUMERAL.test(text);

/** A numeral's sign and digits, and the index among them at which its exponent puts the point. */
function splitAtPoint(numeral: string): [digits: string, point: number] {
  const [mantissa = "", exponent = 0] = numeral.split(/e/i);
  const point = `${mantissa}.`.indexOf(".") + Number(exponent);
  return [mantissa.replace(".", ""), Math.max(point, 0)];
}

/** Judged on the text, since `Number` rounds "1.00000000000000001" and "1e-999" to integers. */
export function isWhole(numeral: string): boolean {
  const [digits, point] = splitAtPoint(numeral);
  return !/[1-9]/.test(digits.slice(point));
}

/** The exact value of a whole numeral, or `undefined` if it is far too large for 64 bits. */
export function wholeToBigInt(numeral: string): bigint | undefined {
  // Settled first, so that the padding below is short whatever exponent was written.
  const size = Math.abs(Number(numeral));
  if (size === 0) return 0n;
  if (size > 2 ** 64) return undefined;
  const [digits, point] = splitAtPoint(numeral);
  return BigInt(digits.padEnd(point, "0").slice(0, point));
}
