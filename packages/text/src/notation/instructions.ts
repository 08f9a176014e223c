// How each instruction is written in a formula and in exported code.
import type { Instruction, Notation } from "@pushvm/core";
import { CLASSES, SHAPES } from "../classes.ts";
import * as cut from "./cutting.ts";
import * as write from "./writing.ts";

type Notations = Record<string, Notation>;

const written = (formula: string, code: string = formula, ...helpers: string[]): Notation => ({
  formula,
  code,
  helpers,
});
/** The code calls the first helper on the arguments in push order. */
function helped(formula: string, helper: string, ...others: string[]): Notation {
  const name = helper.slice("function ".length, helper.indexOf("("));
  const args = [...new Set(formula.match(/\$\d/g))].sort();
  return written(formula, `${name}(${args.join(", ")})`, helper, ...others);
}
const partial = (notation: Notation): Notation => ({ ...notation, partial: true });
const also = (alias: string, notation: Notation): Notation => ({ ...notation, aliases: [alias] });
const unlessEmpty = (argument: number, notation: Notation): Notation => ({
  ...notation,
  declinesOn: [argument, ""],
});
const CASES = [write.UPPER, write.LOWER];

const ordered = (): Notations => ({
  "<": written("$0 < $1", "compareText($0, $1) < 0", write.COMPARE),
  ">": written("$0 > $1", "compareText($0, $1) > 0", write.COMPARE),
  UPPERCASE: helped("upper($0)", write.UPPER),
  LOWERCASE: helped("lower($0)", write.LOWER),
});

/** Those that take a string, and have a twin that takes a character, which is never empty. */
function withParts(suffix: "" | "CHAR"): Notations {
  const guarded = (notation: Notation): Notation => (suffix ? notation : unlessEmpty(1, notation));
  const notations = {
    CONTAINS: written("contains($0, $1)", "$0.includes($1)"),
    INDEXOF: helped("indexOf($0, $1)", cut.INDEX_OF),
    OCCURRENCES: guarded(written("count($0, $1)", "$0.split($1).length - 1")),
    BEFORE: helped("before($0, $1)", cut.BEFORE),
    AFTER: helped("after($0, $1)", cut.AFTER),
    BEFORELAST: helped("beforeLast($0, $1)", cut.BEFORE_LAST),
    AFTERLAST: helped("afterLast($0, $1)", cut.AFTER_LAST),
    REPLACE: guarded(written("replace($0, $1, $2)", "$0.split($1).join($2)")),
    REPLACEFIRST: guarded(written("replaceFirst($0, $1, $2)", "$0.replace($1, () => $2)")),
    REMOVE: guarded(written("remove($0, $1)", '$0.split($1).join("")')),
  };
  return Object.fromEntries(Object.entries(notations).map(([name, each]) => [name + suffix, each]));
}

/** DIGITS is `Digits` in a formula's names. */
const titled = (name: string): string => name.charAt(0) + name.slice(1).toLowerCase();

const ofStrings = (): Notations => ({
  ...ordered(),
  ...withParts(""),
  ...withParts("CHAR"),
  ...Object.fromEntries(
    CLASSES.map(([name, , pattern]) => [
      `KEEP${name}`,
      written(`keep${titled(name)}($0)`, `runs($0, ${pattern}).join("")`, cut.RUNS),
    ]),
  ),
  EMPTY: written('""'),
  LENGTH: also("len($0)", written("length($0)", "[...$0].length")),
  ISEMPTY: written("isEmpty($0)", "$0.length === 0"),
  FIRST: unlessEmpty(0, written("first($0)", "[...$0][0]")),
  LAST: unlessEmpty(0, written("last($0)", "[...$0].reverse()[0]")),
  GET: unlessEmpty(0, helped("at($0, $1)", cut.GET)),
  SET: unlessEmpty(0, helped("set($0, $2, $1)", write.SET)),
  APPEND: written("$0 + $1"),
  PREPEND: written("$1 + $0"),
  CONCAT: written("$0 + $1"),
  REPEAT: partial(helped("repeat($0, $1)", write.REPEAT)),
  REST: written("drop($0, 1)", "withoutFirst($0, 1)", cut.DROP),
  BUTLAST: written("dropLast($0, 1)", "withoutLast($0, 1)", cut.DROP_LAST),
  TAKE: also("left($0, $1)", helped("take($0, $1)", cut.TAKE)),
  DROP: helped("drop($0, $1)", cut.DROP),
  TAKELAST: also("right($0, $1)", helped("takeLast($0, $1)", cut.TAKE_LAST)),
  DROPLAST: helped("dropLast($0, $1)", cut.DROP_LAST),
  SLICE: helped("slice($0, $1, $2)", cut.SLICE),
  TRIM: helped("trim($0)", cut.TRIM),
  TRIMCHAR: written("trim($0, $1)", "trimEnd(trimStart($0, $1), $1)", cut.TRIM_START, cut.TRIM_END),
  TRIMSTARTCHAR: helped("trimStart($0, $1)", cut.TRIM_START),
  TRIMENDCHAR: helped("trimEnd($0, $1)", cut.TRIM_END),
  REMOVEPREFIX: helped("removePrefix($0, $1)", cut.REMOVE_PREFIX),
  REMOVESUFFIX: helped("removeSuffix($0, $1)", cut.REMOVE_SUFFIX),
  PADSTART: partial(helped("padStart($0, $1, $2)", write.PAD_START)),
  PADEND: partial(helped("padEnd($0, $1, $2)", write.PAD_END)),
  REVERSE: written("reverse($0)", '[...$0].reverse().join("")'),
  "SORT*ASC": written("sort($0)", '[...$0].sort(compareText).join("")', write.COMPARE),
  "SORT*DESC": written(
    "sortDescending($0)",
    '[...$0].sort(compareText).reverse().join("")',
    write.COMPARE,
  ),
  CAPITALIZE: helped("capitalize($0)", write.CAPITALIZE, ...CASES),
  TITLECASE: also("proper($0)", helped("title($0)", write.TITLE, write.CAPITALIZE, ...CASES)),
  SWAPCASE: helped("swapCase($0)", write.SWAP_CASE, ...CASES),
  UNACCENT: helped("unaccent($0)", write.UNACCENT),
  STARTSWITH: written("startsWith($0, $1)", "$0.startsWith($1)"),
  ENDSWITH: written("endsWith($0, $1)", "$0.endsWith($1)"),
  LASTINDEXOFCHAR: helped("lastIndexOf($0, $1)", cut.LAST_INDEX_OF),
  FIXED: partial(helped("fixed($0, $1)", write.FIXED)),
  THOUSANDS: helped("thousands($0, $1)", write.THOUSANDS),
  MONTHNAME: partial(helped("monthName($0)", write.MONTH_NAME)),
  FROMINTEGER: { ...written("text($0)", "String($0)"), wide: true },
  FROMFLOAT: also("text($0)", helped("decimalText($0)", write.FLOAT_TEXT)),
  FROMBOOLEAN: written("text($0)", "String($0)"),
  FROMCHAR: written("$0"),
});

