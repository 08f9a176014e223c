import { numberLayout } from "./pattern.ts";

export function numeralSyntax(layout: Record<string, string>): RegExp {
  const [group, point] = [layout.group, layout.point].map(
    (mark) => mark && `\\u{${mark.charCodeAt(0).toString(16)}}`,
  );
  const whole = group
    ? `(?:\\d{1,3}(?:${group}\\d\\d){0,6}(?:${group}\\d{3}){1,9}(?!\\d)|\\d+)`
    : "\\d+";
  const digits = point ? `${whole}(?:${point}\\d+)?|(?<![\\p{L}\\d${point}])${point}\\d+` : whole;
  // A dash after a word or a number joins, and is no sign.
  const sign = "(?:(?<![\\p{L}\\d])(?<sign>[-−])\\p{Sc}?)?";
  const exponent = point ? "(?:[Ee](?<power>[+-]?\\d{1,3})(?![\\p{L}\\d]))?" : "";
  const unit = layout.compact ? "(?: ?(?<unit>[KkMmBbTt])n?(?!\\p{L}))?" : "";
  return new RegExp(`${sign}(?<digits>${digits})${exponent}${unit}`, "gu");
}

export function numberAt(text: string, index: number, pattern: string): number | undefined {
  const [layout, negative] = pattern.split(";", 2).map((section) => numberLayout(section));
  const matches = layout ? [...text.matchAll(numeralSyntax(layout))] : [];
  const match = matches[index < 0 ? matches.length + index : index];
  if (!layout || !match) return undefined;
  const { sign, digits = "", power = "0", unit = "?" } = match.groups ?? {};
  const numeral = digits.replace(/\D/g, (mark) => (mark === layout.point ? "." : ""));
  const size = Number(`${numeral}e${Number(power) + 3 * ("kmbt".indexOf(unit.toLowerCase()) + 1)}`);
  const isMarked =
    negative &&
    text
      .slice(0, match.index)
      .replace(/\p{Sc}$/u, "")
      .endsWith(negative.before ?? "") &&
    text.startsWith(negative.after ?? "", match.index + match[0].length);
  return Number.isFinite(size) ? (sign || isMarked ? 0 - size : size) : undefined;
}
