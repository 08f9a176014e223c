// A date is a datetime.
import type { Translation } from "@pushvm/core";
import { helpers } from "./python-helpers.ts";
import { tableOf } from "./table.ts";

const own = (...names: string[]) => Object.fromEntries(names.map((name) => [name, `$0.${name}`]));
const later = (unit: number): string => `_add_millis($0, $1 * ${unit})`;
const between = (unit: string): string => `($1 - $0) / timedelta(${unit}=1)`;
const EPOCH = "datetime(1970, 1, 1)";
const DAY_ZERO = "datetime(1899, 12, 30)";

const forms = tableOf({
  ":constant": ([{ value }], constant) => `datetime.fromisoformat(${constant(String(value))})`,
  "=": "$0 == $1",
  "<": "$0 < $1",
  ">": "$0 > $1",
  min: "min($0, $1)",
  max: "max($0, $1)",
  ...own("year", "month", "day", "hour", "minute", "second"),
  quarter: "($0.month + 2) // 3",
  weekday: "$0.isoweekday()",
  dayOfYear: "$0.timetuple().tm_yday",
  isoWeek: "$0.isocalendar().week",
  week: "($0.timetuple().tm_yday + 12 - $0.isoweekday() % 7) // 7",
  addDays: "$0 + timedelta(days=$1)",
  addMonths: "_add_months($0, $1)",
  addYears: "_add_months($0, 12 * $1)",
  addWorkdays: "_add_workdays($0, $1)",
  addHours: later(3600000),
  addMinutes: later(60000),
  addSeconds: later(1000),
  daysBetween: "($1.date() - $0.date()).days",
  monthsBetween: "_months_between($0, $1)",
  yearsBetween: "int(_months_between($0, $1) / 12)",
  workdaysBetween: "_workdays_between($0, $1)",
  hoursBetween: between("hours"),
  minutesBetween: between("minutes"),
  secondsBetween: between("seconds"),
  startOfWeek: "_start_of_week($0, $1)",
  endOfWeek: "_start_of_week($0, $1) + timedelta(days=6)",
  startOfMonth: "_start_of($0, months=1)",
  endOfMonth: "_end_of($0, months=1)",
  startOfQuarter: "_start_of($0, months=3)",
  endOfQuarter: "_end_of($0, months=3)",
  startOfYear: "_start_of($0, months=12)",
  endOfYear: "_end_of($0, months=12)",
  roundTime: "_to_step($0, $1, lambda _steps: math.floor(_steps + 0.5))",
  floorTime: "_to_step($0, $1, math.floor)",
  ceilTime: "_to_step($0, $1, math.ceil)",
  unix: `($0 - ${EPOCH}).total_seconds()`,
  unixMillis: `($0 - ${EPOCH}) / timedelta(milliseconds=1)`,
  serial: `($0 - ${DAY_ZERO}) / timedelta(days=1)`,
  fromUnix: `_add_millis(${EPOCH}, $0 * 1000)`,
  fromUnixMillis: `_add_millis(${EPOCH}, $0)`,
  fromSerial: `_add_millis(${DAY_ZERO}, $0 * 86400000)`,
  fromParts: "datetime($0, $1, $2)",
  parse: "_read_date($0, $1)",
  format: "_format_date($0, $1)",
});

export const python: Translation = { forms, helpers };
