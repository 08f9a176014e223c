// The table reader expects a file with headings and at least two columns, and parts a single one
// at its spaces. What people paste is often a bare list, or a range without its headings.
import Papa from "papaparse";
import { cutBlock } from "../sheet/clipboard.ts";
import { isEmpty, type Source } from "../sheet/sheet.ts";

const SAMPLE_ROWS = 20;

export interface Tidied {
  readonly text: string;
  /** Present where it was a guess, or the user's choice. */
  readonly hasHeadings?: boolean;
}

/** The text as a table with headings. A list gets a column for its results. */
export function tidied(text: string, source: Source): Tidied {
  const delimiter = source.isPasted ? pastedDelimiter(text) : listDelimiter(text, source.name);
  if (!delimiter) return { text };
  const rows = cutBlock(text.replace(/^[\r\n]+/, ""), delimiter);
  const width = rows.reduce((most, { length }) => Math.max(most, length), 0);
  const hasHeadings = source.hasHeadings ?? looksHeaded(rows, source);
  const given = hasHeadings ? (rows.shift() ?? []) : [];
  const names = Array.from({ length: width }, (_, at) => given[at]?.trim() || `column ${at + 1}`);
  if (width === 1) names.push(/^result$/i.test(names[0] ?? "") ? "result 2" : "result");
  const newline = text.includes("\r\n") ? "\r\n" : "\n";
  const table = [names, ...rows.map((cells) => names.map((_, at) => cells[at] ?? ""))];
  const written = Papa.unparse(table, { delimiter: width === 1 ? "," : delimiter, newline });
  return { text: written + newline, hasHeadings };
}

/** A comma in `Lovelace, Ada` or `1,200` parts nothing. JSON and Markdown are left to the reader. */
function pastedDelimiter(text: string): string | undefined {
  if (/^\s*(?:\[\s*\{|\{\s*"|\||```)/.test(text)) return undefined;
  if (text.includes("\t")) return "\t";
  const lines = firstLines(text);
  const isInEveryLine = (mark: string): boolean => lines.every((line) => line.includes(mark));
  if (isInEveryLine(";") && /;(?! )/.test(lines[0] ?? "")) return ";";
  const partsCells = /(?<!\d),(?! )|,(?![ \d])/.test(lines[0] ?? "");
  const partsNumbers = /^[\d.-]+, [\d.-]+(?:,|$)/.test(lines[1] ?? "");
  return partsCells || (partsNumbers && isInEveryLine(",")) ? "," : "\t";
}

/** For a file of one column. Only a file that is not named as CSV may have numbers between spaces. */
function listDelimiter(text: string, name: string): string | undefined {
  const lines = firstLines(text);
  const isSpaced = !/\.[ct]sv$/i.test(name) && /^[\d.\se+-]+\s[\d.e+-]+\s*$/i.test(lines[1] ?? "");
  if (isSpaced || lines.some((line) => /[\t;,|{]/.test(line))) return undefined;
  return ",";
}

/** Without what stands in quotes. */
function firstLines(text: string): string[] {
  return text
    .split(/[\r\n]+/, SAMPLE_ROWS)
    .filter((line) => !isEmpty(line))
    .map((line) => line.replace(/"[^"]*"/g, '""'));
}

/** `Ada Lovelace` and `Alan Turing` have one shape, and so have `A-17` and `B-204`. */
function shapeOf(cell: string): string {
  return cell
    .trim()
    .replace(/\p{Ll}+|\p{Lo}+/gu, "a")
    .replace(/\p{Lu}+/gu, "A")
    .replace(/\d+/g, "0");
}

function looksHeaded([first = [], ...rest]: readonly string[][], { isPasted }: Source): boolean {
  if (
    first.length > 1 &&
    first.some((cell, at) => !isEmpty(cell) && rest.every((row) => isEmpty(row[at])))
  )
    return true;
  const isLikeTheRest = (cell: string, at: number): boolean =>
    rest.slice(0, SAMPLE_ROWS).some((row) => shapeOf(row[at] ?? "") === shapeOf(cell));
  const isValue = (cell: string, at: number): boolean =>
    /[\d@]/.test(cell) && isLikeTheRest(cell, at);
  if (first.some(isValue)) return false;
  // A row of words is headings. A single one is so in a file, or if it stands out from its list.
  return (
    first.length > 1 || !isPasted || !(/[\d@,]/.test(first[0] ?? "") || first.some(isLikeTheRest))
  );
}
