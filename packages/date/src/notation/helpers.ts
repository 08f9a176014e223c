// Generated from packages/date/src/plain by scripts/helpers/write.js.

const addDays = `function addDays(date: string, count: number): string | undefined {
  return fromUnixMillis(unixMillis(date) + count * 86400000);
}`;

const addMonths = `function addMonths(date: string, count: number): string | undefined {
  const last = calendarDay(year(date), month(date) + count + 1, 0);
  if (last === undefined) return undefined;
  return (dateOf(year(last), month(last), day(date)) ?? last) + date.slice(10);
}`;

const addYears = `function addYears(date: string, count: number): string | undefined {
  return addMonths(date, 12 * count);
}`;

const workdaysUpTo = `function workdaysUpTo(days: number): number {
  // Day -3 of the epoch is a Monday.
  const weeks = Math.floor((days + 3) / 7);
  return 5 * weeks + Math.min(days + 4 - 7 * weeks, 5);
}`;

const addWorkdays = `function addWorkdays(date: string, count: number): string | undefined {
  if (count === 0) return date;
  const start = epochDay(date);
  const index = count + (count > 0 ? workdaysUpTo(start) - 1 : workdaysUpTo(start - 1));
  return addDays(date, index + 2 * Math.floor(index / 5) - 3 - start);
}`;

const addHours = `function addHours(date: string, count: number): string | undefined {
  return fromUnixMillis(unixMillis(date) + Math.round(count * 3600000));
}`;

const addMinutes = `function addMinutes(date: string, count: number): string | undefined {
  return fromUnixMillis(unixMillis(date) + Math.round(count * 60000));
}`;

const addSeconds = `function addSeconds(date: string, count: number): string | undefined {
  return fromUnixMillis(unixMillis(date) + Math.round(count * 1000));
}`;

const daysBetween = `function daysBetween(from: string, to: string): number {
  return epochDay(to) - epochDay(from);
}`;

const monthsBetween = `function monthsBetween(from: string, to: string): number {
  const months = 12 * (year(to) - year(from)) + month(to) - month(from);
  // The last month is whole only once its day has come.
  return months * (day(to) - day(from)) < 0 ? months - Math.sign(months) : months;
}`;

const yearsBetween = `function yearsBetween(from: string, to: string): number {
  return Math.trunc(monthsBetween(from, to) / 12) + 0;
}`;

const workdaysBetween = `function workdaysBetween(from: string, to: string): number {
  const [start, end] = [epochDay(from), epochDay(to)];
  if (start <= end) return workdaysUpTo(end) - workdaysUpTo(start - 1);
  return workdaysUpTo(end - 1) - workdaysUpTo(start);
}`;

const hoursBetween = `function hoursBetween(from: string, to: string): number {
  return (unixMillis(to) - unixMillis(from)) / 3600000;
}`;

const minutesBetween = `function minutesBetween(from: string, to: string): number {
  return (unixMillis(to) - unixMillis(from)) / 60000;
}`;

const secondsBetween = `function secondsBetween(from: string, to: string): number {
  return (unixMillis(to) - unixMillis(from)) / 1000;
}`;

const unixMillis = `function unixMillis(date: string): number {
  return Date.parse(date.length === 10 ? date : \`\${date}Z\`);
}`;

const fromUnixMillis = `function fromUnixMillis(millis: number): string | undefined {
  const whole = Math.round(millis);
  // The years 1 to 9999.
  if (!(whole >= -62135596800000 && whole < 253402300800000)) return undefined;
  const length = whole % 86400000 === 0 ? 10 : whole % 1000 === 0 ? 19 : 23;
  return new Date(whole).toISOString().slice(0, length);
}`;

const unix = `function unix(date: string): number {
  return unixMillis(date) / 1000;
}`;

const fromUnix = `function fromUnix(seconds: number): string | undefined {
  return fromUnixMillis(seconds * 1000);
}`;

const serial = `function serial(date: string): number {
  return (unixMillis(date) + 25569 * 86400000) / 86400000;
}`;

const fromSerial = `function fromSerial(days: number): string | undefined {
  return fromUnixMillis(Math.round(days * 86400000) - 25569 * 86400000);
}`;

