// Letters and their cases are those of the collation pg_c_utf8, whatever the database's own.
import type { Form, Translation } from "@pushvm/core";
import { numeralPatterns, plainLayout } from "./numerals.ts";
import { betweenPattern, counting, placeIn, when, withFunctions } from "./sql.ts";
import {
  type Chooser,
  count,
  lenient,
  mapped,
  numberIn,
  preferring,
  tableOf,
  textIn,
} from "./table.ts";

const re = String.raw;

const SPACE = "[:space:]";
const MARKS = "\\u0300-\\u036f";
const LETTERS = `[:alpha:]${MARKS}`;
const CLASSES = {
  DIGITS: "0-9",
  LETTERS,
  ALPHANUMERICS: `${LETTERS}0-9`,
  UPPERS: "[:upper:]",
  LOWERS: "[:lower:]",
};

const unicode = (text: string): string => `${text} COLLATE pg_c_utf8`;
const capitalized = (text: string): string =>
  `upper(left(${unicode(text)}, 1)) || lower(substr(${unicode(text)}, 2))`;
const rowsOf = (pattern: string, text = "$0"): string =>
  `regexp_matches(${unicode(text)}, ${pattern}, 'g') AS _match`;
const matches = (pattern: string, text = "$0"): string =>
  `ARRAY(SELECT _match[1] FROM ${rowsOf(pattern, text)})`;
const rewritten = (pattern: string, each: string) =>
  lenient(`array_to_string(ARRAY(SELECT ${each} FROM ${rowsOf(`'${pattern}'`)}), '')`);
const ordered = (list: string, order: string): string =>
  `ARRAY(SELECT _each FROM unnest(${list}) WITH ORDINALITY AS _all(_each, _at) ORDER BY ${order})`;
const characters = "string_to_array($0, NULL)";
const grouped = (digits: string, mark: string): string =>
  `reverse(array_to_string(${matches("'..?.?'", `reverse(${digits})`)}, ${mark}))`;

const at: Chooser = ([list, index]) => `(${list})[${placeIn(index, `cardinality(${list})`)}]`;

const numberAt: Chooser = ([text, index, pattern], constant) => {
  const layout = plainLayout(pattern);
  const known = numberIn(index);
  if (!layout || known === undefined) return undefined;
  const { strays, numeral, marks } = numeralPatterns(layout, {
    letters: "[:alpha:]",
    currencies: "$¢-¥₠-⃀",
    wordEnd: re`\y`,
  });
  const rows = re`regexp_matches(regexp_replace(${unicode(`${text}`)}, ${constant(strays)}, '\1\2\3 ', 'g'), ${constant(numeral)}, 'g')`;
  const found = `(SELECT _match[1] FROM ${rows} WITH ORDINALITY AS _all(_match, _at) ORDER BY _at ${known < 0 ? `DESC OFFSET ${-known - 1}` : `OFFSET ${known}`} LIMIT 1)`;
  return `replace(regexp_replace(replace(${found}, '−', '-'), ${constant(marks)}, '', 'g'), ',', '.')::float8`;
};

