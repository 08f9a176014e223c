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
  /** The elements with marks only between them. */
  readonly joined: string;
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
function runsOf(name: string, text: string, isModern: boolean): string | undefined {
  if (name === "WORDS") return spaced(text);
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
  joined: `TRIM(${runs})`,
});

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
    return { text: `${separator}&${text}`, mark: `${separator}`, joined: `${text}` };
  }
  const runs = runsOf(name, `${text}`, isModern);
  return runs === undefined ? undefined : bySpaces(runs);
}

export function marked(list: Operand, isModern: boolean): Marked {
  return (
    ownMarks(list.instruction, list.args, isModern) ?? {
      text: `${list}`,
      mark: MARK,
      joined: `MID(${list},2,32767)`,
    }
  );
}

export const lengthOf = ({ text, mark }: Marked): string =>
  `(LEN(${text})-LEN(SUBSTITUTE(${text},${mark},"")))${mark === MARK || mark === '" "' ? "" : `/LEN(${mark})`}`;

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