const epochDay = `function epochDay(date: string): number {
  return Date.parse(date.slice(0, 10)) / 86400000;
}`;

const calendarDay = `function calendarDay(years: number, months: number, days: number): string | undefined {
  // A month or a day that is out of range counts on into the next.
  return fromUnixMillis(new Date(0).setUTCFullYear(years, months - 1, days));
}`;

const dateOf = `function dateOf(years: number, months: number, days: number): string | undefined {
  const date = calendarDay(years, months, days);
  return date && Number(date.slice(5, 7)) === months && days >= 1 && days <= 31 ? date : undefined;
}`;

const namesIn = `function namesIn(language: string, isMonth: boolean): string[] {
  const lists = {
    en: [
      "January February March April May June July August September October November December",
      "Monday Tuesday Wednesday Thursday Friday Saturday Sunday",
    ],
    de: [
      "Januar Februar März April Mai Juni Juli August September Oktober November Dezember",
      "Montag Dienstag Mittwoch Donnerstag Freitag Samstag Sonntag",
    ],
    fr: [
      "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
      "lundi mardi mercredi jeudi vendredi samedi dimanche",
    ],
    es: [
      "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
      "lunes martes miércoles jueves viernes sábado domingo",
    ],
  };
  const [months = "", days = ""] = Reflect.get(lists, language);
  return (isMonth ? months : days).split(" ");
}`;

const nameOf = `function nameOf(place: number, isMonth: boolean, width: number, language: string): string {
  const name = namesIn(language, isMonth)[place - 1] ?? "";
  if (width === 4) return name;
  if (width === 5) return name.slice(0, 1).toUpperCase();
  if (width === 6 || (language === "de" && !isMonth)) return name.slice(0, 2);
  if (language !== "fr") return name.slice(0, 3);
  return name.replace(/^(janv|févr|juil|sept|...(?=..)).+/, "$1.");
}`;

const placeOfName = `function placeOfName(word: string, isMonth: boolean): number | undefined {
  const start = word.toLowerCase();
  for (const language of ["en", "de", "fr", "es"]) {
    const index = namesIn(language, isMonth).findIndex((name) => {
      const lower = name.toLowerCase();
      return (
        lower.startsWith(start) || lower.normalize("NFD").replace(/\\p{M}/u, "").startsWith(start)
      );
    });
    if (index >= 0) return index + 1;
  }
  return undefined;
}`;

const year = `function year(date: string): number {
  return Number(date.slice(0, 4));
}`;

const month = `function month(date: string): number {
  return Number(date.slice(5, 7));
}`;

const day = `function day(date: string): number {
  return Number(date.slice(8, 10));
}`;

const hour = `function hour(date: string): number {
  return Number(date.slice(11, 13));
}`;

const minute = `function minute(date: string): number {
  return Number(date.slice(14, 16));
}`;

const second = `function second(date: string): number {
  return Number(date.slice(17, 19));
}`;

const quarter = `function quarter(date: string): number {
  return Math.ceil(month(date) / 3);
}`;

const weekday = `function weekday(date: string): number {
  return new Date(date.slice(0, 10)).getUTCDay() || 7;
}`;

const dayOfYear = `function dayOfYear(date: string): number {
  return epochDay(date) - epochDay(\`\${date.slice(0, 4)}-01-01\`) + 1;
}`;

const thursdayOf = `function thursdayOf(date: string): string {
  // An ISO week belongs to the year of its Thursday.
  return new Date((epochDay(date) + 4 - weekday(date)) * 86400000).toISOString();
}`;

const isoWeek = `function isoWeek(date: string): number {
  return Math.ceil(dayOfYear(thursdayOf(date)) / 7);
}`;

const week = `function week(date: string): number {
  return Math.ceil((dayOfYear(date) + 6 - (weekday(date) % 7)) / 7);
}`;

const startOfWeek = `function startOfWeek(date: string, firstDay: number): string | undefined {
  if (firstDay < 1 || firstDay > 7) return undefined;
  return addDays(date.slice(0, 10), -((weekday(date) + 7 - firstDay) % 7));
}`;

