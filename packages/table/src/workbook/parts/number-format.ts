import { format, getFormatInfo, isValidFormat, tokenize } from "numfmt";
import type { Kind } from "../../base/dataset.ts";

/** What a cell's number format says that its number means. */
export interface NumberFormat {
  readonly pattern: string;
  readonly kind?: Kind;
  /** For the kind `date`: it shows no day, or counts the hours past 24. */
  readonly clock?: "time" | "duration";
  /** It shows fractions of a second. */
  readonly isFine?: boolean;
}

export const GENERAL: NumberFormat = { pattern: "General" };

/** Digits that are all shown, with any punctuation between them: `00000`, `000\-00\-0000`. */
const CODE = /^(?=(?:[^0]*0){3})(?:0|\\?[ ()-]|"[ ()./-]*"|\\[./])+$/;
const CURRENCY =
  /\p{Sc}|^\s*(?:USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|INR|SEK|NOK|DKK|PLN|kr\.?|zł|Kč)\s*$/u;

export function numberFormatOf(pattern: string): NumberFormat {
  if (!isValidFormat(pattern)) return GENERAL;
  const { type, isDate, isPercent } = getFormatInfo(pattern);
  const tokens = tokenize(pattern);
  const has = (wanted: string): boolean => tokens.some((token) => token.type === wanted);
  if (isDate) {
    const clock = has("DURATION") ? "duration" : type === "time" ? "time" : undefined;
    return { pattern, kind: "date", clock, isFine: has("ZERO") };
  }
  if (isPercent) return { pattern, kind: "share" };
  // `[$€-407]` has a currency and a language, and `[$-407]` only a language.
  const isMoney = tokens.some(({ type, value }) =>
    type === "LOCALE" ? /^[^-]/.test(String(value)) : CURRENCY.test(String(value)),
  );
  return { pattern, kind: isMoney ? "money" : CODE.test(pattern) ? "code" : undefined };
}

export function formatted(value: number, { pattern }: NumberFormat): string {
  return format(pattern, value);
}
