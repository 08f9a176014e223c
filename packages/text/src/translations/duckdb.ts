import type { Translation } from "@pushvm/core";
import { numeralPatterns, plainLayout } from "./numerals.ts";
import { betweenPattern, counting, lenientIfUnknown, when, withFunctions } from "./sql.ts";
import { type Chooser, count, mapped, numberIn, preferring, tableOf, textIn } from "./table.ts";

const re = String.raw;

const SPACE = re`\s\v\x85\p{Z}`;
const CLASSES = {
  DIGITS: re`\p{Nd}`,
  LETTERS: re`\pL\pM`,
  ALPHANUMERICS: re`\pL\pM\p{Nd}`,
  UPPERS: re`\p{Lu}`,
  LOWERS: re`\p{Ll}ªº`,
};

/** DuckDB has a capital for ß. */
const upper = (text: string): string => `replace(upper(${text}), 'ẞ', 'ß')`;
const lower = (text: string): string => `lower(${text})`;
const capitalized = (text: string): string => `${upper(`${text}[:1]`)} || ${lower(`${text}[2:]`)}`;
const matches = (pattern: string, text = "$0"): string =>
  `regexp_extract_all(${text}, '${pattern}')`;
const characters = matches("(?s).");
const joined = (list: string, separator = "''"): string => `array_to_string(${list}, ${separator})`;
/** DuckDB's own `reverse` keeps a letter and its accents together. */
const reversed = (text: string): string => joined(`list_reverse(${matches("(?s).", text)})`);
const grouped = (digits: string, mark: string): string =>
  `reverse(${joined(matches("..?.?", `reverse(${digits})`), mark)})`;

const fromEnd =
  (short: (count: number) => string, general: string): Chooser =>
  (args, constant) => {
    const known = numberIn(args[1]) ?? 0;
    return known > 0 ? short(known) : counting(() => general)(args, constant);
  };

const numberAt: Chooser = ([text, index, pattern], constant) => {
  const layout = plainLayout(pattern);
  const known = numberIn(index);
  if (!layout || known === undefined) return undefined;
  const { strays, numeral, marks } = numeralPatterns(layout, {
    letters: re`\pL`,
    currencies: re`\p{Sc}`,
    wordEnd: re`\b`,
  });
  const all = re`regexp_extract_all(regexp_replace(${text}, ${constant(strays)}, '\1\2\3 ', 'g'), ${constant(numeral)}, 1)`;
  const bare = `regexp_replace(replace(${all}[${known < 0 ? known : known + 1}], '−', '-'), ${constant(marks)}, '', 'g')`;
  return `${layout.point === "," ? `replace(${bare}, ',', '.')` : bare}::DOUBLE`;
};

