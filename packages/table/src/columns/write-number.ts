import type { CellFormat } from "./cell-format.ts";

/** As many digits as a spreadsheet shows, which hides the noise of binary arithmetic. */
const PRECISION = 15;
/** A smaller number has more zeros than anyone counts. */
const LEAST_PLAIN = 1e-15;

interface Digits {
  readonly whole: string;
  readonly fraction: string;
  /** Of ten, if the digits need one. */
  readonly power?: string;
}

export function numberWriter(format: CellFormat): (value: number) => string {
  const {
    prefix = "",
    suffix = "",
    negative,
    group,
    minDecimals = 0,
    maxDecimals,
    exponent = "e",
    powerDigits = 1,
  } = format;
  const mark = format.mark === "comma" ? "," : ".";
  const isPercent = suffix.endsWith("%");
  // Beside `$7`, half a dollar more is `$7.50`.
  const isMoney = !isPercent && prefix + suffix !== "";
  const leastShown = isMoney && maxDecimals === undefined ? Math.max(minDecimals, 2) : minDecimals;
  return (value) => {
    const { whole, fraction, power } = digitsOf(Math.abs(value) * (isPercent ? 100 : 1), format);
    const needed = fraction.length > minDecimals ? fraction.replace(/0+$/, "") : fraction;
    const decimals = needed.padEnd(needed === "" ? minDecimals : leastShown, "0");
    const number =
      (group ? whole.replace(/\B(?=(\d{3})+$)/g, () => group) : whole) +
      (decimals && mark + decimals) +
      (power === undefined
        ? ""
        : exponent + power.replace(/\d+/, (digits) => digits.padStart(powerDigits, "0")));

    if (value >= 0 || Number(whole + fraction) === 0) return prefix + number + suffix;
    if (negative === "parentheses") return `(${prefix}${number}${suffix})`;
    if (negative === "inner parentheses") return `${prefix}(${number})${suffix}`;
    return negative ? `${prefix}-${number}${suffix}` : `-${prefix}${number}${suffix}`;
  };
}

function digitsOf(size: number, { maxDecimals, exponent }: CellFormat): Digits {
  if (exponent)
    return digitsIn(size.toExponential(Math.min(maxDecimals ?? PRECISION, PRECISION - 1)));
  const scaled = size * 10 ** (maxDecimals ?? 0);
  if (maxDecimals !== undefined && scaled < 1e13) {
    // 1.005 is stored as a little less, yet people and spreadsheets round it up.
    const digits = String(Math.round(scaled * (1 + 1e-15))).padStart(maxDecimals + 1, "0");
    const point = digits.length - maxDecimals;
    return { whole: digits.slice(0, point), fraction: digits.slice(point) };
  }
  if (Number.isSafeInteger(size)) return { whole: String(size), fraction: "" };
  // An amount of trillions has its cents beyond the 15th digit.
  const shown = Number(
    size.toPrecision(size >= 1e13 && size < 2 ** 53 ? PRECISION + 1 : PRECISION),
  );
  return plainDigits(
    maxDecimals === undefined ? shown : Number(shown.toFixed(Math.min(maxDecimals, 100))),
  );
}

function plainDigits(size: number): Digits {
  const digits = digitsIn(String(size));
  const { whole, fraction, power = "" } = digits;
  if (size < LEAST_PLAIN || !power.startsWith("-")) return digits;
  return { whole: "0", fraction: "0".repeat(-power - 1) + whole + fraction };
}

function digitsIn(text: string): Digits {
  const [, whole = "", fraction = "", power] = /^(\d+)\.?(\d*)(?:e(.+))?$/.exec(text) ?? [];
  return { whole, fraction, power };
}
