// Each member is a name, how surprising it is in a rule beside 1, and what it gives.
import { FLOAT, INTEGER, type Instruction } from "@pushvm/core";
import * as arithmetic from "../plain/arithmetic.ts";
import * as instants from "../plain/instants.ts";
import * as parts from "../plain/parts.ts";
import * as periods from "../plain/periods.ts";
import { DATE } from "../stack.ts";
import { family } from "./declare.ts";

const DAY = "DATE[2024-01-31]";
const MOMENT = "DATE[2024-03-05T09:40:15]";
const ONE = { takes: [DATE], args: "d", operands: MOMENT };
const TWO = { takes: [DATE, DATE], args: "a b", operands: `${DAY} ${MOMENT}` };
const BY_STEP = { gives: DATE, roles: ["step"] } as const;
const WITH_COUNT = { ...BY_STEP, takes: [DATE, INTEGER], args: "d n", operands: `${DAY} 1` };
const WITH_AMOUNT = { ...BY_STEP, takes: [DATE, FLOAT], args: "d x", operands: `${MOMENT} 15.0` };
const WEEK = "the week that starts on weekday `n`. NOOP unless `n` is from 1 to 7.";
const STEP =
  "multiple of `x` minutes from midnight. NOOP unless `x` is from a millisecond to a day.";

export const calendarInstructions: readonly Instruction[] = [
  ...family({ ...ONE, gives: INTEGER }, parts, [
    ["year", 0.6, "its year."],
    ["quarter", 0.9, "its quarter, from 1 to 4."],
    ["month", 0.6, "its month, from 1 to 12."],
    ["day", 0.6, "its day of the month."],
    ["weekday", 0.8, "its day of the week, from 1 for Monday to 7 for Sunday."],
    ["dayOfYear", 1.1, "its day of the year, from 1."],
    ["isoWeek", 1, "its ISO week. Weeks start on Monday, and week 1 holds 4 January."],
    ["week", 1.1, "its spreadsheet week. Weeks start on Sunday, and week 1 holds 1 January."],
    ["hour", 0.6, "its hour, from 0 to 23."],
    ["minute", 0.7, "its minute."],
    ["second", 0.8, "its second."],
  ]),
  ...family(WITH_COUNT, arithmetic, [
    ["addDays", 0.7, "`n` days later."],
    ["addMonths", 0.7, "`n` months later, or the last day of a month that is too short."],
    ["addYears", 0.7, "`n` years later. 29 February may become the 28th."],
    ["addWorkdays", 1.2, "`n` working days later, which are Monday to Friday."],
  ]),
  ...family(WITH_AMOUNT, arithmetic, [
    ["addHours", 0.9, "`x` hours later."],
    ["addMinutes", 0.9, "`x` minutes later."],
    ["addSeconds", 1.3, "`x` seconds later."],
  ]),
  ...family({ ...TWO, gives: INTEGER }, arithmetic, [
    ["daysBetween", 0.5, "the days from `a` to `b`, whatever the time of day."],
    ["monthsBetween", 0.8, "the whole months from `a` to `b`, whatever the time of day."],
    ["yearsBetween", 0.7, "the whole years from `a` to `b`, as for an age."],
    [
      "workdaysBetween",
      1,
      "the working days from `a` to `b`, both counted. Negative if `b` is earlier.",
    ],
  ]),
  ...family({ ...TWO, gives: FLOAT }, arithmetic, [
    ["hoursBetween", 0.8, "the hours from `a` to `b`, with their fraction."],
    ["minutesBetween", 0.8, "the minutes from `a` to `b`, with their fraction."],
    ["secondsBetween", 0.9, "the seconds from `a` to `b`, with their fraction."],
  ]),
  ...family(WITH_COUNT, periods, [
    ["startOfWeek", 0.9, `the first day of ${WEEK}`],
    ["endOfWeek", 1, `the last day of ${WEEK}`],
  ]),
  ...family({ ...ONE, gives: DATE }, periods, [
    ["startOfMonth", 0.8, "the first day of its month."],
    ["endOfMonth", 0.8, "the last day of its month."],
    ["startOfQuarter", 1.2, "the first day of its quarter."],
    ["endOfQuarter", 1.2, "the last day of its quarter."],
    ["startOfYear", 1.3, "the first day of its year."],
    ["endOfYear", 1.3, "the last day of its year."],
  ]),
  ...family(WITH_AMOUNT, periods, [
    ["roundTime", 0.9, `the nearest ${STEP}`],
    ["floorTime", 0.8, `the last ${STEP}`],
    ["ceilTime", 1.1, `the next ${STEP}`],
  ]),
  ...family({ ...ONE, gives: FLOAT }, instants, [
    ["unix", 1, "the seconds since 1970 began."],
    ["unixMillis", 1.1, "the milliseconds since 1970 began."],
    ["serial", 1, "its spreadsheet serial number: the days since 30 December 1899."],
  ]),
  ...family({ takes: [FLOAT], gives: DATE, args: "x", operands: "1709631615.0" }, instants, [
    ["fromUnix", 1, "the date `x` seconds after 1970 began."],
    ["fromUnixMillis", 1, "the date `x` milliseconds after 1970 began.", "1709631615250.0"],
    ["fromSerial", 1, "the date with that spreadsheet serial number.", "45356.25"],
  ]),
];
