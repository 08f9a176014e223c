// A date is a timestamp.
import type { Translation } from "@pushvm/core";
import { partsOf, type Reader } from "./reading.ts";
import { type Clock, DAY_ZERO, firstReading, numbersOf, sqlForms, when } from "./sql.ts";
import { tableOf } from "./table.ts";
import { sqlChoice, writing } from "./writing.ts";

const NAMES: Readonly<Record<string, string>> = {
  weekday: "isodow",
  dayOfYear: "doy",
  isoWeek: "week",
};

const clock: Clock = {
  part: (name, date) =>
    name === "second"
      ? `floor(date_part('second', ${date}))::integer`
      : `date_part('${NAMES[name] ?? name}', ${date})::integer`,
  start: (of, date) => `date_trunc('${of}', ${date})`,
  add: (date, count, unit) => `${date} + make_interval(${unit} => CAST(${count} AS integer))`,
  addMillis: (date, millis) => `${date} + ${millis} * interval '1 millisecond'`,
  millis: (date) => `(1000 * extract(epoch FROM ${date}))::float8`,
  days: (from, to) => `CAST(${to} AS date) - CAST(${from} AS date)`,
  div: (a, b) => `((${a}) / ${b})`,
  constant: (iso) => `${iso}::timestamp`,
};

const reader: Reader = {
  number: (text) => `${text}::bigint`,
  find: (word, text) => `nullif(strpos(${text}, ' ' || lower(left(${word}, 4))), 0)`,
  mod: (a, b) => `(${a}) % ${b}`,
  isAfternoon: (text) => `(lower(${text}) = 'p')::integer`,
  fraction: (digits) => `('0.' || ${digits})::numeric`,
};

/** make_date raises an error for a day that the calendar lacks. */
function dayOf(year: string, month: string, day: string): string {
  const iso = `to_char(${year}, 'FM0000') || '-' || (${month})::text || '-' || (${day})::text`;
  return `(SELECT _iso::timestamp FROM unnest(ARRAY[${iso}]) AS _iso WHERE _iso ~ '^\\d{4}-\\d\\d?-\\d\\d?$' AND pg_input_is_valid(_iso, 'date'))`;
}

const parse = firstReading((layout, constant) => {
  const { day, seconds, tests } = partsOf(layout, (place) => `_found[${place}]`, reader, constant);
  const midnight = day ? dayOf(...day) : clock.constant(DAY_ZERO);
  const value = when(
    tests,
    seconds ? `${midnight} + (${seconds}) * interval '1 second'` : midnight,
  );
  return `(SELECT ${value} FROM regexp_matches($0::text, ${constant(layout.syntax)}, 'i') AS _found)`;
});

const forms = tableOf({
  ...sqlForms(clock),
  fromParts: dayOf("$0", "$1", "$2"),
  parse,
  format: writing({
    codes: {
      y: "YYYY",
      yyyy: "YYYY",
      yy: "YY",
      Y: "IYYY",
      YYYY: "IYYY",
      M: "FMMM",
      MM: "MM",
      MMM: "Mon",
      MMMM: "FMMonth",
      d: "FMDD",
      dd: "DD",
      E: "Dy",
      EE: "Dy",
      EEE: "Dy",
      EEEE: "FMDay",
      H: "FMHH24",
      HH: "HH24",
      h: "FMHH12",
      hh: "HH12",
      mm: "MI",
      ss: "SS",
      SSS: "MS",
      a: "AM",
      Q: "Q",
      ww: "IW",
    },
    plain: (text) => (/^[-/.,: ]+$/.test(text) ? text : `"${text.replace(/["\\]/g, "\\$&")}"`),
    format: (pattern) => `to_char($0, ${pattern})`,
    numbers: numbersOf(clock),
    padded: (number, width) => `to_char(${number}, 'FM${"0".repeat(width).padStart(12, "9")}')`,
    choose: sqlChoice,
    join: " || ",
  }),
});

export const postgres: Translation = { forms };
