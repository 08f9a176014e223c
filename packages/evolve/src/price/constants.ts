// The price of a constant: round numbers are cheap, and so is whatever its role makes likely.
import type { Role } from "./usage.ts";

/** To say that a constant comes here. */
export const LITERAL_BITS: number = 3;
const CHARACTER_BITS = 5;
const DIGIT_BITS = Math.log2(10);
const DIGIT = /\d/g;
const NAME = /^ ?\p{Lu}\p{Ll}{2,} ?$/u;
const LETTER_OR_DIGIT = /[\p{L}\p{Nd}]/gu;

/** Of clocks, calendars and circles. Each costs as much as a number of one digit. */
const FAMILIAR = new Set([12, 24, 52, 60, 180, 360, 365, 1024, 1440, 3600, 86_400, Math.PI]);
const FAMILIAR_BITS = 5.5;
/** Any two numbers are multiples of something, so an unusual step needs more answers. */
const ODD_STEP_BITS = 8;
const LARGEST_DENOMINATOR = 1000;
/** A number with more digits than this may be a fraction that was written out. */
const FRACTION_DIGITS = 12;

function wholeBits(size: number): number {
  return 1.5 * Math.log2(1 + size);
}

/** By its significant digits and its exponent. A last 5 is half a digit: 25 is rounder than 23. */
function decimalBits(size: number): number {
  const [mantissa = "", exponent = ""] = size.toExponential().split("e");
  const { length } = mantissa.replace(".", "");
  const digits = length > 1 && mantissa.endsWith("5") ? length - 0.6 : length;
  return 2 + DIGIT_BITS * digits + Math.log2(1 + Math.abs(Number(exponent)));
}

/** The ever closer fractions that a positive number's continued fraction gives. */
export function* convergentsOf(size: number): Generator<readonly [above: number, below: number]> {
  let [above, below, lastAbove, lastBelow] = [1, 0, 0, 1];
  for (let rest = size; Number.isFinite(rest); rest = 1 / (rest % 1)) {
    [above, lastAbove] = [Math.floor(rest) * above + lastAbove, above];
    [below, lastBelow] = [Math.floor(rest) * below + lastBelow, below];
    yield [above, below];
  }
}

/** As a small fraction, if it is one. */
function fractionBits(size: number): number {
  for (const [above, below] of convergentsOf(size)) {
    if (below > LARGEST_DENOMINATOR) break;
    if (Math.abs(above / below / size - 1) < 1e-14) return 1 + sizeBits(above) + sizeBits(below);
  }
  return Number.POSITIVE_INFINITY;
}

function sizeBits(size: number): number {
  if (FAMILIAR.has(size)) return FAMILIAR_BITS;
  const decimal = decimalBits(size);
  if (Number.isInteger(size)) {
    const inFives = size % 5 === 0 ? 2.5 + wholeBits(size / 5) : decimal;
    return Math.min(wholeBits(size), inFives, decimal);
  }
  if (decimal > DIGIT_BITS * FRACTION_DIGITS) return Math.min(decimal, fractionBits(size));
  // 1.19 is 19% more, and 0.925 is 7.5% less.
  const change = size < 2 ? Number(Math.abs(100 * size - 100).toPrecision(12)) : 0;
  return change >= 1 ? Math.min(decimal, 1 + decimalBits(change)) : decimal;
}

function textBits(text: string): number {
  const digits = text.match(DIGIT)?.length ?? 0;
  return DIGIT_BITS * digits + CHARACTER_BITS * (text.length - digits);
}

/** A value, counted by its digits and characters. */
export function valueBits(value: unknown): number {
  if (typeof value === "number") return (value < 0 ? 1 : 0) + sizeBits(Math.abs(value));
  if (typeof value === "string") return textBits(value);
  if (typeof value !== "object" || value === null) return 1;
  return Object.values(value).reduce<number>((total, part) => total + 1 + valueBits(part), 0);
}

export function literalBits(value: unknown): number {
  return LITERAL_BITS + valueBits(value);
}

/** Its digits are one, or divide a thousand or a full circle: 7, 0.25, 12 and 15, but not 42. */
function isUsualStep(size: number): boolean {
  const digits = Number(size.toExponential().replace(/\.|e.*/g, ""));
  return digits < 10 || 1000 % digits === 0 || 360 % digits === 0;
}

function numberBitsAs(role: Role, value: number): number {
  const size = Math.abs(value);
  if (role === "index")
    return value < 0 ? 0.6 + 1.4 * Math.log2(size) : 0.4 + 1.2 * Math.log2(1 + size);
  if (role === "width") return 1.5;
  if (role === "count" && value >= 0) return 0.4 + 1.6 * Math.log2(Math.max(1, size));
  if (role !== "step") return literalBits(value);
  return isUsualStep(size) ? valueBits(value) / 2 : literalBits(value) + ODD_STEP_BITS;
}

function textBitsAs(role: Role, value: string): number {
  if (role === "unit") return 3;
  // A pattern is read off the cells, so its length is no surprise.
  if (role === "pattern") return 1;
  const letters = value.match(LETTER_OR_DIGIT)?.length ?? 0;
  // A delimiter is picked from the text at hand, and a filler has to be spelled.
  // A name that a few rows share is likelier one value of a field than a mark between fields.
  if (role === "delimiter") return letters > 0 ? 2.5 + (NAME.test(value) ? 2.5 : 0.6) * letters : 1;
  // Zero is the one digit that pads.
  if (value === "0") return 2;
  return 0.6 + CHARACTER_BITS * letters + 0.3 * Math.ceil((value.length - letters) / 2);
}

/** A constant whose role is known has few likely values: a comma, the last word, three letters. */
export function argumentBits(value: unknown, role: Role | undefined): number {
  if (role && typeof value === "number") return numberBitsAs(role, value);
  return role && typeof value === "string" ? textBitsAs(role, value) : literalBits(value);
}
