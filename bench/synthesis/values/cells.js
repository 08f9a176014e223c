// What the tasks draw and how they write it. Nothing here uses the plugins that the tasks measure.

export const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];

export const pad = (number, width = 2) => String(number).padStart(width, "0");

const named = (date, locale, options) =>
  date.toLocaleDateString(locale, { timeZone: "UTC", ...options });

const FIELDS = {
  y: (date) => date.getUTCFullYear(),
  yy: (date) => pad(date.getUTCFullYear() % 100),
  q: (date) => Math.floor(date.getUTCMonth() / 3) + 1,
  m: (date) => date.getUTCMonth() + 1,
  mm: (date) => pad(date.getUTCMonth() + 1),
  Mon: (date, locale) => named(date, locale, { month: "short" }),
  Month: (date, locale) => named(date, locale, { month: "long" }),
  d: (date) => date.getUTCDate(),
  dd: (date) => pad(date.getUTCDate()),
  th(date) {
    const form = new Intl.PluralRules("en", { type: "ordinal" }).select(date.getUTCDate());
    return { one: "st", two: "nd", few: "rd" }[form] ?? "th";
  },
  Day: (date, locale) => named(date, locale, { weekday: "short" }),
  Weekday: (date, locale) => named(date, locale, { weekday: "long" }),
  H: (date) => date.getUTCHours(),
  HH: (date) => pad(date.getUTCHours()),
  h: (date) => date.getUTCHours() % 12 || 12,
  hh: (date) => pad(date.getUTCHours() % 12 || 12),
  mi: (date) => pad(date.getUTCMinutes()),
  ss: (date) => pad(date.getUTCSeconds()),
  AM: (date) => (date.getUTCHours() < 12 ? "AM" : "PM"),
  am: (date) => (date.getUTCHours() < 12 ? "am" : "pm"),
};

/** Milliseconds since 1970 by a template such as `{dd}/{mm}/{y}`. */
export const show = (time, template, locale = "en-US") =>
  template.replace(/\{(\w+)\}/g, (_, field) => FIELDS[field](new Date(time), locale));

export const part = (time, field) => Number(FIELDS[field](new Date(time)));
export const weekday = (time) => new Date(time).getUTCDay() || 7;

export const [ISO, US, UK] = ["{y}-{mm}-{dd}", "{m}/{d}/{y}", "{dd}/{mm}/{y}"];
export const iso = (time) => show(time, ISO);

export const day = (draw, from = 2015, to = 2026) =>
  Date.UTC(draw.integer(from, to), 0, draw.integer(1, 365));
export const clock = (draw) => draw.integer(0, 1439) * MINUTE;
export const moment = (draw) => day(draw) + draw.integer(0, 86_399) * 1000;

/** The day of that number, so many months on. Day 0 is the last of the month before. */
export const monthDay = (time, months, number) =>
  Date.UTC(part(time, "y"), part(time, "m") - 1 + months, number);

export const plusMonths = (time, months) =>
  Math.min(monthDay(time, months, part(time, "d")), monthDay(time, months + 1, 0));

export const floorTo = (whole, step) => Math.floor(whole / step) * step;
export const ceilTo = (whole, step) => Math.ceil(whole / step) * step;
export const roundTo = (whole, step) =>
  Math.sign(whole) * floorTo(Math.abs(whole) + step / 2, step);

/** A whole number of up to so many digits, with each length as likely as the next. */
export const sized = (draw, fewest, most) => Math.floor(10 ** draw.float(fewest - 1, most));

export const numeral = (number, fewest, most = fewest, options = {}) =>
  number.toLocaleString(options.locale ?? "en-US", {
    minimumFractionDigits: fewest,
    maximumFractionDigits: most,
    useGrouping: false,
    signDisplay: "negative",
    ...options,
  });

export const grouped = (number, decimals = 0, locale = "en-US") =>
  numeral(number, decimals, decimals, { useGrouping: true, locale });

export const thing = (draw) =>
  draw.pick("Lamp Desk Kettle Router Easel Tent Drill Sofa Mirror Anvil Bench Clock".split(" "));
