import { numeral, type Text, tight } from "./template.ts";

/** Characters that do not show, or that would end a line or turn its text around. */
const HIDDEN = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}\ufeff]/gu;

export function escapeHidden(text: string): string {
  return text.replace(HIDDEN, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function quoted(text: string): string {
  return escapeHidden(JSON.stringify(text));
}

function numberText(number: number): string {
  const plain = String(number);
  const exponential = number.toExponential().replace("e+", "e");
  return /0000000$|^-?0\.0000|e/.test(plain) && number !== 0 ? exponential : plain;
}

/** A plain value as JavaScript, which also suits a formula. */
export function valueText(value: unknown): Text {
  if (typeof value === "number") return numeral(numberText(value));
  if (typeof value === "string") return tight(quoted(value));
  if (Array.isArray(value))
    return tight(`[${value.map((each) => valueText(each).text).join(", ")}]`);
  if (typeof value !== "object" || value === null) return tight(String(value));
  const members = Object.entries(value).map(
    ([key, each]) => `${keyText(key)}: ${valueText(each).text}`,
  );
  return tight(`({ ${members.join(", ")} })`);
}

/** A key in an object literal, where a plain `__proto__` would set the prototype. */
export function keyText(key: string): string {
  if (key === "__proto__") return `[${quoted(key)}]`;
  return /^[A-Za-z_]\w*$/.test(key) ? key : quoted(key);
}