const forms = tableOf({
  STRING: {
    ...mapped(CLASSES, "KEEP", (members) => `regexp_replace($0, '[^${members}]', '', 'g')`),
    ":elements": characters,
    ":collect": joined("$0"),
    UPPERCASE: upper("$0"),
    LOWERCASE: lower("$0"),
    CONTAINS: "contains($0, $1)",
    STARTSWITH: "starts_with($0, $1)",
    ENDSWITH: "ends_with($0, $1)",
    BEFORE: ([, part]) => (textIn(part) ? "split_part($0, $1, 1)" : undefined),
    AFTERLAST: ([, part]) =>
      [...(textIn(part) ?? "")].length === 1 ? "split_part($0, $1, -1)" : undefined,
    TAKE: counting((text, n) => `left(${text}, ${count(n, "greatest")})`),
    TAKELAST: counting((text, n) => `right(${text}, ${count(n, "greatest")})`),
    TRIM: `regexp_replace($0, '^[${SPACE}]+|[${SPACE}]+$', '', 'g')`,
    REVERSE: reversed("$0"),
    "SORT*ASC": joined(`list_sort(${characters})`),
    "SORT*DESC": joined(`list_reverse_sort(${characters})`),
    CAPITALIZE: capitalized("$0"),
    TITLECASE: joined(
      `[${capitalized("_word")} FOR _word IN ${matches(`(?s)[${CLASSES.ALPHANUMERICS}]+.?|.`)}]`,
    ),
    SWAPCASE: joined(
      `[CASE WHEN _each = lower(_each) THEN ${upper("_each")} ELSE lower(_each) END FOR _each IN ${characters}]`,
    ),
    // Only these scripts are touched, since DuckDB would take the vowels off others.
    UNACCENT: joined(
      re`[CASE WHEN _each ~ '[\p{Latin}\p{Greek}\p{Cyrillic}\x{300}-\x{36f}]' THEN strip_accents(_each) ELSE _each END FOR _each IN ${characters}]`,
    ),
    THOUSANDS: lenientIfUnknown(
      re`regexp_replace($0, '\d+', ${grouped(re`regexp_extract($0, '\d+')`, re`replace($1, '\', '\\')`)})`,
    ),
    FROMFLOAT: "CAST($0::DOUBLE + 0 AS TEXT)",
  },
  CHAR: {
    ...mapped(
      {
        LETTER: re`\pL`,
        DIGIT: CLASSES.DIGITS,
        WHITESPACE: SPACE,
        UPPERCASE: CLASSES.UPPERS,
        LOWERCASE: CLASSES.LOWERS,
      },
      "IS",
      (members) => `$0 ~ '[${members}]'`,
    ),
    FROMINTEGER: "try(chr($0::INTEGER))",
  },
  STRINGVECTOR: {
    ...mapped(CLASSES, "", (members) => matches(`[${members}]+`)),
    "=": "$0 = $1",
    WORDS: matches(`[^${SPACE}]+`),
    NUMBERS: matches(
      re`-?\p{Nd}+(?:[.,]\p{Nd}+)*`,
      re`regexp_replace($0, '([\pL\p{Nd}])-', '\1 ', 'g')`,
    ),
    CAPITALIZED: re`[_word FOR _word IN ${matches(re`\p{Lu}[\pL\pM]*(?:[''’-][\pL\pM]+)*|[\pL\pM]+`)} IF _word[1] ~ '\p{Lu}']`,
    LINES: re`regexp_split_to_array($0, '\r?\n')`,
    CHARACTERS: characters,
    SPLIT: ([, separator]) => ({ code: "string_split($0, $1)", lenient: !textIn(separator) }),
    CHUNKS: ([, size]) =>
      (numberIn(size) ?? 0) > 0 && (size.value as number) <= 1000
        ? { code: matches(`(?s).{1,${size.value}}`), partial: false }
        : undefined,
    BETWEEN: ([text, opening, closing], constant) => {
      const pattern = betweenPattern(opening, closing);
      return (
        pattern && {
          code: `regexp_extract_all(${text}, ${constant(`(?s)${pattern}`)}, 1)`,
          partial: false,
        }
      );
    },
    LENGTH: "len($0)",
    AT: ([list, index]) => {
      const known = numberIn(index);
      return known === undefined
        ? `${list}[${index} + (${index} >= 0)::INTEGER]`
        : `${list}[${known < 0 ? known : known + 1}]`;
    },
    CONTAINS: "list_contains($0, $1)",
    APPEND: { code: "list_append($0, $1)", lenient: true },
    CONCAT: { code: "list_concat($0, $1)", lenient: true },
    TAKE: counting((list, n) => `${list}[:${count(n, "greatest")}]`),
    DROP: counting((list, n) => `${list}[${count(n, "greatest")} + 1:]`),
    TAKELAST: fromEnd((n) => `$0[-${n}:]`, "$0[greatest(len($0) - $1, 0) + 1:]"),
    DROPLAST: fromEnd((n) => `$0[:-${n + 1}]`, "$0[:greatest(len($0) - $1, 0)]"),
    REVERSE: { code: "list_reverse($0)", lenient: true },
    "SORT*ASC": "list_sort($0)",
    DISTINCT: "list_filter($0, lambda _each, _at: list_position($0, _each) = _at)",
    JOIN: ([, separator]) => (separator.value === undefined ? undefined : joined("$0", "$1")),
  },
  INTEGER: {
    FROMSTRING: when(re`regexp_full_match($0, '[+-]?\d+')`, "TRY_CAST($0 AS BIGINT)"),
    FROMCHAR: "unicode($0)",
  },
  FLOAT: {
    FROMSTRING: when(
      re`regexp_full_match($0, '[+-]?(\d+\.?\d*|\.\d+)([Ee][+-]?\d+)?')`,
      "TRY_CAST($0 AS DOUBLE)",
    ),
    PARSE: numberAt,
  },
});

const general = withFunctions({
  max: "greatest",
  min: "least",
  find: "instr",
  findLast: (text, part) =>
    `length(${text}) - length(${part}) + 2 - instr(${reversed(text)}, ${reversed(part)})`,
  repeat: (text, times) => `repeat(${text}, ${times})`,
  digits: (x, scale) => `round(printf('%.15g', abs(${x}) * ${scale})::DOUBLE)::HUGEINT::TEXT`,
  grouped,
  named: (value, name, body) => `[${body} FOR ${name} IN [${value}]][1]`,
});

export const duckdb: Translation = { forms: preferring(forms, general) };
