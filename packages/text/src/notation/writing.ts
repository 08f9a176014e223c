// The functions that exported code may need to change, write and read strings, as source text.
import { MONTHS } from "../months.ts";

export const UPPER = `function upper(text: string): string {
  if (text.toUpperCase().length === text.length) return text.toUpperCase();
  // A letter whose capital is several letters, such as ß, stays as it is.
  return [...text].map((each) => (each.toUpperCase().length > each.length ? each : each.toUpperCase())).join("");
}`;

export const LOWER = `function lower(text: string): string {
  // İ has no small letter of its own, and Σ becomes σ wherever it stands.
  return text.replace(/[^İΣ]+|Σ/g, (part) => part.toLowerCase());
}`;

export const CAPITALIZE = `function capitalize(text: string): string {
  const [first = ""] = text;
  return upper(first) + lower(text.slice(first.length));
}`;

export const TITLE: string = String.raw`function title(text: string): string {
  return text.replace(/[\p{L}\p{M}\p{Nd}]+.?|./gsu, (word) => capitalize(word));
}`;

export const SWAP_CASE: string = String.raw`function swapCase(text: string): string {
  return text.replace(/(\p{Uppercase}+)|\P{Uppercase}+/gu, (run, capitals) => (capitals ? lower(run) : upper(run)));
}`;

export const UNACCENT: string = String.raw`function unaccent(text: string): string {
  return text.replace(/[^ -~]/gu, (character) => {
    const parts = character.normalize("NFD");
    const bare = parts.replace(/[\u0300-\u036f]/g, "");
    return bare === parts ? character : bare;
  });
}`;

export const COMPARE = `function compareText(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}`;

export const SET = `function withCharacter(text: string, character: string, index: number): string {
  const characters = [...text];
  characters[Math.max(0, Math.min(index, characters.length - 1))] = character;
  return characters.join("");
}`;

export const REPEAT = `function repeatText(text: string, count: number): string | undefined {
  return count < 0 || [...text].length * count > $maxStringLength ? undefined : text.repeat(count);
}`;

const pad = (name: string, padded: string): string =>
  `function ${name}(text: string, width: number, filler: string): string | undefined {
  const missing = width - [...text].length;
  if (missing <= 0) return text;
  return width > $maxStringLength ? undefined : ${padded};
}`;

export const PAD_START: string = pad("padStart", "filler.repeat(missing) + text");
export const PAD_END: string = pad("padEnd", "text + filler.repeat(missing)");

export const FIXED = `function fixed(x: number, decimals: number): string | undefined {
  if (decimals < 0 || decimals > 15 || Math.abs(x) >= 1e21) return undefined;
  // The numeral is rounded, not the binary number, so that 1.005 becomes 1.01.
  const [digits, exponent] = Math.abs(x).toExponential().split("e");
  const scaled = Number(digits + "e" + (Number(exponent) + decimals));
  const rounded = scaled < 1e15 ? Number(Math.round(scaled) + "e-" + decimals) : Math.abs(x);
  return (x < 0 && rounded > 0 ? "-" : "") + rounded.toFixed(decimals);
}`;

export const THOUSANDS: string = String.raw`function thousands(text: string, separator: string): string {
  return text.replace(/\d+/, (digits) => digits.split(/(?=(?:...)+$)/).join(separator));
}`;

export const FLOAT_TEXT = `function decimalText(x: number): string {
  return /[.e]/.test(String(x)) ? String(x) : String(x) + ".0";
}`;

export const READ_INTEGER: string = String.raw`function readInteger(text: string): number | undefined {
  return /^[+-]?\d+$/.test(text) ? Number(text) : undefined;
}`;

export const READ_FLOAT: string = String.raw`function readNumber(text: string): number | undefined {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : undefined;
}`;

export const CHARACTER = `function character(code: number): string | undefined {
  const isCharacter = code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return isCharacter ? String.fromCodePoint(code) : undefined;
}`;

export const MONTH_NAME: string = `function monthName(month: number): string | undefined {
  return "${MONTHS.join(" ")}".split(" ")[month - 1];
}`;

export const MONTH_NUMBER = `function monthNumber(name: string): number | undefined {
  for (let month = 1; month <= 12 && name.length >= 3; month++) {
    if (monthName(month)?.toLowerCase().startsWith(name.toLowerCase())) return month;
  }
  return undefined;
}`;