const endOfWeek = `function endOfWeek(date: string, firstDay: number): string | undefined {
  if (firstDay < 1 || firstDay > 7) return undefined;
  return addDays(date.slice(0, 10), (firstDay + 13 - weekday(date)) % 7);
}`;

const startOfMonth = `function startOfMonth(date: string): string {
  return \`\${date.slice(0, 7)}-01\`;
}`;

const endOfMonth = `function endOfMonth(date: string): string {
  return calendarDay(year(date), month(date) + 1, 0) ?? date;
}`;

const startOfQuarter = `function startOfQuarter(date: string): string {
  return calendarDay(year(date), 3 * quarter(date) - 2, 1) ?? date;
}`;

const endOfQuarter = `function endOfQuarter(date: string): string {
  return calendarDay(year(date), 3 * quarter(date) + 1, 0) ?? date;
}`;

const startOfYear = `function startOfYear(date: string): string {
  return \`\${date.slice(0, 4)}-01-01\`;
}`;

const endOfYear = `function endOfYear(date: string): string {
  return \`\${date.slice(0, 4)}-12-31\`;
}`;

const toStep = `function toStep(date: string, minutes: number, direction: number): string | undefined {
  const step = Math.round(minutes * 60000);
  if (step < 1 || step > 86400000) return undefined;
  const midnight = epochDay(date) * 86400000;
  const steps = (unixMillis(date) - midnight) / step;
  const count = direction === 0 ? Math.round(steps) : direction * Math.ceil(direction * steps);
  return fromUnixMillis(midnight + count * step);
}`;

const roundTime = `function roundTime(date: string, minutes: number): string | undefined {
  return toStep(date, minutes, 0);
}`;

const floorTime = `function floorTime(date: string, minutes: number): string | undefined {
  return toStep(date, minutes, -1);
}`;

const ceilTime = `function ceilTime(date: string, minutes: number): string | undefined {
  return toStep(date, minutes, 1);
}`;

const earlier = `function earlier(a: string, b: string): string {
  return b < a ? b : a;
}`;

const later = `function later(a: string, b: string): string {
  return b > a ? b : a;
}`;

const fieldSyntax = `function fieldSyntax(field: string, isPacked: boolean): string | undefined {
  // A packed field touches another number, so only its width says where it ends.
  if (/^(?:MM?|dd?|HH?|hh?|mm?|ss?)$/.test(field)) {
    return \`(?<\${field[0]}>\\\\d{\${isPacked ? field.length : 1},2})\`;
  }
  if (field === "yy") return "(?<yy>\\\\d\\\\d)";
  if (field === "y" || field === "yyyy") return "(?<y>\\\\d{4})";
  if (field === "Q") return "(?<Q>[1-4])";
  if (/^D+$/.test(field)) return \`(?<D>\\\\d{\${isPacked ? 3 : 1},3})\`;
  if (/^S+$/.test(field)) return "(?<S>\\\\d{1,9})";
  if (/^M+$/.test(field)) return "(?<!\\\\p{L})(?<MMM>\\\\p{L}{3,10})(?!\\\\p{L})\\\\.?";
  if (/^E+$/.test(field)) return "(?<!\\\\p{L})(?<E>\\\\p{L}{2,10})(?!\\\\p{L})\\\\.?";
  if (/^a+$/.test(field)) return "(?<a>[ap])(?:\\\\.? ?m\\\\.?)?(?!\\\\p{L})";
  if (/^X+$/.test(field)) return "(?:Z|(?<X>[+-](?:[01]\\\\d|2[0-3]))(?::?(?<x>[0-5]\\\\d))?)";
  if (/^\\[(?:H+|m+|s+)\\]$/.test(field)) return \`(?<all_\${field[1]}>\\\\d{1,12})\`;
  return field === "o" ? "(?:st|nd|rd|th|er)" : undefined;
}`;

