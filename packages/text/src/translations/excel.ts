// The forms that need only what every spreadsheet has. Its `=` ignores case, so EXACT compares.
import type { Operand, Translation } from "@pushvm/core";
import { MONTHS } from "../months.ts";
import {
  byMarks,
  joining,
  knownLength,
  lengthOf,
  listMakers,
  MARK,
  marked,
  spaced,
  widthOf,
} from "./excel-lists.ts";
import { plainLayout } from "./numerals.ts";
import { after, type Chooser, count, numberIn, tableOf, textIn } from "./table.ts";

const REST = "32767";
/** It stands for one place in a text while that is found. */
const FLAG = "CHAR(30)";

const tidy = (code: string): string => code.replace(", 0)", ",0)").replace(" + 1", "+1");
const least0 = (n: Operand): string => tidy(count(n, "MAX"));
const placeOf = (text: string, part: string, nth: string): string =>
  `FIND(${FLAG},SUBSTITUTE(${text},${part},${FLAG},${nth}))`;
const removed = 'LEN($0)-LEN(SUBSTITUTE($0,$1,""))';
const occurrences = `(${removed})/LEN($1)`;
const lastPlace = placeOf("$0", "$1", occurrences);

/** For a form that falls back on its first argument, and so passes on that one's error alone. */
export const orWhole =
  (code: string): Chooser =>
  ([, part]) => ({ code: `IFERROR(${code},$0&"")`, lenient: part.value === undefined });

/** Counting a part's places finds the last only if they cannot overlap. */
export function neverOverlaps(operand: Operand): boolean {
  const part = textIn(operand);
  return part !== undefined && new Set(part).size === [...part].length;
}

/** As `orWhole`, with the length of a constant part worked out. */
const around =
  (code: string): Chooser =>
  (args, constant) => {
    const length = knownLength(args[1]);
    const counted = length === 1 ? code.replace(occurrences, () => removed) : code;
    return orWhole(length ? counted.replaceAll("LEN($1)", `${length}`) : code)(args, constant);
  };

const atLast =
  (code: string): Chooser =>
  (args, constant) =>
    neverOverlaps(args[1]) ? around(code)(args, constant) : undefined;

const trimmed = `TRIM(${spaced("$0")})`;
const lastLetter = `RIGHT(${trimmed},1)`;
const lastLetterPlace = placeOf("$0", lastLetter, `LEN($0)-LEN(SUBSTITUTE($0,${lastLetter},""))`);
/** TRIM itself would also close up the spaces inside. */
const trim = `IF(${trimmed}="","",MID(LEFT($0,${lastLetterPlace}),FIND(LEFT(${trimmed},1),$0),${REST}))`;

/** PROPER would start a word after a digit too, so each digit is followed by a letter for the while. */
const titleCase = `SUBSTITUTE(SUBSTITUTE(PROPER(${[..."0123456789"].reduce((inner, digit) => `SUBSTITUTE(${inner},"${digit}","${digit}ƣ")`, "$0")}),"Ƣ",""),"ƣ","")`;

const at: Chooser = ([list, index]) => {
  const [text, opening, closing] = list.args;
  if (
    list.instruction === "STRINGVECTOR.BETWEEN" &&
    index.value === 0 &&
    opening &&
    closing &&
    textIn(opening) &&
    textIn(closing)
  ) {
    const rest = `MID(${text},FIND(${opening},${text})+LEN(${opening}),${REST})`;
    return `LEFT(${rest},FIND(${closing},${rest})-1)`;
  }
  const elements = marked(list, false);
  const known = numberIn(index);
  const { text: all, mark, joined, areRuns } = elements;
  // An empty text has no first run, and FIND then fails.
  if (known === 0 && mark !== MARK)
    return `LEFT(${joined},FIND(${mark},${joined}&${mark}${areRuns ? ",2" : ""})-1)`;
  const length = lengthOf(elements);
  const from = (nth: string): string =>
    `MID(${all},${placeOf(all, mark, nth)}+${widthOf(elements)},${REST})`;
  if (known === -1) return from(length);
  const rest = from(
    known === undefined
      ? `IF(${index}<0,${length}+1+${index},${index}+1)`
      : `${known < 0 ? length : ""}${known + 1}`,
  );
  return `LEFT(${rest},FIND(${mark},${rest}&${mark})-1)`;
};

