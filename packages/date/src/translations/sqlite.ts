// A date is text, as datetime(…, 'subsec') gives it.
import type { Translation } from "@pushvm/core";
import { type Layout, packedPlaces, partsOf, type Reader, separatorsOf } from "./reading.ts";
import { type Clock, DAY_ZERO, firstReading, numbersOf, sqlForms, when } from "./sql.ts";
import { tableOf } from "./table.ts";
import { sqlChoice, writing } from "./writing.ts";

const CODES = {
  year: "Y",
  month: "m",
  day: "d",
  hour: "H",
  minute: "M",
  second: "S",
  weekday: "u",
  dayOfYear: "j",
  isoWeek: "V",
};

const datetime = (...args: string[]): string => `datetime(${args.join(", ")}, 'subsec')`;

const clock: Clock = {
  part: (name, date) => `CAST(strftime('%${CODES[name]}', ${date}) AS INTEGER)`,
  start: (of, date) => datetime(date, `'start of ${of}'`),
  add: (date, count, unit) => datetime(date, `(${count}) || ' ${unit}'`, "'floor'"),
  addMillis: (date, millis) => datetime(date, `((${millis}) / 1000.0) || ' seconds'`),
  millis: (date) => `round(1000 * unixepoch(${date}, 'subsec'))`,
  days: (from, to) => `CAST(julianday(date(${to})) - julianday(date(${from})) AS INTEGER)`,
  div: (a, b) => `((${a}) / ${b})`,
  constant: (iso) => datetime(iso),
};

const reader: Reader = {
  number: (text) => `CAST(${text} AS INTEGER)`,
  find: (word, text) => `nullif(instr(${text}, ' ' || lower(substr(${word}, 1, 4))), 0)`,
  mod: (a, b) => `(${a}) % ${b}`,
  isAfternoon: (text) => `(${text} LIKE 'p%')`,
  fraction: (digits) => `('0.' || ${digits})`,
};

/** SQLite takes 31 February for a day in March. */
const dayOf = (year: string, month: string, day: string): string =>
  `(SELECT ${datetime("_iso")} FROM (SELECT printf('%04d-%02d-%02d', ${year}, ${month}, ${day}) AS _iso) WHERE date(_iso, '0 days') = _iso AND _iso >= '0001')`;

/** What the text of a field must look like. */
function shapeOf(name: string, text: string): string {
  if (name === "a") return `lower(${text}) IN ('a', 'p', 'am', 'pm', 'a.m.', 'p.m.')`;
  if (name === "MMM" || name === "E")
    return `${text} GLOB '[^0-9][^0-9]${name === "E" ? "" : "[^0-9]"}*'`;
  const lengths =
    { y: "= 4", yy: "= 2", Q: "= 1" }[name] ?? `BETWEEN 1 AND ${name.startsWith("[") ? 12 : 2}`;
  return `length(${text}) ${lengths} AND ${text} NOT GLOB '*[^0-9]*'`;
}

/** The query that has the fields, how it names each, and the test that the text holds no more. */
function cutting(
  layout: Layout,
): [rows: string, field: (place: number) => string, test: string] | undefined {
  const places = packedPlaces(layout);
  if (places) {
    const length = places.reduce((sum, [, width]) => sum + width, 0);
    return [
      "(SELECT trim($0) AS _text)",
      (place) => `substr(_text, ${places[place - 1]?.join(", ")})`,
      `length(_text) = ${length}`,
    ];
  }
  const marks = separatorsOf(layout);
  if (!marks) return undefined;
  const spaced = marks.reduce((inner, mark) => `replace(${inner}, '${mark}', ' ')`, "trim($0)");
  const rows = `(SELECT '[' || replace(json_quote(replace(replace(${spaced}, '  ', ' '), '  ', ' ')), ' ', '","') || ']' AS _found)`;
  const tests = [
    `json_array_length(_found) = ${layout.fields.length}`,
    ...marks.map((mark) => `instr($0, '${mark}')`),
  ];
  return [rows, (place) => `json_extract(_found, '$[${place - 1}]')`, tests.join(" AND ")];
}

const parse = firstReading((layout, constant) => {
  const [rows, field, test] = cutting(layout) ?? [];
  if (!field) return undefined;
  const { day, seconds, tests } = partsOf(layout, field, reader, constant);
  const midnight = day ? dayOf(...day) : clock.constant(DAY_ZERO);
  const shapes = layout.fields.map((name, at) => shapeOf(name, field(at + 1)));
  const value = seconds ? datetime(midnight, `(${seconds}) || ' seconds'`) : midnight;
  return `(SELECT ${value} FROM ${rows} WHERE ${[test, ...shapes, ...tests].join(" AND ")})`;
});

const forms = tableOf({
  ...sqlForms(clock),
  min: "min($0, $1)",
  max: "max($0, $1)",
  fromParts: dayOf("$0", "$1", "$2"),
  parse,
  format: writing({
    codes: {
      y: "%Y",
      yyyy: "%Y",
      Y: "%G",
      YYYY: "%G",
      MM: "%m",
      dd: "%d",
      HH: "%H",
      hh: "%I",
      mm: "%M",
      ss: "%S",
      a: "%p",
      ww: "%V",
    },
    plain: (text) => text.replaceAll("%", "%%"),
    format: (pattern) => `strftime(${pattern}, $0)`,
    numbers: numbersOf(clock),
    padded: (number, width) =>
      width === 1
        ? `CAST(${number} AS TEXT)`
        : when([`${number} IS NOT NULL`], `printf('%0${width}d', ${number})`),
    choose: sqlChoice,
    join: " || ",
  }),
});

export const sqlite: Translation = { forms };