const patternSyntax = `function patternSyntax(tokens: string[]): RegExp | undefined {
  const numbers = tokens.map((token) => /^(?:MM?$|[ydDHhmsS])/.test(token));
  const parts = tokens.map((token, at) => {
    // Any text may come first or last, but a number is never cut in two.
    if (token === "*") return at === 0 || at === tokens.length - 1 ? "(?<!\\\\d(?=\\\\d))" : undefined;
    if (token.startsWith(" ")) return "\\\\s{1,9}";
    const text = patternText(token)?.replace(/[\\\\^$.*+?()[\\]{}|]/g, "\\\\$&");
    return text ?? fieldSyntax(token, Boolean(numbers[at - 1] || numbers[at + 1]));
  });
  if (parts.includes(undefined)) return undefined;
  const source =
    (tokens[0] === "*" ? "" : "^") +
    parts.join("") +
    (tokens[tokens.length - 1] === "*" ? "" : "$");
  // No field may come twice.
  const fields = source.match(/\\(\\?<\\w+>/g) ?? [];
  if (fields.length === 0 || new Set(fields).size < fields.length) return undefined;
  return new RegExp(source, "giu");
}`;

const dayRead = `function dayRead(fields: Record<string, string>, century: number): string | undefined {
  const { y, yy, Q, M, MMM, D, d, E } = fields;
  const place = E ? placeOfName(E, false) : 6;
  if (place === undefined) return undefined;
  // Without a day, a time falls on day 0, a Saturday. Without a year, a day falls in a leap year.
  if (!(y || yy || Q || M || MMM || D || d)) return addDays("1899-12-30", (place + 1) % 7);
  const years = yy ? century + ((Number(yy) + 10000 - century) % 100) : Number(y ?? 2000);
  if (D) {
    const date = calendarDay(years, 1, Number(D));
    return date && year(date) === years ? date : undefined;
  }
  const months = MMM ? placeOfName(MMM, true) : Number(M ?? 3 * Number(Q ?? 1) - 2);
  return months ? dateOf(years, months, Number(d ?? 1)) : undefined;
}`;

const timeRead = `function timeRead(fields: Record<string, string>): number | undefined {
  const { H, h, a, m = "0", s = "0", S = "0", X = "0", x = "0", all_H, all_m, all_s } = fields;
  const clock = Number(H ?? h ?? 0);
  if (clock > (h ? 12 : 23) || Number(m) > 59 || Number(s) > 59) return undefined;
  const hours = a && h ? (clock % 12) + (/p/i.test(a) ? 12 : 0) : Number(all_H ?? clock);
  const offset = 60 * Number(X) + (X.startsWith("-") ? -1 : 1) * Number(x);
  const seconds = 60 * (60 * hours + Number(all_m ?? m) - offset) + Number(all_s ?? s);
  return 1000 * seconds + Number(S.padEnd(3, "0").slice(0, 3));
}`;

const readDate = `function readDate(text: string, pattern: string): string | undefined {
  const century = /^\\[(\\d{4})\\]/.exec(pattern)?.[1];
  const tokens = patternTokens(century ? pattern.slice(6) : pattern) ?? [];
  const cell = text.trim();
  if (cell.length > 1000) return undefined;
  while (tokens.length > 0) {
    const end = tokens.indexOf("|");
    const syntax = patternSyntax(tokens.splice(0, end < 0 ? tokens.length : end));
    tokens.shift();
    for (let match = syntax?.exec(cell); syntax && match; match = syntax.exec(cell)) {
      const date = dayRead(match.groups ?? {}, Number(century ?? 1930));
      const time = timeRead(match.groups ?? {});
      if (date && time !== undefined) return fromUnixMillis(unixMillis(date) + time);
      // Past the whole character: from within a pair, the search would step back.
      syntax.lastIndex = match.index + ((match[0].codePointAt(0) ?? 0) > 0xffff ? 2 : 1);
    }
  }
  return undefined;
}`;

const patternTokens = `function patternTokens(pattern: string): string[] | undefined {
  if (pattern.length > 500) return undefined;
  return pattern.match(/''|'(?:[^']|'')+'|\\[\\w+\\]|([A-Za-z])\\1*| +|./gsu) ?? [];
}`;

const patternText = `function patternText(token: string): string | undefined {
  if (token === "''") return "'";
  if (/^'.+'$/s.test(token)) return token.slice(1, -1).replace(/''/g, "'");
  return /^(?:[A-Za-z'*|]|\\[.)/.test(token) ? undefined : token;
}`;

