// SQLite has no patterns, and knows only ASCII's letters, so much is done character by character. A
// list is a JSON array.
import type { Translation } from "@pushvm/core";
import { changesBy, LAST_OF_ALPHABETS, LETTERS, unaccented } from "./alphabets.ts";
import { placeIn, when, withFunctions } from "./sql.ts";
import { lenient, mapped, preferring, type Table, tableOf, textIn } from "./table.ts";

const SPACES = "char(9, 10, 11, 12, 13, 32, 133, 160, 8194, 8195, 8201, 8239, 12288)";

/** The rows `_each`, `_at`: a text's characters and their places. */
const characters = (text: string): string =>
  `(WITH RECURSIVE _all(_at) AS (SELECT 1 WHERE ${text} <> '' UNION ALL SELECT _at + 1 FROM _all WHERE _at < length(${text})) SELECT _at, substr(${text}, _at, 1) AS _each FROM _all)`;
const rewritten = (each: string, text = "$0", order = ""): string =>
  `(SELECT coalesce(group_concat(${each}, ''${order}), substr(${text}, 1, 0)) FROM ${characters(text)})`;
const changed = (table: string, each: string, otherwise: string): string =>
  `coalesce((SELECT substr(_to, instr(_from, ${each}), 1) FROM ${table} WHERE instr(_from, ${each}) > 0), ${otherwise})`;
const upper = (each: string): string => changed("_capitals", each, `upper(${each})`);
const lower = (each: string): string => changed("_small_letters", each, `lower(${each})`);
const unlessAscii = (quick: string, each: string): string =>
  `CASE WHEN $0 GLOB '*[^ -~]*' THEN ${rewritten(each)} ELSE ${quick} END`;

const isAlphanumeric = (each: string): string => `${each} GLOB '[0-9${LETTERS}]'`;
const TESTS = {
  DIGITS: "_each GLOB '[0-9]'",
  LETTERS: `_each GLOB '[${LETTERS}]'`,
  ALPHANUMERICS: isAlphanumeric("_each"),
  UPPERS: `(_each <> ${lower("_each")} OR _each = 'İ')`,
  LOWERS: `(_each <> ${upper("_each")} OR _each GLOB '[ßªº]')`,
};

/** A backslash is set aside first, so that no text can pass for the quoted separator. */
const split = (text: string, separator: string): string =>
  String.raw`'[' || replace(replace(json_quote(replace(${text}, ${separator}, char(31))), '\\', '${"\\"}u005c'), '${"\\"}u001f', '","') || ']'`;
/** A list is named before `json_each` gets it, whose columns would hide a table's `id` or `value`. */
const listOf = (value: string, rows: string): string =>
  `(SELECT json_group_array(${value}) FROM ${rows})`;
const runs = (test: string) =>
  lenient(
    listOf(
      "value",
      `(SELECT ${split(rewritten(`CASE WHEN ${test} THEN _each ELSE ' ' END`), "' '")} AS _list), json_each(_list) WHERE value <> ''`,
    ),
  );
const chosen = (test: string) =>
  lenient(listOf("value", `(SELECT $0 AS _list, $1 AS _count), json_each(_list) WHERE ${test}`));
const reversed = (text: string): string => rewritten("_each", text, " ORDER BY _at DESC");

const around = "substr(' ' || $0, _at, 3)";
const inNumber = `${TESTS.DIGITS} OR ${around} GLOB '[0-9][.,][0-9]' OR ${around} GLOB '[^0-9${LETTERS}]-[0-9]'`;

