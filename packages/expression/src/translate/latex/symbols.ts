// Headings, numbers and texts as LaTeX.
import { Binds, type Text, tight } from "../../print/template.ts";
import { valueText } from "../../print/values.ts";

const GREEK =
  /^(?:alpha|beta|[gG]amma|[dD]elta|epsilon|zeta|eta|[tT]heta|iota|kappa|[lL]ambda|mu|nu|[xX]i|rho|[sS]igma|tau|upsilon|[pP]hi|chi|[pP]si|[oO]mega)$/;

const SPELLED: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
};

export function words(text: string): string {
  const plain = text.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, " ");
  return `\\text{${plain.replace(/[\\^~{}$&#%_]/g, (mark) => SPELLED[mark] ?? `\\${mark}`)}}`;
}

/** A letter is a variable, `m_0` and `x1` have a subscript, and any other heading is upright text. */
export function symbol(heading: string): string {
  const [, stem = "", index] =
    /^([A-Za-z]+?)(?:_([A-Za-z\d]+)|(\d+))?$/.exec(heading)?.filter(Boolean) ?? [];
  if (stem.length !== 1 && !GREEK.test(stem)) return words(heading);
  const below =
    index && (/^(?:\d+|.)$/.test(index) ? index : GREEK.test(index) ? `\\${index}` : words(index));
  return `${stem.length === 1 ? "" : "\\"}${stem}${below ? `_{${below}}` : ""}`;
}

export function constant(value: unknown): Text | undefined {
  if (value === Math.PI) return tight("\\pi");
  if (typeof value === "string" || typeof value === "boolean") return tight(words(String(value)));
  if (typeof value !== "number") return undefined;
  const numeral = valueText(value);
  const [mantissa, power] = numeral.text.split("e");
  if (power === undefined) return numeral;
  return {
    text: `${mantissa === "1" ? "" : `${mantissa} \\times `}10^{${power}}`,
    binds: Binds.Product,
  };
}