const fieldNumber = `function fieldNumber(date: string, letter: string): number | undefined {
  if (letter === "y") return year(date);
  if (letter === "Y") return year(thursdayOf(date));
  if (letter === "Q") return quarter(date);
  if (letter === "M") return month(date);
  if (letter === "w") return isoWeek(date);
  if (letter === "d") return day(date);
  if (letter === "D") return dayOfYear(date);
  if (letter === "H") return hour(date);
  if (letter === "h") return hour(date) % 12 || 12;
  if (letter === "m") return minute(date);
  return letter === "s" ? second(date) : undefined;
}`;

const fieldText = `function fieldText(date: string, field: string, language: string): string | undefined {
  const [letter = "", width] = [field[0], field.length];
  if (letter === "M" && width > 2) return nameOf(month(date), true, width, language);
  if (letter === "E") return nameOf(weekday(date), false, width, language);
  if (letter === "S") return date.slice(20).padEnd(width, "0").slice(0, width);
  if (letter === "X") return "Z";
  if (letter === "a") {
    const half = hour(date) < 12 ? "a" : "p";
    return width < 3 ? \`\${half.toUpperCase()}M\` : [\`\${half}m\`, \`\${half}.m.\`, half][width - 3];
  }
  if (field === "o") return ["th", "st", "nd", "rd"][day(date) < 31 ? day(date) % 20 : 1] ?? "th";
  if (/^\\[(?:H+|m+|s+)\\]$/.test(field)) {
    // The time since day 0, which is 30 December 1899.
    const unit = field[1] === "H" ? 3600000 : field[1] === "m" ? 60000 : 1000;
    const count = Math.floor((unixMillis(date) + 25569 * 86400000) / unit);
    return count < 0 ? undefined : String(count).padStart(width - 2, "0");
  }
  const digits = fieldNumber(date, letter)?.toString().padStart(width, "0");
  return field === "yy" || field === "YY" ? digits?.slice(-2) : digits;
}`;

const formatDate = `function formatDate(date: string, pattern: string): string | undefined {
  const language = /^\\[(de|fr|es)\\]/.exec(pattern)?.[1];
  const parts = patternTokens(language ? pattern.slice(4) : pattern)?.map(
    (token) => patternText(token) ?? fieldText(date, token, language ?? "en"),
  );
  return parts?.includes(undefined) ? undefined : parts?.join("");
}`;

// biome-ignore format: generated
type Name = "addDays" | "addMonths" | "addYears" | "workdaysUpTo" | "addWorkdays" | "addHours" | "addMinutes" | "addSeconds" | "daysBetween" | "monthsBetween" | "yearsBetween" | "workdaysBetween" | "hoursBetween" | "minutesBetween" | "secondsBetween" | "unixMillis" | "fromUnixMillis" | "unix" | "fromUnix" | "serial" | "fromSerial" | "epochDay" | "calendarDay" | "dateOf" | "namesIn" | "nameOf" | "placeOfName" | "year" | "month" | "day" | "hour" | "minute" | "second" | "quarter" | "weekday" | "dayOfYear" | "thursdayOf" | "isoWeek" | "week" | "startOfWeek" | "endOfWeek" | "startOfMonth" | "endOfMonth" | "startOfQuarter" | "endOfQuarter" | "startOfYear" | "endOfYear" | "toStep" | "roundTime" | "floorTime" | "ceilTime" | "earlier" | "later" | "fieldSyntax" | "patternSyntax" | "dayRead" | "timeRead" | "readDate" | "patternTokens" | "patternText" | "fieldNumber" | "fieldText" | "formatDate";