/** The first elements of a list, or the others. */
const cut = (side: "head" | "tail", kept: (length: string) => string): string => {
  const length = lengthOf(byMarks("$0"));
  const place = placeOf(`$0&${MARK}`, MARK, `MAX(0,MIN(${kept(length)},${length}))+1`);
  return side === "head" ? `LEFT($0,${place}-1)` : `MID($0,${place},${REST})`;
};

/** TEXT has the marks of the user's country, so only the usual ones are asked of it. */
const formatNumber: Chooser = ([x, pattern], constant) => {
  const layout = plainLayout(pattern);
  if (!layout?.zeros) return undefined;
  const {
    before = "",
    after: ending = "",
    group,
    zeros,
    point = ".",
    fixed = "",
    optional = "",
  } = layout;
  const decimals = fixed.length + optional.length;
  const rounded = `ROUND(${x}${`${before}${ending}`.includes("%") ? "*100" : ""},${decimals})`;
  const whole = `${group ? "#,##" : ""}${zeros}`;
  const size = before ? `ABS(${rounded})` : rounded;
  const full = `"${whole}${decimals > 0 ? "." : ""}${fixed}${optional}"`;
  let numeral = `TEXT(${size},${optional && !fixed ? `IF(${rounded}=INT(${rounded}),"${whole}",${full})` : full})`;
  if (group && group !== ",") numeral = `SUBSTITUTE(${numeral},",",${MARK})`;
  if (point !== ".") numeral = `SUBSTITUTE(${numeral},".",${constant(point)})`;
  if (group && group !== ",") numeral = `SUBSTITUTE(${numeral},${MARK},${constant(group)})`;
  const parts = [
    ...(before ? [`IF(${rounded}<0,"-","")`, constant(before)] : []),
    numeral,
    ...(ending ? [constant(ending)] : []),
  ];
  return { code: parts.join("&"), partial: false };
};

/** The instructions whose text has only characters of their arguments, in some letter case. */
const REARRANGING =
  /^STRING(?:VECTOR)?\.(?:(?:BEFORE|AFTER)(?:LAST)?(?:CHAR)?|REPLACE(?:CHAR)?|CONCAT|APPEND|TRIM|WORDS|SPLIT|AT|JOIN|(?:LOWER|UPPER)CASE)$/;

function hasNoDigit({ value, cell, instruction = "", args }: Operand): boolean {
  if (cell) return cell.hasNoDigits;
  if (value !== undefined) return typeof value !== "string" || !/\d/.test(value);
  return REARRANGING.test(instruction) && args.every(hasNoDigit);
}

const withoutDigits = [..."0123456789"].reduce(
  (inner, digit) => `SUBSTITUTE(${inner},"${digit}","")`,
  "$0",
);
const months = (names: readonly string[]): string => names.map((name) => `"${name}"`).join(",");

