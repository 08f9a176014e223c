import type { Context, Match } from "../context/context.ts";
import { quoted, valueText } from "./values.ts";

/** The words that cannot name a column without backticks. */
export const KEYWORDS: ReadonlySet<string> = new Set(
  "if then else case when and or not div mod let in where by pi true false".split(" "),
);

export const WORD: RegExp = /[\p{L}_][\p{L}\p{M}\p{N}_]*/u;

/** A column's heading, in backticks unless it is one word. */
export function headingText(heading: string): string {
  if (WORD.exec(heading)?.[0] === heading && !KEYWORDS.has(heading)) return heading;
  return `\`${quoted(heading).slice(1, -1).replaceAll('\\"', '"').replaceAll("`", "\\`")}\``;
}

/** A context as a formula writes it: `total(sales by region)`. */
export function contextText(context: Context): string {
  const written = (first: string, constant: unknown): string =>
    `${context.kind}(${first}${constant === undefined ? "" : `, ${valueText(constant).text}`})`;
  if (context.kind === "lookup") {
    const { table, keys, band } = context;
    const cell = (column: string): string => `${headingText(table)}.${headingText(column)}`;
    const test = ({ column, key }: Match, operator: string): string =>
      `${cell(column)} ${operator} ${headingText(key)}`;
    const tests = [...keys.map((key) => test(key, "==")), ...(band ? [test(band, "<=")] : [])];
    return written(`${cell(context.column)}, ${tests.join(" and ")}`, context.default);
  }
  const words = [
    ...("of" in context ? [headingText(context.of)] : []),
    ...(context.by === undefined ? [] : ["by", headingText(context.by)]),
  ];
  return written(words.join(" "), context.kind === "previous" ? context.start : undefined);
}
