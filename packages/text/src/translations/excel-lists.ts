// A cell holds no list, so a list is text in which a mark comes before each element. Most lists have a
// mark of their own, such as the space between words, and are then never converted.
import type { Operand } from "@pushvm/core";
import { LETTERS } from "./alphabets.ts";
import { type Chooser, textIn } from "./table.ts";

export const MARK = "CHAR(31)";

export interface Marked {
  /** The elements, each after a mark. Something else may come before the first mark. */
  readonly text: string;
  readonly mark: string;
  /** The mark's length, where every spreadsheet counts it alike. */
  readonly width?: number;
  /** The elements with marks only between them. */
  readonly joined: string;
  /** No element is empty, and so an empty `joined` has none. */
  readonly areRuns?: boolean;
}

/** The text with its tabs, line breaks and no-break spaces as spaces. */
export const spaced = (text: string): string =>
  ["CHAR(9)", "CHAR(10)", "CHAR(13)", "UNICHAR(160)"].reduce(
    (inner, space) => `SUBSTITUTE(${inner},${space}," ")`,
    text,
  );

export const CLASSES: Readonly<Record<string, string>> = {
  DIGITS: "0-9",
  LETTERS,
  ALPHANUMERICS: `0-9${LETTERS}`,
};

/** Puts each character through `change`, which knows it as `letter`. */
export const rewritten = (text: string, change: string): string =>
  `IF(${text}="","",REDUCE("",SEQUENCE(LEN(${text})),LAMBDA(done,place,LET(letter,MID(${text},place,1),done&${change}))))`;

export const CASED: Readonly<Record<string, string>> = {
  UPPERS: "NOT(EXACT(letter,LOWER(letter)))",
  LOWERS: 'OR(NOT(EXACT(letter,UPPER(letter))),ISNUMBER(FIND(letter,"ßªº")))',
};

/** Only what the one group of the pattern matches, with spaces between. */
export const matchesOf = (text: string, pattern: string): string =>
  `REGEXREPLACE(${text},"(?s).*?${pattern}|.+"," $1")`;

/** The runs of a text with spaces between them, by the instruction that gives them. */
function runsOf(name: string, operand: Operand | undefined, isModern: boolean): string | undefined {
  const text = `${operand}`;
  if (name === "WORDS") return operand?.cell?.isPlain ? text : spaced(text);
  if (!isModern) return undefined;
  if (CLASSES[name]) return `REGEXREPLACE(${text},"[^${CLASSES[name]}]+"," ")`;
  if (CASED[name]) return rewritten(text, `IF(${CASED[name]},letter," ")`);
  if (name !== "NUMBERS") return undefined;
  return matchesOf(`REGEXREPLACE(${text},"([0-9${LETTERS}])-","$1 ")`, "(-?[0-9]+(?:[.,][0-9]+)*)");
}

/** TRIM drops a space at the start, so a word is put before it. */
export const bySpaces = (runs: string): Marked => ({
  text: `TRIM(". "&${runs})`,
  mark: '" "',
  width: 1,
  joined: `TRIM(${runs})`,
  areRuns: true,
});

export const byMarks = (text: string): Marked => ({
  text,
  mark: MARK,
  width: 1,
  joined: `MID(${text},2,32767)`,
});

/** Spreadsheets differ on the length of an emoji. */
export function knownLength(operand: Operand): number | undefined {
  const text = textIn(operand);
  return text && text.length === [...text].length ? text.length : undefined;
}

/** Whether two places of a separator can never overlap, so that it is found alike from either end. */
const isDistinct = (separator: string): boolean =>
  [...separator].every((_, at) => at === 0 || !separator.startsWith(separator.slice(at)));

/** The list that an instruction makes of a text, if it has a mark of its own. */
export function ownMarks(
  instruction: string | undefined,
  [text, separator]: readonly Operand[],
  isModern: boolean,
): Marked | undefined {
  const name = instruction?.startsWith("STRINGVECTOR.")
    ? instruction.slice("STRINGVECTOR.".length)
    : "";
  if (name === "SPLIT" && separator && isDistinct(textIn(separator) ?? "--")) {
    const mark = `${separator}`;
    return { text: `${mark}&${text}`, mark, width: knownLength(separator), joined: `${text}` };
  }
  const runs = runsOf(name, text, isModern);
  return runs === undefined ? undefined : bySpaces(runs);
}

export function marked(list: Operand, isModern: boolean): Marked {
  return ownMarks(list.instruction, list.args, isModern) ?? byMarks(`${list}`);
}

export const widthOf = ({ mark, width }: Marked): string => `${width ?? `LEN(${mark})`}`;

export function lengthOf(list: Marked): string {
  const marks = `(LEN(${list.text})-LEN(SUBSTITUTE(${list.text},${list.mark},"")))`;
  return list.width === 1 ? marks : `${marks}/${widthOf(list)}`;
}

/** The forms of the instructions whose lists have marks of their own, for where such a list is handed on. */
export function listMakers(isModern: boolean): Record<string, Chooser> {
  const names = ["WORDS", "NUMBERS", ...Object.keys(CLASSES), ...Object.keys(CASED)];
  const maker =
    (name: string): Chooser =>
    (args) => {
      const own = ownMarks(`STRINGVECTOR.${name}`, args, isModern);
      return own && `MID(SUBSTITUTE(${own.text}," ",${MARK}),2,32767)`;
    };
  return Object.fromEntries(names.map((name) => [name, maker(name)]));
}

export const joining =
  (isModern: boolean): Chooser =>
  ([list, separator]) => {
    const { joined, mark } = marked(list, isModern);
    return mark === '" "' && separator.value === " "
      ? joined
      : `SUBSTITUTE(${joined},${mark},${separator})`;
  };