/** The source of each function, after that of the functions which it needs. */
// biome-ignore format: generated
export const HELPERS: Readonly<Record<Name, readonly string[]>> = {
  addDays: [fromUnixMillis, unixMillis, addDays],
  addMonths: [fromUnixMillis, calendarDay, year, month, dateOf, day, addMonths],
  addYears: [fromUnixMillis, calendarDay, year, month, dateOf, day, addMonths, addYears],
  workdaysUpTo: [workdaysUpTo],
  addWorkdays: [epochDay, workdaysUpTo, fromUnixMillis, unixMillis, addDays, addWorkdays],
  addHours: [fromUnixMillis, unixMillis, addHours],
  addMinutes: [fromUnixMillis, unixMillis, addMinutes],
  addSeconds: [fromUnixMillis, unixMillis, addSeconds],
  daysBetween: [epochDay, daysBetween],
  monthsBetween: [year, month, day, monthsBetween],
  yearsBetween: [year, month, day, monthsBetween, yearsBetween],
  workdaysBetween: [epochDay, workdaysUpTo, workdaysBetween],
  hoursBetween: [unixMillis, hoursBetween],
  minutesBetween: [unixMillis, minutesBetween],
  secondsBetween: [unixMillis, secondsBetween],
  unixMillis: [unixMillis],
  fromUnixMillis: [fromUnixMillis],
  unix: [unixMillis, unix],
  fromUnix: [fromUnixMillis, fromUnix],
  serial: [unixMillis, serial],
  fromSerial: [fromUnixMillis, fromSerial],
  epochDay: [epochDay],
  calendarDay: [fromUnixMillis, calendarDay],
  dateOf: [fromUnixMillis, calendarDay, dateOf],
  namesIn: [namesIn],
  nameOf: [namesIn, nameOf],
  placeOfName: [namesIn, placeOfName],
  year: [year],
  month: [month],
  day: [day],
  hour: [hour],
  minute: [minute],
  second: [second],
  quarter: [month, quarter],
  weekday: [weekday],
  dayOfYear: [epochDay, dayOfYear],
  thursdayOf: [epochDay, weekday, thursdayOf],
  isoWeek: [epochDay, dayOfYear, weekday, thursdayOf, isoWeek],
  week: [epochDay, dayOfYear, weekday, week],
  startOfWeek: [fromUnixMillis, unixMillis, addDays, weekday, startOfWeek],
  endOfWeek: [fromUnixMillis, unixMillis, addDays, weekday, endOfWeek],
  startOfMonth: [startOfMonth],
  endOfMonth: [fromUnixMillis, calendarDay, year, month, endOfMonth],
  startOfQuarter: [fromUnixMillis, calendarDay, year, month, quarter, startOfQuarter],
  endOfQuarter: [fromUnixMillis, calendarDay, year, month, quarter, endOfQuarter],
  startOfYear: [startOfYear],
  endOfYear: [endOfYear],
  toStep: [epochDay, unixMillis, fromUnixMillis, toStep],
  roundTime: [epochDay, unixMillis, fromUnixMillis, toStep, roundTime],
  floorTime: [epochDay, unixMillis, fromUnixMillis, toStep, floorTime],
  ceilTime: [epochDay, unixMillis, fromUnixMillis, toStep, ceilTime],
  earlier: [earlier],
  later: [later],
  fieldSyntax: [fieldSyntax],
  patternSyntax: [patternText, fieldSyntax, patternSyntax],
  dayRead: [namesIn, placeOfName, fromUnixMillis, unixMillis, addDays, calendarDay, year, dateOf, dayRead],
  timeRead: [timeRead],
  readDate: [patternTokens, patternText, fieldSyntax, patternSyntax, namesIn, placeOfName, fromUnixMillis, unixMillis, addDays, calendarDay, year, dateOf, dayRead, timeRead, readDate],
  patternTokens: [patternTokens],
  patternText: [patternText],
  fieldNumber: [year, epochDay, weekday, thursdayOf, month, quarter, dayOfYear, isoWeek, day, hour, minute, second, fieldNumber],
  fieldText: [namesIn, nameOf, month, weekday, hour, day, unixMillis, year, epochDay, thursdayOf, quarter, dayOfYear, isoWeek, minute, second, fieldNumber, fieldText],
  formatDate: [patternTokens, patternText, namesIn, nameOf, month, weekday, hour, day, unixMillis, year, epochDay, thursdayOf, quarter, dayOfYear, isoWeek, minute, second, fieldNumber, fieldText, formatDate],
};