const ofLists: Table = {
  ...mapped(TESTS, "", runs),
  WORDS: runs(`instr(${SPACES}, _each) = 0`),
  NUMBERS: runs(inNumber),
  CHARACTERS: lenient(listOf("_each", characters("$0"))),
  SPLIT: lenient(split("$0", "$1")),
  LENGTH: "json_array_length($0)",
  AT: ([list, index]) =>
    typeof index.value === "number"
      ? `json_extract(${list}, '$[${index.value < 0 ? "#" : ""}${index.value}]')`
      : {
          code: `(SELECT value FROM (SELECT ${list} AS _list, ${placeIn(index, `json_array_length(${list})`)} AS _place), json_each(_list) WHERE key + 1 = _place)`,
        },
  TAKE: chosen("key < _count"),
  DROP: chosen("key >= _count"),
  TAKELAST: chosen("key >= json_array_length(_list) - _count"),
  DROPLAST: chosen("key < json_array_length(_list) - _count"),
  JOIN: lenient(
    "(SELECT coalesce(group_concat(value, _mark), '') FROM (SELECT $0 AS _list, $1 AS _mark), json_each(_list))",
  ),
  BETWEEN: ([, opening, closing]) => {
    if (!textIn(opening) || !textIn(closing)) return undefined;
    const inside = "substr(_rest, instr(_rest, $1) + length($1))";
    const step = `SELECT substr(${inside}, 1, instr(${inside}, $2) - 1), substr(${inside}, instr(${inside}, $2) + length($2)) FROM _parts WHERE instr(_rest, $1) > 0 AND instr(${inside}, $2) > 0`;
    return {
      code: `(WITH RECURSIVE _parts(_part, _rest) AS (SELECT NULL, $0 UNION ALL ${step}) SELECT json_group_array(_part) FROM _parts WHERE _part IS NOT NULL)`,
      partial: false,
      lenient: true,
    };
  },
};

const forms = tableOf({
  STRING: {
    ...mapped(TESTS, "KEEP", (test) => rewritten(`CASE WHEN ${test} THEN _each END`)),
    UPPERCASE: unlessAscii("upper($0)", upper("_each")),
    LOWERCASE: unlessAscii("lower($0)", lower("_each")),
    CAPITALIZE: rewritten(`CASE WHEN _at = 1 THEN ${upper("_each")} ELSE ${lower("_each")} END`),
    TITLECASE: rewritten(
      `CASE WHEN _at > 1 AND ${isAlphanumeric("substr($0, _at - 1, 1)")} THEN ${lower("_each")} ELSE ${upper("_each")} END`,
    ),
    SWAPCASE: rewritten(
      `CASE WHEN ${TESTS.UPPERS} THEN ${lower("_each")} ELSE ${upper("_each")} END`,
    ),
    UNACCENT: unlessAscii("$0", changed("_unaccented", "_each", "_each")),
    TRIM: `trim($0, ${SPACES})`,
    REVERSE: reversed("$0"),
  },
  CHAR: {
    ISLETTER: `$0 GLOB '[${LETTERS}]'`,
    ISDIGIT: "$0 GLOB '[0-9]'",
    ISWHITESPACE: `instr(${SPACES}, $0) > 0`,
  },
  STRINGVECTOR: ofLists,
  INTEGER: {
    FROMSTRING: when(
      "($0 GLOB '[0-9]*' OR $0 GLOB '[+-][0-9]*') AND substr($0, 2) NOT GLOB '*[^0-9]*'",
      "CAST($0 AS INTEGER)",
    ),
    FROMCHAR: "unicode($0)",
  },
  // A comparison takes text for a number only if all of it is one.
  FLOAT: {
    FROMSTRING: when("CAST($0 AS REAL) = $0 AND $0 NOT GLOB '*[^0-9.Ee+-]*'", "CAST($0 AS REAL)"),
  },
});

const general = withFunctions({
  max: "max",
  min: "min",
  find: "instr",
  findLast: (text, part) =>
    `(SELECT coalesce(max(_at), 1) + (${part} = '' AND ${text} <> '') FROM ${characters(text)} WHERE substr(${text}, _at, length(${part})) = ${part})`,
  repeat: (text, times) => `replace(hex(zeroblob(${times})), '00', ${text})`,
  digits: (x, scale) =>
    `CAST(CAST(round(printf('%.15g', abs(${x}) * ${scale}) + 0 * ${x}) AS INTEGER) AS TEXT)`,
  grouped: (digits, mark) =>
    `ltrim(substr(replace(printf('%,d', '1' || ${digits}), ',', ${mark}), 2), ${mark})`,
});

function table(name: string, change: (character: string) => string): string {
  const { from, to } = changesBy(change, LAST_OF_ALPHABETS);
  return `${name} (_from, _to) AS (VALUES (\n  '${from}',\n  '${to.replaceAll("'", "''")}'\n))`;
}

export const sqlite: Translation = {
  forms: preferring(forms, general),
  get helpers() {
    return {
      _capitals: table("_capitals", (each) => each.toUpperCase()),
      _small_letters: table("_small_letters", (each) => each.toLowerCase()),
      _unaccented: table("_unaccented", unaccented),
    };
  },
};
