// A date is a TIMESTAMP.
import type { Translation } from "@pushvm/core";
import { partsOf, type Reader } from "./reading.ts";
import { type Clock, DAY_ZERO, firstReading, numbersOf, sqlForms, when } from "./sql.ts";
import { sure, tableOf } from "./table.ts";
import { sqlChoice, writing } from "./writing.ts";

const NAMES: Readonly<Record<string, string>> = {
  weekday: "isodow",
  dayOfYear: "dayofyear",
  isoWeek: "week",
};

const clock: Clock = {
  part: (name, date) => `${NAMES[name] ?? name}(${date})`,
  start: (of, date) => `date_trunc('${of}', ${date})::TIMESTAMP`,
  add: (date, count, unit) => `${date} + to_${unit}(CAST(${count} AS INTEGER))`,
  addMillis: (date, millis) => `${date} + to_milliseconds(${millis})`,
  millis: (date) => `epoch_ms(${date})::DOUBLE`,
  days: (from, to) => `date_diff('day', ${from}, ${to})`,
  div: (a, b) => `((${a}) // ${b})`,
  constant: (iso) => `${iso}::TIMESTAMP`,
};

const reader: Reader = {
  number: (text) => `TRY_CAST(${text} AS BIGINT)`,
  find: (word, text) => `nullif(instr(${text}, ' ' || lower(${word}[:4])), 0)`,
  mod: (a, b) => `(${a})::BIGINT % ${b}`,
  isAfternoon: (text) => `(lower(${text}) = 'p')::INTEGER`,
  fraction: (digits) => `TRY_CAST('0.' || ${digits} AS DOUBLE)`,
};

/** The text is cast, since DuckDB reads a column of ISO dates as DATE. */
const parse = firstReading((layout, constant) => {
  const syntax = constant(`(?i)${layout.syntax}`);
  if (/^(?:y|yyyy)-MM?-dd?$/.test(layout.tokens.join("")))
    return `try_strptime(regexp_extract($0::TEXT, ${syntax}), '%Y-%m-%d')`;
  const name = (place: number): string =>
    layout.fields[place - 1]?.replace(/\W/g, "").concat(String(place)) ?? "";
  const { day, seconds, tests } = partsOf(
    layout,
    (place) => `_found.${name(place)}`,
    reader,
    constant,
  );
  const midnight = day ? `try(make_date(${day.join(", ")}))::TIMESTAMP` : clock.constant(DAY_ZERO);
  const value = when(
    tests,
    seconds ? clock.addMillis(midnight, `round(1000 * (${seconds}))`) : midnight,
  );
  const names = layout.fields.map((_, at) => `'${name(at + 1)}'`).join(", ");
  return `[${value} FOR _found IN [regexp_extract($0::TEXT, ${syntax}, [${names}])] IF _found.${name(1)} <> ''][1]`;
});

const forms = tableOf({
  ...sqlForms(clock),
  quarter: "quarter($0)",
  addDays: ([, { value }]) => ({
    code:
      typeof value === "number" && value >= 0
        ? "$0 + INTERVAL $1 DAY"
        : clock.add("$0", "$1", "days"),
    partial: false,
  }),
  endOfMonth: sure("last_day($0)::TIMESTAMP"),
  fromParts: when(["$0 BETWEEN 1 AND 9999"], "try(make_date($0, $1, $2))::TIMESTAMP"),
  parse,
  format: writing({
    codes: {
      y: "%Y",
      yyyy: "%Y",
      yy: "%y",
      Y: "%G",
      YYYY: "%G",
      M: "%-m",
      MM: "%m",
      MMM: "%b",
      MMMM: "%B",
      d: "%-d",
      dd: "%d",
      E: "%a",
      EE: "%a",
      EEE: "%a",
      EEEE: "%A",
      H: "%-H",
      HH: "%H",
      h: "%-I",
      hh: "%I",
      mm: "%M",
      ss: "%S",
      SSS: "%g",
      a: "%p",
      ww: "%V",
    },
    plain: (text) => text.replaceAll("%", "%%"),
    format: (pattern) => `strftime($0, ${pattern})`,
    numbers: numbersOf(clock),
    padded: (number, width) =>
      width === 1 ? `(${number})::TEXT` : `printf('%0${width}d', ${number})`,
    choose: sqlChoice,
    join: " || ",
  }),
});

export const duckdb: Translation = { forms };
