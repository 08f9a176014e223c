import { numberLayout } from "./pattern.ts";

export function scaledDigits(size: number, places: number): string {
  // A fraction is taken as a decimal of 15 digits, so that 1.005 is a half.
  const numeral = Number.isInteger(size) ? size.toExponential() : size.toExponential(14);
  const [mantissa = "", exponent] = numeral.split("e");
  const power = Number(exponent) + places;
  if (power < 15) return String(Math.round(Number(`${mantissa}e${power}`)));
  const digits = mantissa.replace(".", "");
  return size === 0 ? "0" : digits.padEnd(power + 1, "0").slice(0, power + 1);
}

export function numeralOf(size: number, layout: Record<string, string>): string {
  const { group, spaces = "", zeros = "", point, fixed = "", optional = "", e, compact } = layout;
  const decimals = fixed.length + optional.length;
  const percent = `${layout.before}${layout.after}`.includes("%") ? 2 : 0;
  const magnitude = size === 0 ? 0 : Number(size.toExponential().split("e")[1]) + percent;
  let power = e ? magnitude : compact ? 3 * Math.max(0, Math.min(Math.floor(magnitude / 3), 4)) : 0;
  // Rounding may carry into the next power: 999,999 is 1M, not 1000K.
  const step = e ? 1 : compact && power < 12 ? 3 : 0;
  if (scaledDigits(size, decimals + percent - power).length > decimals + step) power += step;
  const digits = scaledDigits(size, decimals + percent - power).padStart(decimals + 1, "0");
  const cut = digits.length - decimals;
  const fraction = digits.slice(cut).replace(/0+$/, "").padEnd(fixed.length, "0");
  const whole = digits
    .slice(0, cut)
    .replace(/^0$/, "")
    .padStart(zeros.length || (fraction ? 0 : 1), "0");
  const grouped = group ? whole.split(/(?=(?:...)+$)/).join(group) : whole;
  const numeral = grouped + (fraction && point + fraction);
  const exponent = String(Math.abs(power)).padStart(layout.power?.length ?? 0, "0");
  if (e) return numeral + e + (power < 0 ? "-" : layout.plus) + exponent;
  const unit = (compact === "k" ? "kmbt" : "KMBT")[power / 3 - 1] ?? "";
  return numeral.padStart(spaces.length + zeros.length + numeral.length - grouped.length) + unit;
}

export function formatNumber(x: number, pattern: string): string | undefined {
  const layouts = pattern.split(";", 3).map((section) => numberLayout(section));
  const [positive, negative] = layouts;
  if (!positive || layouts.length > 2 || layouts.includes(undefined)) return undefined;
  const numeral = numeralOf(Math.abs(x), positive);
  // What rounds to zero has no minus.
  if (x >= 0 || !/[1-9]/.test(numeral)) return positive.before + numeral + positive.after;
  if (negative) return negative.before + numeral + negative.after;
  return `-${positive.before}${numeral}${positive.after}`.replace(
    /^-( +)/,
    (sign) => `${sign.slice(2)}-`,
  );
}