const ofCharacters = (): Notations => ({
  ...ordered(),
  ISLETTER: written("isLetter($0)", String.raw`/\p{L}/u.test($0)`),
  ISDIGIT: written("isDigit($0)", String.raw`/\p{Nd}/u.test($0)`),
  ISWHITESPACE: written("isSpace($0)", String.raw`/\p{White_Space}/u.test($0)`),
  ISUPPERCASE: written("isUpper($0)", String.raw`/\p{Uppercase}/u.test($0)`),
  ISLOWERCASE: written("isLower($0)", String.raw`/\p{Lowercase}/u.test($0)`),
  FROMINTEGER: partial(helped("character($0)", write.CHARACTER)),
});

const ofLists = (): Notations => ({
  ...Object.fromEntries(
    [...CLASSES, ...SHAPES].map(([name, , pattern]) => [
      name,
      written(
        `${name.toLowerCase().replace("words", "Words")}($0)`,
        `runs($0, ${pattern})`,
        cut.RUNS,
      ),
    ]),
  ),
  WORDS: helped("words($0)", cut.WORDS),
  LINES: written("lines($0)", String.raw`$0.split(/\r?\n/)`),
  CHARACTERS: written("characters($0)", "[...$0]"),
  SPLIT: unlessEmpty(1, written("split($0, $1)", "$0.split($1)")),
  CHUNKS: partial(helped("chunks($0, $1)", cut.CHUNKS)),
  BETWEEN: partial(helped("between($0, $1, $2)", cut.BETWEEN)),
  EMPTY: written("[]"),
  LENGTH: written("length($0)", "$0.length"),
  AT: partial(helped("$0[$1]", cut.STRING_AT)),
  CONTAINS: written("contains($0, $1)", "$0.includes($1)"),
  APPEND: written("append($0, $1)", "[...$0, $1]"),
  CONCAT: written("concat($0, $1)", "[...$0, ...$1]"),
  TAKE: written("take($0, $1)", "$0.slice(0, Math.max($1, 0))"),
  DROP: written("drop($0, $1)", "$0.slice(Math.max($1, 0))"),
  TAKELAST: helped("takeLast($0, $1)", cut.LAST_STRINGS),
  DROPLAST: helped("dropLast($0, $1)", cut.WITHOUT_LAST_STRINGS),
  REVERSE: written("reverse($0)", "[...$0].reverse()"),
  "SORT*ASC": written("sort($0)", "[...$0].sort(compareText)", write.COMPARE),
  DISTINCT: written("distinct($0)", "[...new Set($0)]"),
  JOIN: written("join($0, $1)", "$0.join($1)"),
});

const NOTATIONS: Record<string, Notations> = {
  STRING: ofStrings(),
  CHAR: ofCharacters(),
  STRINGVECTOR: ofLists(),
  INTEGER: {
    FROMSTRING: { ...partial(helped("integer($0)", write.READ_INTEGER)), overflows: true },
    FROMCHAR: written("codePoint($0)", "Number($0.codePointAt(0))"),
    FROMMONTHNAME: partial(helped("monthNumber($0)", write.MONTH_NUMBER, write.MONTH_NAME)),
  },
  FLOAT: { FROMSTRING: { ...partial(helped("number($0)", write.READ_FLOAT)), overflows: true } },
};

export function withNotation(instruction: Instruction): Instruction {
  const [stack = "", operation = ""] = instruction.name.split(".");
  const notation = NOTATIONS[stack]?.[operation];
  return notation ? { ...instruction, notation } : instruction;
}
