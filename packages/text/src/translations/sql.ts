// What the dialects of SQL write alike, and what they write alike but for a function's name.
import type { Operand, Translation } from "@pushvm/core";
import { MONTHS } from "../months.ts";
import { plainLayout } from "./numerals.ts";
import {
  after,
  type Chooser,
  count,
  escaped,
  lenient,
  numberIn,
  type Table,
  tableOf,
  textIn,
} from "./table.ts";

export const when = (test: string, code: string): string => `CASE WHEN ${test} THEN ${code} END`;

/** Where one of these is no constant, a greatest or a least would overlook its being NULL. */
export const counting =
  (write: (...args: Parameters<Chooser>[0]) => string): Chooser =>
  (args) => ({
    code: write(...args),
    lenient: args.slice(1).some(({ value }) => value === undefined),
  });

export const sql: Translation = {
  forms: tableOf({
    STRING: {
      "=": "$0 = $1",
      "=:not": "$0 <> $1",
      "<": "$0 < $1",
      ">": "$0 > $1",
      OCCURRENCES: "CAST((length($0) - length(replace($0, $1, ''))) / length($1) AS INTEGER)",
      REPLACE: "replace($0, $1, $2)",
      REMOVE: "replace($0, $1, '')",
      LENGTH: "length($0)",
      ISEMPTY: "$0 = ''",
      FIRST: "substr($0, 1, 1)",
      LAST: "substr($0, length($0))",
      CONCAT: "$0 || $1",
      PREPEND: "$1 || $0",
      REST: "substr($0, 2)",
      TRIMCHAR: "ltrim(rtrim($0, $1), $1)",
      TRIMSTARTCHAR: "ltrim($0, $1)",
      TRIMENDCHAR: "rtrim($0, $1)",
      STARTSWITH: "substr($0, 1, length($1)) = $1",
      REMOVEPREFIX: lenientIfUnknown(
        "CASE WHEN substr($0, 1, length($1)) = $1 THEN substr($0, length($1) + 1) ELSE $0 END",
      ),
      MONTHNAME: `CASE $0 ${MONTHS.map((name, at) => `WHEN ${at + 1} THEN '${name}'`).join(" ")} END`,
      FROMINTEGER: "CAST($0 AS TEXT)",
      FROMBOOLEAN: "CASE WHEN $0 THEN 'true' WHEN NOT $0 THEN 'false' END",
      FROMCHAR: "$0",
    },
    INTEGER: {
      FROMMONTHNAME: when(
        "length($0) >= 3",
        `CASE lower($0) ${MONTHS.map((name, at) => `WHEN substr('${name.toLowerCase()}', 1, length($0)) THEN ${at + 1}`).join(" ")} END`,
      ),
    },
  }),
};

/** For a form that falls back on its first argument, and so passes on that one's NULL alone. */
export function lenientIfUnknown(code: string): Chooser {
  return counting(() => code);
}

export interface Functions {
  readonly max: string;
  readonly min: string;
  /** The place of a part, from 1, or 0. */
  readonly find: string;
  /** The same for the last place. */
  findLast(text: string, part: string): string;
  repeat(text: string, times: string): string;
  /** The digits of a number's size times a power of ten, rounded as a decimal of 15 digits. */
  digits(x: string, scale: string): string;
  /** `body` with a name for a value. The default is a subquery. */
  named?(value: string, name: string, body: string): string;
  /** Digits with a mark between their thousands. */
  grouped(digits: string, mark: string): string;
}

const inSubquery = (value: string, name: string, body: string): string =>
  `(SELECT ${body} FROM (SELECT ${value} AS ${name}) AS ${name}_row)`;

/** A numeral from its digits, without the engines' own formats, which round in binary. */
function numeral(
  x: Operand,
  layout: Record<string, string | undefined>,
  constant: Parameters<Chooser>[1],
  functions: Functions,
): string {
  const {
    before = "",
    after: ending = "",
    group,
    zeros = "",
    point = "",
    fixed = "",
    optional = "",
  } = layout;
  const decimals = fixed.length + optional.length;
  const scale = `1e${decimals + (`${before}${ending}`.includes("%") ? 2 : 0)}`;
  const all = functions.digits(`${x}`, scale);
  const padded = `${functions.repeat("'0'", `${decimals + Math.max(zeros.length, 1)} - length(_digits)`)} || _digits`;
  const whole = `substr(_padded, 1, length(_padded) - ${decimals})`;
  const fraction = (from: number): string =>
    `substr(_padded, length(_padded) - ${decimals - from - 1}`;
  const kept = optional
    ? `${fraction(0)}, ${fixed.length}) || rtrim(${fraction(fixed.length)}), '0')`
    : `${fraction(0)})`;
  const tail = fixed
    ? `${constant(point)} || ${kept}`
    : `rtrim(${constant(point)} || ${kept}, ${constant(point)})`;
  const parts = [
    `CASE WHEN ${x} < 0 AND _digits <> '0' THEN '-' ELSE '' END`,
    ...(before ? [constant(before)] : []),
    group ? functions.grouped(whole, `${constant(group)}`) : whole,
    ...(decimals > 0 ? [tail] : []),
    ...(ending ? [constant(ending)] : []),
  ];
  const { named = inSubquery } = functions;
  return named(all, "_digits", named(padded, "_padded", parts.join(" || ")));
}

