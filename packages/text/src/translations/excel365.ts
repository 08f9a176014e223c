// The forms that need Excel 365, or are much shorter with it.
import type { Operand, Translation } from "@pushvm/core";
import { changesBy, LETTERS, unaccented } from "./alphabets.ts";
import { neverOverlaps, orWhole } from "./excel.ts";
import {
  byMarks,
  bySpaces,
  CASED,
  CLASSES,
  joining,
  lengthOf,
  listMakers,
  MARK,
  type Marked,
  marked,
  matchesOf,
  rewritten,
} from "./excel-lists.ts";
import { numeralPatterns, plainLayout } from "./numerals.ts";
import { betweenPattern } from "./sql.ts";
import { type Chooser, escaped, mapped, numberIn, tableOf, textIn } from "./table.ts";

const SPACES = "\\s\u00a0\u2000-\u200a\u202f\u3000";
/** The end of the blocks whose accented letters fit in a formula: Latin, Greek and Cyrillic. */
const LAST_ACCENTED = 0x4ff;

function elementAt({ text: elements, mark }: Marked, index: Operand): string {
  const known = numberIn(index);
  // Searching from the end, IronCalc misses a mark at the very start.
  const text = (known ?? -1) >= 0 || mark === '" "' ? elements : `CHAR(30)&${elements}`;
  if (known === -1) return `TEXTAFTER(${text},${mark},-1)`;
  const nth = known === undefined ? `${index}+IF(${index}<0,0,1)` : known < 0 ? known : known + 1;
  return `TEXTBEFORE(TEXTAFTER(${text},${mark},${nth})&${mark},${mark})`;
}

const at: Chooser = ([list, index]) => {
  const [text, opening, closing] = list.args;
  const isFirstBetween =
    list.instruction === "STRINGVECTOR.BETWEEN" &&
    index.value === 0 &&
    [opening, closing].every((each) => each && textIn(each));
  return isFirstBetween
    ? `TEXTBEFORE(TEXTAFTER(${text},${opening}),${closing})`
    : elementAt(marked(list, true), index);
};

const around =
  (code: string, isLeftOut: (part: Operand) => boolean = () => false): Chooser =>
  (args, constant) =>
    textIn(args[1]) && !isLeftOut(args[1]) ? orWhole(code)(args, constant) : undefined;

const trimming =
  (pattern: (character: string) => string): Chooser =>
  ([text, character], constant) => {
    const known = textIn(character);
    return known && `REGEXREPLACE(${text},${constant(pattern(escaped(known)))},"")`;
  };

/** The text gets an end that no match takes, so that there is always one mark to drop. */
const between: Chooser = ([text, opening, closing], constant) => {
  const pattern = betweenPattern(opening, closing);
  const all = `REGEXREPLACE(${text}&${MARK},${constant(`(?s).*?${pattern}|.+`)},${MARK}&"$1")`;
  return pattern && { code: `LET(parts,${all},LEFT(parts,LEN(parts)-1))`, partial: false };
};

