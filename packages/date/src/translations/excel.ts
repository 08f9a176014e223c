// A date is its serial number, in the system of 1900. A cell that holds a real date is one already.
import type { Translation } from "@pushvm/core";
import { serial } from "../plain/instants.ts";
import { patternTokens } from "../plain/writing.ts";
import {
  type Layout,
  layoutsOf,
  packedPlaces,
  partsOf,
  type Reader,
  separatorsOf,
} from "./reading.ts";
import { type Chooser, type Constant, roundings, sure, tableOf, within } from "./table.ts";
import { writing } from "./writing.ts";

const tidy = (code: string): string => code.replace(/ ([-+*/<]) /g, "$1").replace(/(?<!"), /g, ",");

const reader: Reader = {
  number: (text) => `VALUE(${text})`,
  find: (word, text) => `FIND(" "&LOWER(LEFT(${word},4)),${text})`,
  mod: (a, b) => `MOD(${a},${b})`,
  isAfternoon: (text) => `IF(LEFT(${text},1)="p",1,0)`,
  fraction: (digits) => `VALUE(${digits})/10^LEN(${digits})`,
};

/** DATE counts a day or a month that is out of range on into the next, and a small year from 1900. */
const isDay = (year: string, month: string, day: string): string[] => [
  `YEAR(DATE(${year},${month},${day}))=${year}`,
  ...(day === "1" ? [] : [`DAY(DATE(${year},${month},${day}))=${day}`]),
];

function dateFrom(
  layout: Layout,
  field: (place: number) => string,
  shapes: readonly string[],
  constant: Constant,
): string {
  const { day, seconds, tests } = partsOf(layout, field, reader, constant);
  const value = [day && `DATE(${day.join(",")})`, seconds && `(${seconds})/86400`]
    .filter(Boolean)
    .join("+");
  const all = [...shapes, ...(day ? isDay(...day) : []), ...tests];
  return tidy(all.length === 0 ? value : `IF(AND(${all.join(",")}),${value},NA())`);
}

const PADDING = 30;

/** Puts wide gaps for the marks, so that each field lies in a stretch of its own. */
function byCutting(layout: Layout, constant: Constant): string | undefined {
  const places = packedPlaces(layout);
  if (places) {
    const length = places.reduce((sum, [, width]) => sum + width, 0);
    return dateFrom(
      layout,
      (place) => `MID(TRIM($0),${places[place - 1]?.join(",")})`,
      [`LEN(TRIM($0))=${length}`],
      constant,
    );
  }
  const marks = separatorsOf(layout);
  if (!marks) return undefined;
  const [only] =
    layout.tokens.some((token) => token.startsWith(" ")) || marks.length !== 1 ? [] : marks;
  const spaced = only
    ? "TRIM($0)"
    : `TRIM(${marks.reduce((inner, mark) => `SUBSTITUTE(${inner},"${mark}"," ")`, "$0")})`;
  const field = (place: number): string =>
    `TRIM(MID(SUBSTITUTE(${spaced},"${only ?? " "}",REPT(" ",${PADDING})),${PADDING * (place - 1) + 1},${PADDING}))`;
  const shapes = [
    `${field(layout.fields.length + 1)}=""`,
    ...(only ? [] : marks.map((mark) => `FIND("${mark}",$0)>0`)),
    ...layout.fields.flatMap((name, at) =>
      name === "yy"
        ? `LEN(${field(at + 1)})=2`
        : name === "a"
          ? `FIND(LOWER(LEFT(${field(at + 1)}&"?",1)),"ap")>0`
          : [],
    ),
  ];
  return dateFrom(layout, field, shapes, constant);
}

function byPattern(layout: Layout, constant: Constant): string | undefined {
  if (layout.fields.length > 9) return undefined;
  const name = (place: number): string => `field_${place}`;
  const fields = layout.fields.map(
    (_, at) => `${name(at + 1)},REGEXREPLACE($0&"",syntax,"$${at + 1}")`,
  );
  return `LET(syntax,${constant(`(?is)${layout.syntax.replace(/^(?!\^)/, "^.*?").replace(/(?<!\\s\*\$)$/, ".*$")}`)},${fields.join(",")},${dateFrom(layout, name, ['REGEXTEST($0&"",syntax)'], constant)})`;
}

/** Every spreadsheet reads this order in every country. The tests keep it from guessing at any other. */
function byDateValue({ tokens }: Layout): string | undefined {
  if (!/^(?:y|yyyy)-MM?-dd?$/.test(tokens.join(""))) return undefined;
  return 'IF(AND(MID(TRIM($0),5,1)="-",LEN(TRIM($0))>7,LEN(TRIM($0))<11),DATEVALUE(TRIM($0)),NA())';
}

const parse =
  (read: typeof byCutting): Chooser =>
  ([{ cell }, pattern], constant) => {
    const layouts = layoutsOf(pattern.value);
    const isTimeAlone = layouts?.every(
      ({ fields }) => !fields.some((name) => /^[yMdQ]/.test(name)),
    );
    if (cell?.isDate && (isTimeAlone || /^(?:y|yyyy)-MM?-dd?/.test(String(pattern.value))))
      return { code: `${cell}`, partial: false };
    const codes = layouts?.map((layout) => byDateValue(layout) ?? read(layout, constant));
    if (!codes || codes.includes(undefined)) return undefined;
    const code = codes.reduceRight((rest, first) => `IFERROR(${first},${rest})`);
    // Excel makes a real date of such text when it is typed or opened, but a number of digits alone.
    const mayBeReal =
      cell &&
      !cell.isDate &&
      layouts?.every(
        ({ tokens, fields }) =>
          fields.length > 1 &&
          tokens.some((token) => /^[-/: ]/.test(token) || (token === "." && fields.length > 2)),
      );
    return mayBeReal ? `IF(ISNUMBER(${cell}),${cell},${code})` : code;
  };

const withTime = (day: string): ReturnType<typeof sure> => sure(`${day}+MOD($0,1)`);
const later = (perDay: number) => sure(`$0+$1/${perDay}`);
const between = (unit: number): string => `ROUND(($1-$0)*86400000,0)/${unit}`;
const dateDifference = (unit: string): string =>
  `IF($0<=$1,DATEDIF(INT($0),INT($1),"${unit}"),-DATEDIF(INT($1),INT($0),"${unit}"))`;
const QUARTER = "INT((MONTH($0)+2)/3)";
/** A serial number lies a little beside its time, and spreadsheets differ in how HOUR and MINUTE round that. */
const [HOUR, MINUTE, SECOND] = [
  "MOD(INT(ROUND($0*24,7)),24)",
  "MOD(INT(ROUND($0*1440,5)),60)",
  "MOD(INT(ROUND($0*86400,3)),60)",
];
const inCalendar = (days: string): string => `IF(AND(${days}>=0,${days}<2958466),${days},NA())`;

const forms = tableOf({
  ":constant": ([{ value }]) => {
    const [, ...day] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(String(value)) ?? [];
    return Number(day[0]) > 1900
      ? `DATE(${day.map(Number).join(",")})`
      : `(${serial(String(value))})`;
  },
  "=": "$0=$1",
  "<": "$0<$1",
  ">": "$0>$1",
  min: "MIN($0,$1)",
  max: "MAX($0,$1)",
  year: "YEAR($0)",
  quarter: QUARTER,
  month: "MONTH($0)",
  day: "DAY($0)",
  weekday: "WEEKDAY($0,2)",
  dayOfYear: "INT($0)-DATE(YEAR($0),1,0)",
  isoWeek: "ISOWEEKNUM($0)",
  // LibreOffice's WEEKNUM counts the last days of a year to the next.
  week: "INT((INT($0)-DATE(YEAR($0),1,0)+13-WEEKDAY($0))/7)",
  hour: HOUR,
  minute: MINUTE,
  second: SECOND,
  addDays: sure("$0+$1"),
  addMonths: withTime("EDATE(INT($0),$1)"),
  addYears: withTime("EDATE(INT($0),12*$1)"),
  addWorkdays: withTime("WORKDAY(INT($0),$1)"),
  addHours: later(24),
  addMinutes: later(1440),
  addSeconds: later(86400),
  daysBetween: "INT($1)-INT($0)",
  monthsBetween: dateDifference("M"),
  yearsBetween: dateDifference("Y"),
  workdaysBetween: "NETWORKDAYS(INT($0),INT($1))",
  hoursBetween: between(3600000),
  minutesBetween: between(60000),
  secondsBetween: between(1000),
  startOfWeek: within(1, 7, (first) => `INT($0)-MOD(WEEKDAY($0,2)-${first},7)`),
  endOfWeek: within(1, 7, (first) => `INT($0)+MOD(${first + 6}-WEEKDAY($0,2),7)`),
  startOfMonth: "DATE(YEAR($0),MONTH($0),1)",
  endOfMonth: "EOMONTH($0,0)",
  startOfQuarter: `DATE(YEAR($0),3*${QUARTER}-2,1)`,
  endOfQuarter: `DATE(YEAR($0),3*${QUARTER}+1,0)`,
  startOfYear: "DATE(YEAR($0),1,1)",
  endOfYear: "DATE(YEAR($0),12,31)",
  ...roundings(
    (whole, step) =>
      tidy(`INT($0)+${whole(`ROUND(MOD($0,1)*86400000,0)/${step}`)}*${step}/86400000`),
    "INT",
  ),
  unix: "ROUND(($0-25569)*86400,3)",
  unixMillis: "ROUND(($0-25569)*86400000,0)",
  serial: "$0",
  fromUnix: inCalendar("$0/86400+25569"),
  fromUnixMillis: inCalendar("$0/86400000+25569"),
  fromSerial: inCalendar("$0"),
  fromParts: `IF(AND(${isDay("$0", "$1", "$2").join(",")}),DATE($0,$1,$2),NA())`,
  parse: parse(byCutting),
  // TEXT's m means minutes beside an h, and its h has twelve hours only beside AM/PM. So it gets no times.
  format: writing({
    codes: {
      y: "yyyy",
      yyyy: "yyyy",
      yy: "yy",
      M: "m",
      MM: "mm",
      MMM: "mmm",
      MMMM: "mmmm",
      d: "d",
      dd: "dd",
      E: "ddd",
      EE: "ddd",
      EEE: "ddd",
      EEEE: "dddd",
    },
    plain: (text) => (/^[-/ ]+$/.test(text) ? text : undefined),
    format: (pattern) => `TEXT($0,${pattern})`,
    numbers: {
      Y: "YEAR($0-WEEKDAY($0,2)+4)",
      Q: QUARTER,
      M: "MONTH($0)",
      w: "ISOWEEKNUM($0)",
      d: "DAY($0)",
      D: "INT($0)-DATE(YEAR($0),1,0)",
      E: "WEEKDAY($0,2)",
      H: HOUR,
      h: `MOD(${HOUR}+11,12)+1`,
      a: `IF(${HOUR}<12,1,2)`,
      m: MINUTE,
      s: SECOND,
      ...Object.fromEntries(
        Object.entries({ H: 24, m: 1440, s: 86400 }).map(([unit, perDay]) => [
          `[${unit}]`,
          `INT(ROUND($0*${perDay},6))`,
        ]),
      ),
    },
    padded: (number, width) => `TEXT(${number},"${"0".repeat(width)}")`,
    choose: (place, texts) =>
      texts.length > 12
        ? `INDEX({${texts.join(",")}},1,${place})`
        : `CHOOSE(${place},${texts.join(",")})`,
    join: "&",
  }),
  "format:serial": ([, { value }]) => {
    const letters = (patternTokens(String(value)) ?? []).map((token) => token.charAt(0));
    if (String(value).startsWith("[H")) return "$0";
    const [hasDay, hasTime] = [letters.includes("d"), letters.includes("H")];
    return hasDay ? (hasTime ? "$0" : "INT($0)") : hasTime ? "MOD($0,1)" : undefined;
  },
});

export const excel: Translation = { forms };
export const excel365: Translation = { forms: tableOf({ parse: parse(byPattern) }) };
