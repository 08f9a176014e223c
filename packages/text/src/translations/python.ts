import type { Translation } from "@pushvm/core";
import { helpers } from "./python-helpers.ts";
import { type Chooser, count, mapped, numberIn, type Table, tableOf } from "./table.ts";

/** Patterns over the kinds of characters that `_runs` knows. */
const CLASSES = { DIGITS: "0+", LETTERS: "[Aaolm]+", ALPHANUMERICS: "[Aaolm0]+" };
const SHAPES = {
  NUMBERS: "(?:(?<![Aaol0])-)?0+(?:[.,]0+)*",
  CAPITALIZED: "(?<![Aaolm])A[Aaolm]*(?:['’-][Aaolm]+)*",
  CAMELWORDS: "A+(?!a)0*|A?[aom0]+",
};
const CASED = { UPPERS: "isupper", LOWERS: "islower" };

const runs = (pattern: string): string =>
  pattern === CLASSES.DIGITS ? String.raw`re.findall(r"\d+", $0)` : `_runs($0, "${pattern}")`;

const fromEnd =
  (short: (count: number) => string, general: string): Chooser =>
  ([, n]) =>
    (numberIn(n) ?? 0) > 0 ? short(numberIn(n) as number) : general;

const slices: Table = {
  "=": "$0 == $1",
  "=:not": "$0 != $1",
  LENGTH: "len($0)",
  CONTAINS: "$1 in $0",
  CONCAT: "$0 + $1",
  TAKE: ([all, n]) => `${all}[:${count(n, "max")}]`,
  DROP: ([all, n]) => `${all}[${count(n, "max")}:]`,
  TAKELAST: fromEnd((n) => `$0[-${n}:]`, "$0[max(len($0) - $1, 0):]"),
  DROPLAST: fromEnd((n) => `$0[:-${n}]`, "$0[:max(len($0) - $1, 0)]"),
  REVERSE: "$0[::-1]",
};

const forms = tableOf({
  STRING: {
    ...slices,
    ...mapped(CLASSES, "KEEP", (pattern) => `"".join(${runs(pattern)})`),
    ...mapped(CASED, "KEEP", (test) => `"".join(filter(str.${test}, $0))`),
    ":collect": '"".join($0)',
    "<": "$0 < $1",
    ">": "$0 > $1",
    UPPERCASE: "_upper($0)",
    LOWERCASE: "_lower($0)",
    INDEXOF: "$0.find($1)",
    LASTINDEXOFCHAR: "$0.rfind($1)",
    OCCURRENCES: "$0.count($1)",
    BEFORE: "_before($0, $1)",
    AFTER: "_after($0, $1)",
    BEFORELAST: "_before($0, $1, str.rfind)",
    AFTERLAST: "_after($0, $1, str.rfind)",
    REPLACE: "$0.replace($1, $2)",
    REPLACEFIRST: "$0.replace($1, $2, 1)",
    REMOVE: '$0.replace($1, "")',
    ISEMPTY: '$0 == ""',
    FIRST: "$0[0]",
    LAST: "$0[-1]",
    GET: "$0[max(0, min($1, len($0) - 1))]",
    SET: "_with_character($0, $1, $2)",
    PREPEND: "$1 + $0",
    REPEAT: "_repeat($0, $1)",
    REST: "$0[1:]",
    BUTLAST: "$0[:-1]",
    SLICE: ([text, from, to]) => `${text}[${count(from, "max")}:${count(to, "max")}]`,
    TRIM: "$0.strip()",
    TRIMCHAR: "$0.strip($1)",
    TRIMSTARTCHAR: "$0.lstrip($1)",
    TRIMENDCHAR: "$0.rstrip($1)",
    REMOVEPREFIX: "$0.removeprefix($1)",
    REMOVESUFFIX: "$0.removesuffix($1)",
    PADSTART: "$0.rjust($1, $2)",
    PADEND: "$0.ljust($1, $2)",
    "SORT*ASC": '"".join(sorted($0))',
    "SORT*DESC": '"".join(sorted($0, reverse=True))',
    CAPITALIZE: "_capitalize($0)",
    TITLECASE: "_title($0)",
    SWAPCASE: "_swap_case($0)",
    UNACCENT: "_unaccent($0)",
    STARTSWITH: "$0.startswith($1)",
    ENDSWITH: "$0.endswith($1)",
    FIXED: "_fixed($0, $1)",
    THOUSANDS: "_thousands($0, $1)",
    MONTHNAME: "_MONTHS[$0]",
    FROMINTEGER: "str($0)",
    FROMFLOAT: "_decimal_text($0)",
    FROMBOOLEAN: "str($0).lower()",
    FROMCHAR: "$0",
  },
  CHAR: {
    ISLETTER: "$0.isalpha()",
    ISDIGIT: "$0.isdecimal()",
    ISWHITESPACE: "$0.isspace()",
    ISUPPERCASE: "$0.isupper()",
    ISLOWERCASE: "$0.islower()",
    FROMINTEGER: "chr($0).encode().decode()",
  },
  STRINGVECTOR: {
    ...slices,
    ...mapped({ ...CLASSES, ...SHAPES }, "", runs),
    ...mapped(
      CASED,
      "",
      (test) => `["".join(_run) for _is, _run in itertools.groupby($0, str.${test}) if _is]`,
    ),
    WORDS: "$0.split()",
    LINES: String.raw`re.split(r"\r?\n", $0)`,
    CHARACTERS: "list($0)",
    SPLIT: "$0.split($1)",
    CHUNKS: "_chunks($0, $1)",
    BETWEEN: "_between($0, $1, $2)",
    AT: "$0[$1]",
    APPEND: "$0 + [$1]",
    "SORT*ASC": "sorted($0)",
    DISTINCT: "list(dict.fromkeys($0))",
    JOIN: "$1.join($0)",
  },
  INTEGER: {
    FROMSTRING: "_read_integer($0)",
    FROMCHAR: "ord($0)",
    FROMMONTHNAME: "_month_number($0)",
  },
  FLOAT: {
    FROMSTRING: "_read_number($0)",
    PARSE: "_number_at($0, $1, $2)",
    FORMAT: "_format_number($0, $1)",
  },
});

export const python: Translation = { forms, helpers };