const numberAt: Chooser = ([text, index, pattern], constant) => {
  const layout = plainLayout(pattern);
  if (!layout || /[\s"]/.test(layout.group ?? "")) return undefined;
  const { strays, numeral, marks } = numeralPatterns(layout, {
    letters: LETTERS,
    currencies: "$¢-¥₠-₿",
    wordEnd: "\\b",
  });
  const found = elementAt(
    bySpaces(matchesOf(`REGEXREPLACE(${text},${constant(strays)},"$1$2$3 ")`, numeral)),
    index,
  );
  return `NUMBERVALUE(REGEXREPLACE(SUBSTITUTE(${found},"−","-"),${constant(marks)},""),"${layout.point ?? "."}","'")`;
};

const unaccent: Chooser = ([text], constant) => {
  const { from, to } = changesBy((each) => unaccented(each) || each, LAST_ACCENTED);
  const bare = rewritten(
    `${text}`,
    `IFERROR(MID(${constant(to)},FIND(letter,${constant(from)}),1),letter)`,
  );
  return `REGEXREPLACE(${bare},"["&UNICHAR(768)&"-"&UNICHAR(879)&"]","")`;
};

const elements = `MAP(SEQUENCE(${lengthOf(byMarks("$0"))}),LAMBDA(place,TEXTBEFORE(TEXTAFTER($0,${MARK},place)&${MARK},${MARK})))`;
const gathered = (step: string): string =>
  `IF($0="","",REDUCE("",${elements},LAMBDA(done,each,${step})))`;
/** The code of the first character in which two texts differ, in the first less that in the second. */
const order = `REDUCE(0,SEQUENCE(LEN($0)+1),LAMBDA(gap,place,IF(gap=0,UNICODE(MID($0,place,1)&CHAR(1))-UNICODE(MID($1,place,1)&CHAR(1)),gap)))`;

const forms = tableOf({
  STRING: {
    ...mapped(CLASSES, "KEEP", (members) => `REGEXREPLACE($0,"[^${members}]","")`),
    ...mapped(CASED, "KEEP", (test) => rewritten("$0", `IF(${test},letter,"")`)),
    ":elements": "MAP(SEQUENCE(LEN($0)),LAMBDA(place,MID($0,place,1)))",
    ":collect": `SUBSTITUTE($0,${MARK},"")`,
    "<": `${order}<0`,
    ">": `${order}>0`,
    BEFORE: around("TEXTBEFORE($0,$1)"),
    AFTER: around("TEXTAFTER($0,$1)"),
    BEFORELAST: around("TEXTBEFORE($0,$1,-1)", neverOverlaps),
    AFTERLAST: around("TEXTAFTER($0,$1,-1)", neverOverlaps),
    TRIM: `REGEXREPLACE($0,"^[${SPACES}]+|[${SPACES}]+$","")`,
    TRIMCHAR: trimming((each) => `^${each}+|${each}+$`),
    TRIMSTARTCHAR: trimming((each) => `^${each}+`),
    TRIMENDCHAR: trimming((each) => `${each}+$`),
    REVERSE: 'IF($0="","",REDUCE("",SEQUENCE(LEN($0)),LAMBDA(done,place,MID($0,place,1)&done)))',
    SWAPCASE: rewritten("$0", `IF(${CASED.UPPERS},LOWER(letter),UPPER(letter))`),
    TITLECASE: String.raw`REGEXREPLACE(PROPER(REGEXREPLACE($0,"(\d)","$1"&CHAR(31)&"x")),CHAR(31)&".","")`,
    UNACCENT: unaccent,
    THOUSANDS: `REDUCE($0&"",SEQUENCE(LEN($0)/3+1),LAMBDA(done,place,LET(digits,IFERROR(REGEXEXTRACT(done,"^[^0-9]*[0-9]{4,}"),""),IF(digits="",done,LEFT(digits,LEN(digits)-3)&$1&MID(done,LEN(digits)-2,32767)))))`,
  },
  CHAR: {
    ISLETTER: `REGEXTEST($0,"[${LETTERS}]")`,
    ISWHITESPACE: `REGEXTEST($0,"[${SPACES}]")`,
    ISLOWERCASE: `LET(letter,$0,${CASED.LOWERS})`,
  },
  STRINGVECTOR: {
    ...listMakers(true),
    ":elements": elements,
    CHARACTERS: `REGEXREPLACE($0,"(?s)(.)",${MARK}&"$1")`,
    CHUNKS: ([, size]) =>
      (numberIn(size) ?? 0) > 0
        ? { code: `REGEXREPLACE($0,"(?s)(.{1,${size.value}})",${MARK}&"$1")`, partial: false }
        : undefined,
    BETWEEN: between,
    LENGTH: ([list]) => lengthOf(marked(list, true)),
    AT: at,
    REVERSE: gathered(`${MARK}&each&done`),
    DISTINCT: gathered(
      `IF(ISNUMBER(FIND(${MARK}&each&${MARK},done&${MARK})),done,done&${MARK}&each)`,
    ),
    JOIN: joining(true),
  },
  FLOAT: {
    FROMSTRING: String.raw`NUMBERVALUE(REGEXEXTRACT($0,"^[+-]?(?:\d+\.?\d*|\.\d+)(?:[Ee][+-]?\d+)?$"),".",",")`,
    PARSE: numberAt,
  },
});

export const excel365: Translation = { forms };
