import { type CellFormat, isNumeric, unitIn } from "./cell-format.ts";
import type { ColumnType } from "./column-type.ts";

/** As many digits as a spreadsheet shows, which hides the noise of binary arithmetic. */
const PRECISION = 15;

/** Writes values as the column's other cells are written. */
export function valueWriter(type: ColumnType, format: CellFormat): (value: unknown) => string {
  if (isNumeric(type)) return (value) => writeNumber(value as number, format);
  const { letters, separator, mark } = format;
  return (value) => {
    const text = type.column.write(value);
    if (letters)
      return letters === "upper"
        ? text.toUpperCase()
        : text.replace(/^./, (first) => first.toUpperCase());
    if (type.column.verbatim || !/^\[[^",]*\]$/.test(text)) return text;
    const elements = (mark === "comma" ? text.replaceAll(".", ",") : text).split(" ");
    return elements.join(separator ?? " ");
  };
}

/** A number for a JSON table: rounded alike, but with no sign or grouping. */
export function jsonNumber(value: number, format: CellFormat): string {
  const shift = unitIn(format) === "%" ? 2 : 0;
  const [minDecimals, maxDecimals] = [format.minDecimals, format.maxDecimals].map((count) =>
    count === undefined ? count : count + shift,
  );
  return writeNumber(value, { minDecimals, maxDecimals, exponent: format.exponent });
}

function writeNumber(value: number, format: CellFormat): string {
  const { prefix = "", suffix = "", negative, group, mark, minDecimals = 0, maxDecimals } = format;
  const isPercent = suffix.endsWith("%");
  const [digits = "", power] = digitsOf(Math.abs(value) * (isPercent ? 100 : 1), format).split("e");
  const [whole = "", exact = ""] = digits.split(".");
  let fraction = exact.length > minDecimals ? exact.replace(/0+$/, "") : exact;
  // Beside `$7`, half a dollar more is `$7.50`.
  const isCents = fraction !== "" && maxDecimals === undefined && !isPercent && (prefix || suffix);
  fraction = fraction.padEnd(isCents ? Math.max(minDecimals, 2) : minDecimals, "0");
  const number =
    (group ? whole.replace(/\B(?=(\d{3})+$)/g, () => group) : whole) +
    (fraction && (mark === "comma" ? "," : ".") + fraction) +
    (power === undefined ? "" : (format.exponent ?? "e") + power);

  if (value >= 0 || Number(digits) === 0) return prefix + number + suffix;
  if (negative === "parentheses") return `(${prefix}${number}${suffix})`;
  if (negative === "inner parentheses") return `${prefix}(${number})${suffix}`;
  return negative ? `${prefix}-${number}${suffix}` : `-${prefix}${number}${suffix}`;
}

function digitsOf(size: number, { maxDecimals, exponent }: CellFormat): string {
  if (exponent) return size.toExponential(Math.min(maxDecimals ?? PRECISION, PRECISION - 1));
  const scaled = size * 10 ** (maxDecimals ?? 0);
  if (maxDecimals === undefined || scaled >= 1e13) {
    if (Number.isSafeInteger(size)) return String(size);
    const shown = Number(size.toPrecision(PRECISION));
    return maxDecimals === undefined || shown >= 1e21
      ? String(shown)
      : String(Number(shown.toFixed(Math.min(maxDecimals, 100))));
  }
  // 1.005 is stored as a little less, yet people and spreadsheets round it up.
  const digits = String(Math.round(scaled * (1 + 1e-15))).padStart(maxDecimals + 1, "0");
  const point = digits.length - maxDecimals;
  return `${digits.slice(0, point)}.${digits.slice(point)}`;
}
