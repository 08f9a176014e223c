import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { expect, test } from "vitest";
import { apply } from "./support.ts";

const { PlainDateTime, PlainDate } = Temporal;
const EPOCH = PlainDateTime.from("1970-01-01");
const years = fc.oneof(fc.integer({ min: 1, max: 9999 }), fc.integer({ min: 2020, max: 2025 }));
const days = fc.oneof(fc.integer({ min: 1, max: 31 }), fc.constantFrom(1, 29, 31));
const times = fc.oneof(
  fc.constant(0),
  fc.nat(86_399_999),
  fc.nat(287).map((n) => n * 300_000),
);
const moments = fc
  .tuple(years, fc.integer({ min: 1, max: 12 }), days, times)
  .map(([year, month, day, milliseconds]) =>
    PlainDateTime.from({ year, month, day }).add({ milliseconds }),
  );
const counts = fc.integer({ min: -40, max: 40 });

function plain(value) {
  if (typeof value !== "object") return typeof value === "number" ? value + 0 : value;
  if (value.year < 1 || value.year > 9999) return undefined;
  return value.toString({ fractionalSecondDigits: 3 }).replace(/(T00:00:00)?\.000$/, "");
}

function holds(name, arbitraries, model) {
  test(`DATE.${name} agrees with Temporal`, () => {
    const property = fc.property(...arbitraries, (...args) => {
      expect(apply(name, ...args.map(plain))).toBe(plain(model(...args)));
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });
}

function walk(from, days, isThere) {
  let at = from;
  while (!isThere(at)) at = at.add({ days });
  return at;
}

const dayOf = (moment) => moment.toPlainDate();
const isWorkday = ({ dayOfWeek }) => dayOfWeek <= 5;

for (const part of ["year", "month", "day", "dayOfYear", "hour", "minute", "second"]) {
  holds(part.toUpperCase(), [moments], (moment) => moment[part]);
}
holds("WEEKDAY", [moments], (moment) => moment.dayOfWeek);
holds("ISOWEEK", [moments], (moment) => moment.weekOfYear);
holds("QUARTER", [moments], ({ month }) => [1, 4, 7, 10].findLastIndex((m) => m <= month) + 1);
holds("WEEK", [moments], (moment) => {
  const sunday = walk(dayOf(moment).with({ month: 1, day: 1 }), -1, (at) => at.dayOfWeek === 7);
  return sunday.until(dayOf(moment), { largestUnit: "weeks" }).weeks + 1;
});

for (const unit of ["days", "months", "years", "hours", "minutes", "seconds"]) {
  holds(`ADD${unit.toUpperCase()}`, [moments, counts], (moment, n) => moment.add({ [unit]: n }));
}
holds("ADDWORKDAYS", [moments, counts], (moment, count) =>
  Array.from({ length: Math.abs(count) }).reduce(
    (at) => walk(at.add({ days: Math.sign(count) }), Math.sign(count), isWorkday),
    moment,
  ),
);

for (const unit of ["days", "months", "years"]) {
  holds(`${unit.toUpperCase()}BETWEEN`, [moments, moments], (a, b) => {
    const [first, last] = [dayOf(a), dayOf(b)].sort(PlainDate.compare);
    return PlainDateTime.compare(b, a) * first.until(last, { largestUnit: unit })[unit];
  });
}
for (const [unit, size] of Object.entries({ HOURS: 3_600_000, MINUTES: 60_000, SECONDS: 1000 })) {
  holds(
    `${unit}BETWEEN`,
    [moments, moments],
    (a, b) => a.until(b, { largestUnit: "milliseconds" }).milliseconds / size,
  );
}
test("DATE.WORKDAYSBETWEEN counts both ends", () => {
  const property = fc.property(fc.nat(6), counts, (shift, count) => {
    const from = PlainDate.from("1969-12-20").add({ days: shift });
    const step = count < 0 ? -1 : 1;
    const all = Array.from({ length: Math.abs(count) + 1 }, (_, n) => from.add({ days: n * step }));
    expect(apply("WORKDAYSBETWEEN", plain(from), plain(all.at(-1)))).toBe(
      step * all.filter(isWorkday).length + 0,
    );
  });
  fc.assert(property, { seed: 1 });
});

for (const [period, months] of Object.entries({ MONTH: 1, QUARTER: 3, YEAR: 12 })) {
  const start = (at) => dayOf(at).with({ month: at.month - ((at.month - 1) % months), day: 1 });
  holds(`STARTOF${period}`, [moments], start);
  holds(`ENDOF${period}`, [moments], (at) => start(at).add({ months }).subtract({ days: 1 }));
}
const weekdays = fc.integer({ min: 1, max: 7 });
const weekStart = (at, first) => walk(dayOf(at), -1, ({ dayOfWeek }) => dayOfWeek === first);
holds("STARTOFWEEK", [moments, weekdays], weekStart);
holds("ENDOFWEEK", [moments, weekdays], (at, first) => weekStart(at, first).add({ days: 6 }));

for (const [name, roundingMode] of [
  ["ROUNDTIME", "halfExpand"],
  ["FLOORTIME", "floor"],
  ["CEILTIME", "ceil"],
]) {
  holds(name, [moments, fc.constantFrom(1, 10, 15, 30)], (moment, roundingIncrement) =>
    moment.round({ smallestUnit: "minute", roundingIncrement, roundingMode }),
  );
}

holds("<", [moments, moments], (a, b) => PlainDateTime.compare(a, b) < 0);
holds(">", [moments, moments], (a, b) => PlainDateTime.compare(a, b) > 0);
holds("MIN", [moments, moments], (a, b) => [a, b].sort(PlainDateTime.compare)[0]);
holds("MAX", [moments, moments], (a, b) => [a, b].sort(PlainDateTime.compare)[1]);
holds("UNIXMILLIS", [moments], (moment) => moment.toZonedDateTime("UTC").epochMilliseconds);
holds("FROMUNIX", [fc.integer()], (seconds) => EPOCH.add({ seconds }));
holds("FROMPARTS", [years, fc.nat(14), fc.nat(33)], (year, month, day) => {
  try {
    return new PlainDate(year, month, day);
  } catch {
    return undefined;
  }
});

test.each(["UNIX", "UNIXMILLIS", "SERIAL"])("DATE.FROM%s undoes its opposite", (name) => {
  const property = fc.property(moments, (moment) => {
    expect(apply(`FROM${name}`, apply(name, plain(moment)))).toBe(plain(moment));
  });
  fc.assert(property, { seed: 1 });
});

test("a pattern with every field reads back what it writes", () => {
  const patterns = fc.constantFrom(
    "yyyy-MM-dd'T'HH:mm:ss.SSSX",
    "EEEE, MMMM do, yyyy h:mm:ss.SSS a",
    "yyyyDDDHHmmssSSS",
    "EEE d MMM yyyy H:m:s.SSS",
  );
  const languages = fc.constantFrom("", "[de]", "[fr]", "[es]");
  const property = fc.property(moments, patterns, languages, (moment, pattern, language) => {
    const written = apply("FORMAT", plain(moment), language + pattern);
    expect(apply("PARSE", written, pattern)).toBe(plain(moment));
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});
