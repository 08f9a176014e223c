// What the dialects of SQL write alike, given the few things that they do not.
import type { Form } from "@pushvm/core";
import { type Layout, layoutsOf } from "./reading.ts";
import { type Chooser, type Constant, roundings, sure, type Table, within } from "./table.ts";

export const when = (tests: readonly string[], code: string): string =>
  tests.length === 0 ? code : `CASE WHEN ${tests.join(" AND ")} THEN ${code} END`;

/** The first alternative that reads the text. */
export const firstReading =
  (read: (layout: Layout, constant: Constant) => string | undefined): Chooser =>
  ([, pattern], constant) => {
    const codes = layoutsOf(pattern.value)?.map((layout) => read(layout, constant));
    return !codes || codes.includes(undefined)
      ? undefined
      : codes.length === 1
        ? codes[0]
        : `coalesce(${codes.join(", ")})`;
  };

export interface Clock {
  /** A part of a date as an integer. The week starts with 1 for Monday. */
  part(
    name:
      | "year"
      | "month"
      | "day"
      | "hour"
      | "minute"
      | "second"
      | "weekday"
      | "dayOfYear"
      | "isoWeek",
    date: string,
  ): string;
  start(of: "day" | "month" | "year", date: string): string;
  add(date: string, count: string, unit: "days" | "months"): string;
  addMillis(date: string, millis: string): string;
  /** Since 1970 began, as a float. */
  millis(date: string): string;
  /** From one's day to the other's, as an integer. */
  days(from: string, to: string): string;
  /** The integer quotient, toward zero. */
  div(a: string, b: number): string;
  constant(iso: string): string;
}

export const DAY_ZERO = "'1899-12-30'";

/** The number of each field of a pattern. */
export function numbersOf({ part, div, millis }: Clock): Record<string, string> {
  const elapsed = (unit: number): string =>
    when(
      [`${millis("$0")} >= -2209161600000`],
      `CAST(floor((${millis("$0")} + 2209161600000) / ${unit}) AS BIGINT)`,
    );
  return {
    ...Object.fromEntries(
      (["year", "day", "minute", "second"] as const).map((name) => [
        name.charAt(0),
        part(name, "$0"),
      ]),
    ),
    M: part("month", "$0"),
    H: part("hour", "$0"),
    E: part("weekday", "$0"),
    D: part("dayOfYear", "$0"),
    w: part("isoWeek", "$0"),
    Q: div(`${part("month", "$0")} + 2`, 3),
    h: `(${part("hour", "$0")} + 11) % 12 + 1`,
    a: `${div(part("hour", "$0"), 12)} + 1`,
    "[H]": elapsed(3600000),
    "[m]": elapsed(60000),
    "[s]": elapsed(1000),
  };
}