const forms = tableOf({
  STRING: {
    ...mapped(
      CLASSES,
      "KEEP",
      (members) => `regexp_replace(${unicode("$0")}, '[^${members}]', '', 'g')`,
    ),
    ":elements": characters,
    ":collect": "array_to_string($0, '')",
    "<": `${unicode("$0")} < $1`,
    ">": `${unicode("$0")} > $1`,
    UPPERCASE: `upper(${unicode("$0")})`,
    LOWERCASE: `lower(${unicode("$0")})`,
    BEFORE: ([, part]) => (textIn(part) ? "split_part($0, $1, 1)" : undefined),
    AFTERLAST: ([, part]) =>
      [...(textIn(part) ?? "")].length === 1 ? "split_part($0, $1, -1)" : undefined,
    TAKE: counting((text, n) => `left(${text}, ${count(n, "greatest")})`),
    TAKELAST: counting((text, n) => `right(${text}, ${count(n, "greatest")})`),
    TRIM: `regexp_replace(${unicode("$0")}, '^[${SPACE}]+|[${SPACE}]+$', '', 'g')`,
    REVERSE: "reverse($0)",
    "SORT*ASC": lenient(`array_to_string(${ordered(characters, unicode("_each"))}, '')`),
    "SORT*DESC": lenient(`array_to_string(${ordered(characters, `${unicode("_each")} DESC`)}, '')`),
    CAPITALIZE: capitalized("$0"),
    TITLECASE: rewritten(`[${CLASSES.ALPHANUMERICS}]+.?|.`, capitalized("_match[1]")),
    SWAPCASE: rewritten(
      ".",
      "CASE WHEN _match[1] = lower(_match[1]) THEN upper(_match[1]) ELSE lower(_match[1]) END",
    ),
    UNACCENT: `normalize(regexp_replace(normalize($0, NFD), '[${MARKS}]', '', 'g'), NFC)`,
    THOUSANDS: lenient(
      re`regexp_replace($0, '[0-9]+', replace(${grouped("substring($0 FROM '[0-9]+')", "$1")}, '\', '\\'))`,
    ),
  },
  CHAR: {
    ...mapped(
      {
        LETTER: "[:alpha:]",
        DIGIT: "0-9",
        WHITESPACE: SPACE,
        UPPERCASE: "[:upper:]",
        LOWERCASE: "[:lower:]",
      },
      "IS",
      (members) => `${unicode("$0")} ~ '[${members}]'`,
    ),
  },
  STRINGVECTOR: {
    ...mapped(CLASSES, "", (members) => lenient(matches(`'[${members}]+'`))),
    WORDS: lenient(matches(`'[^${SPACE}]+'`)),
    NUMBERS: lenient(matches("'(?:(?<![[:alpha:]0-9])-)?[0-9]+(?:[.,][0-9]+)*'")),
    CAPITALIZED: lenient(
      matches(`'(?<![${LETTERS}])[[:upper:]][${LETTERS}]*(?:[''’-][${LETTERS}]+)*'`),
    ),
    LINES: re`regexp_split_to_array($0, '\r?\n')`,
    CHARACTERS: characters,
    SPLIT: lenient("CASE WHEN $0 = '' THEN ARRAY[''] ELSE string_to_array($0, $1) END"),
    CHUNKS: ([, size]) =>
      (numberIn(size) ?? 0) > 0 && (size.value as number) <= 255
        ? { code: matches(`'.{1,${size.value}}'`), partial: false, lenient: true }
        : undefined,
    BETWEEN: ([text, opening, closing], constant) => {
      const pattern = betweenPattern(opening, closing);
      return (
        pattern && {
          code: matches(`${constant(pattern)}`, `${text}`),
          partial: false,
          lenient: true,
        }
      );
    },
    LENGTH: "cardinality($0)",
    AT: at,
    CONTAINS: lenient("$1 = ANY($0)"),
    APPEND: lenient("array_append($0, $1)"),
    CONCAT: lenient("array_cat($0, $1)"),
    TAKE: "($0)[:$1]",
    DROP: "($0)[$1 + 1:]",
    TAKELAST: "($0)[cardinality($0) - $1 + 1:]",
    DROPLAST: "($0)[:cardinality($0) - $1]",
    REVERSE: lenient(ordered("$0", "_at DESC")),
    "SORT*ASC": lenient(ordered("$0", unicode("_each"))),
    DISTINCT: lenient(
      "ARRAY(SELECT _each FROM unnest($0) WITH ORDINALITY AS _all(_each, _at) GROUP BY _each ORDER BY min(_at))",
    ),
    JOIN: "array_to_string($0, $1)",
  },
  INTEGER: { FROMSTRING: when("$0 ~ '^[+-]?[0-9]{1,18}$'", "$0::bigint"), FROMCHAR: "ascii($0)" },
  FLOAT: {
    FROMSTRING: when(
      re`$0 ~ '^[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([Ee][+-]?[0-9]{1,2})?$'`,
      "$0::float8",
    ),
    PARSE: numberAt,
  },
});

const general = withFunctions({
  max: "greatest",
  min: "least",
  find: "strpos",
  findLast: (text, part) =>
    `length(${text}) - length(${part}) + 2 - strpos(reverse(${text}), reverse(${part}))`,
  repeat: (text, times) => `repeat(${text}, ${times})`,
  digits: (x, scale) => `round(abs(${x})::float8::numeric * ${scale})::text`,
  grouped,
});

/** PostgreSQL's functions on text take no bigint, so a count that is no constant is cast. */
function withSmallCounts(form: Form, ...places: number[]): Chooser {
  return (args, constant) => {
    const written = typeof form === "function" ? form(args, constant) : form;
    const holes = places.flatMap((place) => (args[place]?.value === undefined ? `$${place}` : []));
    const cast = (code: string): string =>
      code.replace(/\$\d+/g, (hole) => (holes.includes(hole) ? `${hole}::integer` : hole));
    return typeof written === "object"
      ? { ...written, code: cast(written.code) }
      : written && cast(written);
  };
}

const all = preferring(forms, general);
for (const name of "GET TAKE DROP TAKELAST DROPLAST SLICE REPEAT PADSTART PADEND".split(" ")) {
  all[`STRING.${name}`] = withSmallCounts(
    all[`STRING.${name}`] as Form,
    ...(name === "SLICE" ? [1, 2] : [1]),
  );
}

export const postgres: Translation = { forms: all };