/** The forms that differ between dialects only by those functions. */
export function withFunctions(functions: Functions): Table {
  const { max, min, find, findLast, repeat } = functions;
  const [first, last] = [`${find}($0, $1)`, findLast("$0", "$1")];
  const unlessAbsent = (code: string): Chooser =>
    lenientIfUnknown(`CASE WHEN ${first} > 0 THEN ${code} ELSE $0 END`);
  const place = `${max}(1, ${min}($1 + 1, length($0)))`;
  const endsWith = `substr($0, ${max}(length($0) - length($1), 0) + 1) = $1`;
  return tableOf({
    STRING: {
      CONTAINS: `${first} > 0`,
      INDEXOF: `${first} - 1`,
      LASTINDEXOFCHAR: `CASE WHEN ${first} = 0 THEN -1 WHEN ${first} > 0 THEN ${last} - 1 END`,
      BEFORE: unlessAbsent(`substr($0, 1, ${first} - 1)`),
      AFTER: unlessAbsent(`substr($0, ${first} + length($1))`),
      BEFORELAST: unlessAbsent(`substr($0, 1, ${last} - 1)`),
      AFTERLAST: unlessAbsent(`substr($0, ${last} + length($1))`),
      REPLACEFIRST: unlessAbsent(
        `substr($0, 1, ${first} - 1) || $2 || substr($0, ${first} + length($1))`,
      ),
      GET: counting(() => `substr($0, ${place}, 1)`),
      BUTLAST: `substr($0, 1, ${max}(length($0) - 1, 0))`,
      TAKE: counting((text, n) => `substr(${text}, 1, ${count(n, max)})`),
      DROP: counting((text, n) => `substr(${text}, ${after(n, max)})`),
      TAKELAST: counting(() => `substr($0, ${max}(length($0) - $1, 0) + 1)`),
      DROPLAST: counting(() => `substr($0, 1, ${max}(length($0) - $1, 0))`),
      SLICE: counting(
        (text, from, to) => `substr(substr(${text}, 1, ${count(to, max)}), ${after(from, max)})`,
      ),
      ENDSWITH: endsWith,
      REMOVESUFFIX: lenientIfUnknown(
        `CASE WHEN ${endsWith} THEN substr($0, 1, length($0) - length($1)) ELSE $0 END`,
      ),
      REPEAT: lenient(when("$1 >= 0", repeat("$0", "$1"))),
      PADSTART: counting(() => `${repeat("$2", "$1 - length($0)")} || $0`),
      PADEND: counting(() => `$0 || ${repeat("$2", "$1 - length($0)")}`),
      FIXED: ([x, decimals], constant) => {
        const places = numberIn(decimals) ?? -1;
        const layout = { zeros: "0", point: ".", fixed: "0".repeat(Math.max(places, 0)) };
        return places >= 0 && places <= 15
          ? { code: numeral(x, layout, constant, functions), lenient: true }
          : undefined;
      },
    },
    FLOAT: {
      FORMAT: ([x, pattern], constant) => {
        const layout = plainLayout(pattern);
        return layout?.zeros
          ? { code: numeral(x, layout, constant, functions), partial: false }
          : undefined;
      },
    },
  });
}

/** The place of an element from 1, in a list of this length. */
export function placeIn(index: Operand, length: string): string {
  const known = numberIn(index);
  if (known === undefined)
    return `CASE WHEN ${index} < 0 THEN ${length} + ${index} + 1 ELSE ${index} + 1 END`;
  return known >= 0 ? String(known + 1) : known === -1 ? length : `${length} - ${-known - 1}`;
}

/** The pattern of what stands between two constants. */
export function betweenPattern(opening: Operand, closing: Operand): string | undefined {
  const [from, to] = [textIn(opening), textIn(closing)];
  return from && to && `${escaped(from)}(.*?)${escaped(to)}`;
}