export function sqlForms(clock: Clock): Table {
  const { part, start, add, addMillis, millis, days, div, constant } = clock;
  const epoch = constant("'1970-01-01'");
  const months = `(12 * (${part("year", "$1")} - ${part("year", "$0")}) + ${part("month", "$1")} - ${part("month", "$0")})`;
  const lacksDays = `${months} * (${part("day", "$1")} - ${part("day", "$0")}) < 0`;
  const wholeMonths = `CASE WHEN ${lacksDays} THEN ${months} - CAST(sign(${months}) AS INTEGER) ELSE ${months} END`;
  // The calendar's first day is a Monday.
  const sinceMonday = (date: string): string => days(constant("'0001-01-01'"), date);
  const workdays = (count: string): string =>
    `(5 * ${div(count, 7)} + ${count} % 7 - CAST(${count} % 7 = 6 AS INTEGER))`;
  const [before, through] = [
    (date: string) => workdays(`(${sinceMonday(date)})`),
    (date: string) => workdays(`(${sinceMonday(date)} + 1)`),
  ];
  const workday = `(CASE WHEN $1 > 0 THEN ${through("$0")} - 1 ELSE ${before("$0")} END + $1)`;
  const quarter = add(start("year", "$0"), `3 * ${div(`${part("month", "$0")} - 1`, 3)}`, "months");
  const lastDay = (first: string, length: number): Form =>
    sure(add(add(first, String(length), "months"), "-1", "days"));
  const rounded = (amount: string): string => `floor(${amount} + 0.5)`;
  const later = (unit: number): Form => sure(addMillis("$0", rounded(`$1 * ${unit}.0`)));
  const between = (unit: number): string => `(${millis("$1")} - ${millis("$0")}) / ${unit}`;
  const parts = [
    "year",
    "month",
    "day",
    "hour",
    "minute",
    "second",
    "weekday",
    "dayOfYear",
    "isoWeek",
  ] as const;
  return {
    ":constant": ([date], text) => constant(`${text(String(date.value))}`),
    "=": "$0 = $1",
    "<": "$0 < $1",
    ">": "$0 > $1",
    min: { code: "least($0, $1)", lenient: true },
    max: { code: "greatest($0, $1)", lenient: true },
    ...Object.fromEntries(parts.map((name) => [name, part(name, "$0")])),
    quarter: div(`${part("month", "$0")} + 2`, 3),
    week: div(`${part("dayOfYear", "$0")} + 12 - ${part("weekday", "$0")} % 7`, 7),
    addDays: sure(add("$0", "$1", "days")),
    addMonths: sure(add("$0", "$1", "months")),
    addYears: sure(add("$0", "12 * $1", "months")),
    addWorkdays: sure(
      `CASE WHEN $1 = 0 THEN $0 ELSE ${add("$0", `${workday} + 2 * ${div(workday, 5)} - (${sinceMonday("$0")})`, "days")} END`,
    ),
    addHours: later(3600000),
    addMinutes: later(60000),
    addSeconds: later(1000),
    daysBetween: days("$0", "$1"),
    monthsBetween: wholeMonths,
    yearsBetween: div(wholeMonths, 12),
    workdaysBetween: `CASE WHEN ${days("$0", "$1")} >= 0 THEN ${through("$1")} - ${before("$0")} ELSE ${before("$1")} - ${through("$0")} END`,
    hoursBetween: between(3600000),
    minutesBetween: between(60000),
    secondsBetween: between(1000),
    startOfWeek: within(1, 7, (first) =>
      add(start("day", "$0"), `0 - (${part("weekday", "$0")} + ${7 - first}) % 7`, "days"),
    ),
    endOfWeek: within(1, 7, (first) =>
      add(start("day", "$0"), `(${first + 13} - ${part("weekday", "$0")}) % 7`, "days"),
    ),
    startOfMonth: start("month", "$0"),
    endOfMonth: lastDay(start("month", "$0"), 1),
    startOfQuarter: quarter,
    endOfQuarter: lastDay(quarter, 3),
    startOfYear: start("year", "$0"),
    endOfYear: lastDay(start("year", "$0"), 12),
    ...roundings((whole, step) =>
      addMillis(
        start("day", "$0"),
        `${whole(`(${millis("$0")} - ${millis(start("day", "$0"))}) / ${step}`)} * ${step}`,
      ),
    ),
    unix: `${millis("$0")} / 1000`,
    unixMillis: millis("$0"),
    serial: `${millis("$0")} / 86400000 + 25569`,
    fromUnix: when(
      ["$0 BETWEEN -62135596800 AND 253402300799"],
      addMillis(epoch, rounded("$0 * 1000.0")),
    ),
    fromUnixMillis: when(
      ["$0 BETWEEN -62135596800000 AND 253402300799999"],
      addMillis(epoch, rounded("$0")),
    ),
    fromSerial: when(
      ["$0 BETWEEN -693593 AND 2958465"],
      addMillis(constant(DAY_ZERO), rounded("$0 * 86400000.0")),
    ),
  };
}
