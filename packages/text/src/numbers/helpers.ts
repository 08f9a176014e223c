// Generated from packages/text/src/numbers/plain by scripts/helpers/write.js.

const numberLayout = `function numberLayout(section: string): Record<string, string> | undefined {
  const parts = [
    "^(?<before>[^#0?]*)",
    "(?:#(?<group>[^#0?])##(?=0))?",
    "(?=[#0?])(?<spaces>\\\\?*)#?(?<zeros>0*)",
    "(?:(?<point>[.,])(?=[0#])(?<fixed>0*)(?<optional>#*))?",
    "(?:(?<e>[Ee])(?<plus>\\\\+?)(?<power>0+)|(?<compact>[Kk]))?",
    "(?<after>[^#0?]*)$",
  ];
  return section.length > 100 ? undefined : section.match(parts.join(""))?.groups;
}`;

const numeralSyntax = `function numeralSyntax(layout: Record<string, string>): RegExp {
  const [group, point] = [layout.group, layout.point].map(
    (mark) => mark && \`\\\\u{\${mark.charCodeAt(0).toString(16)}}\`,
  );
  const whole = group
    ? \`(?:\\\\d{1,3}(?:\${group}\\\\d\\\\d){0,6}(?:\${group}\\\\d{3}){1,9}(?!\\\\d)|\\\\d+)\`
    : "\\\\d+";
  const digits = point ? \`\${whole}(?:\${point}\\\\d+)?|(?<![\\\\p{L}\\\\d\${point}])\${point}\\\\d+\` : whole;
  // A dash after a word or a number joins, and is no sign.
  const sign = "(?:(?<![\\\\p{L}\\\\d])(?<sign>[-−])\\\\p{Sc}?)?";
  const exponent = point ? "(?:[Ee](?<power>[+-]?\\\\d{1,3})(?![\\\\p{L}\\\\d]))?" : "";
  const unit = layout.compact ? "(?: ?(?<unit>[KkMmBbTt])n?(?!\\\\p{L}))?" : "";
  return new RegExp(\`\${sign}(?<digits>\${digits})\${exponent}\${unit}\`, "gu");
}`;

const numberAt = `function numberAt(text: string, index: number, pattern: string): number | undefined {
  const [layout, negative] = pattern.split(";", 2).map((section) => numberLayout(section));
  const matches = layout ? [...text.matchAll(numeralSyntax(layout))] : [];
  const match = matches[index < 0 ? matches.length + index : index];
  if (!layout || !match) return undefined;
  const { sign, digits = "", power = "0", unit = "?" } = match.groups ?? {};
  const numeral = digits.replace(/\\D/g, (mark) => (mark === layout.point ? "." : ""));
  const size = Number(\`\${numeral}e\${Number(power) + 3 * ("kmbt".indexOf(unit.toLowerCase()) + 1)}\`);
  const isMarked =
    negative &&
    text
      .slice(0, match.index)
      .replace(/\\p{Sc}$/u, "")
      .endsWith(negative.before ?? "") &&
    text.startsWith(negative.after ?? "", match.index + match[0].length);
  return Number.isFinite(size) ? (sign || isMarked ? 0 - size : size) : undefined;
}`;

const scaledDigits = `function scaledDigits(size: number, places: number): string {
  // A fraction is taken as a decimal of 15 digits, so that 1.005 is a half.
  const numeral = Number.isInteger(size) ? size.toExponential() : size.toExponential(14);
  const [mantissa = "", exponent] = numeral.split("e");
  const power = Number(exponent) + places;
  if (power < 15) return String(Math.round(Number(\`\${mantissa}e\${power}\`)));
  const digits = mantissa.replace(".", "");
  return size === 0 ? "0" : digits.padEnd(power + 1, "0").slice(0, power + 1);
}`;

const numeralOf = `function numeralOf(size: number, layout: Record<string, string>): string {
  const { group, spaces = "", zeros = "", point, fixed = "", optional = "", e, compact } = layout;
  const decimals = fixed.length + optional.length;
  const percent = \`\${layout.before}\${layout.after}\`.includes("%") ? 2 : 0;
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
}`;

const formatNumber = `function formatNumber(x: number, pattern: string): string | undefined {
  const layouts = pattern.split(";", 3).map((section) => numberLayout(section));
  const [positive, negative] = layouts;
  if (!positive || layouts.length > 2 || layouts.includes(undefined)) return undefined;
  const numeral = numeralOf(Math.abs(x), positive);
  // What rounds to zero has no minus.
  if (x >= 0 || !/[1-9]/.test(numeral)) return positive.before + numeral + positive.after;
  if (negative) return negative.before + numeral + negative.after;
  return \`-\${positive.before}\${numeral}\${positive.after}\`.replace(
    /^-( +)/,
    (sign) => \`\${sign.slice(2)}-\`,
  );
}`;

// biome-ignore format: generated
type Name = "numberLayout" | "numeralSyntax" | "numberAt" | "scaledDigits" | "numeralOf" | "formatNumber";

/** The source of each function, after that of the functions which it needs. */
// biome-ignore format: generated
export const HELPERS: Readonly<Record<Name, readonly string[]>> = {
  numberLayout: [numberLayout],
  numeralSyntax: [numeralSyntax],
  numberAt: [numberLayout, numeralSyntax, numberAt],
  scaledDigits: [scaledDigits],
  numeralOf: [scaledDigits, numeralOf],
  formatNumber: [numberLayout, scaledDigits, numeralOf, formatNumber],
};