const forms = tableOf({
  STRING: {
    "=": "EXACT($0,$1)",
    UPPERCASE: "UPPER($0)",
    LOWERCASE: "LOWER($0)",
    CONTAINS: { code: 'OR($1="",ISNUMBER(FIND($1,$0)))', lenient: true },
    INDEXOF: { code: 'IF($1="",0,IFERROR(FIND($1,$0),0)-1)', lenient: true },
    LASTINDEXOFCHAR: { code: `IFERROR(${lastPlace},0)-1`, lenient: true },
    OCCURRENCES: occurrences,
    BEFORE: (args, constant) =>
      orWhole(textIn(args[1]) ? "LEFT($0,FIND($1,$0)-1)" : 'LEFT($0,IF($1="",0,FIND($1,$0)-1))')(
        args,
        constant,
      ),
    AFTER: around(`MID($0,FIND($1,$0)+LEN($1),${REST})`),
    BEFORELAST: atLast(`LEFT($0,${lastPlace}-1)`),
    AFTERLAST: atLast(`MID($0,${lastPlace}+LEN($1),${REST})`),
    REPLACE: "SUBSTITUTE($0,$1,$2)",
    REPLACEFIRST: "SUBSTITUTE($0,$1,$2,1)",
    REMOVE: 'SUBSTITUTE($0,$1,"")',
    LENGTH: "LEN($0)",
    ISEMPTY: '$0=""',
    FIRST: "LEFT($0,1)",
    LAST: "RIGHT($0,1)",
    GET: "MID($0,MAX(1,MIN($1+1,LEN($0))),1)",
    CONCAT: "$0&$1",
    PREPEND: "$1&$0",
    REPEAT: "IF($1<0,NA(),REPT($0,$1))",
    REST: `MID($0,2,${REST})`,
    BUTLAST: "LEFT($0,MAX(LEN($0)-1,0))",
    TAKE: ([text, n]) => `LEFT(${text},${least0(n)})`,
    DROP: ([text, n]) => `MID(${text},${tidy(after(n, "MAX"))},${REST})`,
    TAKELAST: ([text, n]) => `RIGHT(${text},${least0(n)})`,
    DROPLAST: "LEFT($0,MAX(LEN($0)-$1,0))",
    SLICE: ([text, from, to]) =>
      `MID(LEFT(${text},${least0(to)}),${tidy(after(from, "MAX"))},${REST})`,
    REMOVEPREFIX: `IF(EXACT(LEFT($0,LEN($1)),$1),MID($0,LEN($1)+1,${REST}),$0&"")`,
    REMOVESUFFIX: 'IF(EXACT(RIGHT($0,LEN($1)),$1),LEFT($0,LEN($0)-LEN($1)),$0&"")',
    PADSTART: { code: "REPT($2,MAX($1-LEN($0),0))&$0", partial: false },
    PADEND: { code: "$0&REPT($2,MAX($1-LEN($0),0))", partial: false },
    CAPITALIZE: `UPPER(LEFT($0,1))&LOWER(MID($0,2,${REST}))`,
    TITLECASE: ([text]) => (hasNoDigit(text) ? "PROPER($0)" : titleCase),
    STARTSWITH: "EXACT(LEFT($0,LEN($1)),$1)",
    ENDSWITH: "EXACT(RIGHT($0,LEN($1)),$1)",
    TRIM: ([text]) => (text.cell?.isPlain ? "TRIM($0)" : trim),
    FIXED: "IF(OR($1<0,$1>15),NA(),FIXED(ROUND($0,$1),$1,TRUE))",
    MONTHNAME: `CHOOSE($0,${months(MONTHS)})`,
    FROMINTEGER: 'TEXT($0,"0")',
    FROMFLOAT: '$0&IF($0=INT($0),".0","")',
    FROMBOOLEAN: 'IF($0,"true","false")',
    FROMCHAR: "$0",
  },
  CHAR: {
    "<": "UNICODE($0)<UNICODE($1)",
    ">": "UNICODE($0)>UNICODE($1)",
    ISDIGIT: "AND(UNICODE($0)>47,UNICODE($0)<58)",
    ISUPPERCASE: "NOT(EXACT($0,LOWER($0)))",
  },
  STRINGVECTOR: {
    ...listMakers(false),
    SPLIT: `${MARK}&SUBSTITUTE($0,$1,${MARK})`,
    LINES: `${MARK}&SUBSTITUTE(SUBSTITUTE($0,CHAR(13)&CHAR(10),CHAR(10)),CHAR(10),${MARK})`,
    LENGTH: ([list]) => lengthOf(marked(list, false)),
    AT: at,
    CONTAINS: { code: `ISNUMBER(FIND(${MARK}&$1&${MARK},$0&${MARK}))`, lenient: true },
    APPEND: `$0&${MARK}&$1`,
    CONCAT: "$0&$1",
    TAKE: cut("head", () => "$1"),
    DROP: cut("tail", () => "$1"),
    TAKELAST: cut("tail", (length) => `${length}-$1`),
    DROPLAST: cut("head", (length) => `${length}-$1`),
    JOIN: joining(false),
  },
  INTEGER: {
    FROMSTRING: `IF(OR(${withoutDigits}="",AND(LEN(${withoutDigits})=1,OR(LEFT($0,1)="-",LEFT($0,1)="+"))),VALUE($0&""),NA())`,
    FROMCHAR: "UNICODE($0)",
    FROMMONTHNAME: `IF(LEN($0)<3,NA(),(FIND(" "&LOWER($0),"${MONTHS.map((name) => ` ${name.toLowerCase()}`.padEnd(10, ".")).join("")}")+9)/10)`,
  },
  FLOAT: { FORMAT: formatNumber },
});

export const excel: Translation = { forms };
