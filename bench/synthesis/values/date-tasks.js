// Each task draws one row: its inputs, and then its answer.
import {
  ceilTo,
  clock,
  DAY,
  day,
  floorTo,
  HOUR,
  ISO,
  iso,
  MINUTE,
  moment,
  monthDay,
  numeral,
  pad,
  part,
  plusMonths,
  roundTo,
  show,
  thing,
  UK,
  US,
  weekday,
} from "./cells.js";

/** One value, written by two templates. */
const rewrite =
  (from, to, source = day, locales = []) =>
  (draw) => {
    const time = source(draw);
    const template = Array.isArray(from) ? draw.pick(from) : from;
    return [show(time, template, locales[0]), show(time, to, locales[1])];
  };

const change =
  (from, move, to, source = day) =>
  (draw) => {
    const time = source(draw);
    return [show(time, from), show(move(time), to)];
  };

const measure =
  (from, answer, source = day) =>
  (draw) => {
    const time = source(draw);
    return [show(time, from), answer(time)];
  };

const between = (template, most, answer) => (draw) => {
  const start = day(draw, 1990, 2020);
  const end = start + draw.integer(1, most) * DAY;
  return [show(start, template), show(end, template), answer(start, end)];
};

const slot = (from, step, length, to, joint, source = clock) =>
  measure(
    from,
    (time) => [0, length].map((by) => show(floorTo(time, step) + by, to)).join(joint),
    source,
  );

function plusWorkdays(time, count) {
  if (count === 0) return time;
  return plusWorkdays(time + DAY, count - Number(weekday(time + DAY) <= 5));
}

function wholeMonths(start, end) {
  const months = 12 * (part(end, "y") - part(start, "y")) + part(end, "m") - part(start, "m");
  return months - Number(part(end, "d") < part(start, "d"));
}

const dayOfYear = (time) => Math.floor((time - Date.UTC(part(time, "y"), 0, 0)) / DAY);
const isoWeek = (time) => Math.ceil(dayOfYear(time + (4 - weekday(time)) * DAY) / 7);
const STAMP = "{y}-{mm}-{dd} {HH}:{mi}:{ss}";
const [TWELVE, TWENTY_FOUR] = ["{h}:{mi} {AM}", "{HH}:{mi}"];

export const DATE_TASKS = {
  "Date formats": {
    "us-to-iso": rewrite(US, ISO),
    "uk-to-long": rewrite(UK, "{d} {Month} {y}"),
    "iso-to-month-year": rewrite(ISO, "{Mon} {y}"),
    "long-to-dotted": rewrite("{Month} {d}, {y}", "{dd}.{mm}.{y}"),
    "short-year": rewrite("{d}-{Mon}-{yy}", US),
    "to-short-year": rewrite(ISO, "{dd}-{Mon}-{yy}"),
    "to-ordinal": rewrite(US, "{Month} {d}{th}, {y}"),
    "from-ordinal": rewrite("{d}{th} of {Month} {y}", ISO),
    "with-weekday": rewrite(ISO, "{Day}, {Mon} {d}"),
    "from-weekday": rewrite("{Weekday}, {d} {Month} {y}", "{mm}/{dd}/{yy}"),
    "from-packed": rewrite("{y}{mm}{dd}", "{d} {Mon} {y}"),
    "to-packed": rewrite("{Mon} {d} {y}", "{y}{mm}{dd}"),
    "from-german": rewrite("{d}. {Month} {y}", ISO, day, ["de"]),
    "to-french": rewrite(ISO, "{Weekday} {d} {Month} {y}", day, ["en", "fr"]),
    "to-spanish": rewrite(UK, "{d} de {Month} de {y}", day, ["en", "es"]),
    "from-french": rewrite("{d} {Month} {y}", UK, day, ["fr"]),
    "mixed-to-iso": rewrite([US, "{d} {Mon} {y}", "{Month} {d}, {y}", "{y}.{mm}.{dd}"], ISO),
    "mixed-to-month": rewrite([ISO, "{dd}.{mm}.{y}", "{Mon} {d}, {y}"], "{Month}"),
    capitals: measure(ISO, (time) => show(time, "{dd}{Mon}{y}").toUpperCase()),
    "no-year": rewrite("{Month} {d}", "{mm}/{dd}"),
    "month-only": rewrite("{mm}/{y}", "{Mon} '{yy}"),
    "log-stamp": rewrite("{Day} {Mon} {dd} {HH}:{mi}:{ss} {y}", "{y}-{mm}-{dd}T{HH}:{mi}", moment),
    "from-unix-ms": (draw) => {
      const time = moment(draw) + draw.integer(0, 999);
      return [time, show(time, STAMP)];
    },
    "from-serial": (draw) => {
      const time = day(draw);
      return [time / DAY + 25_569, show(time, UK)];
    },
    "to-unix": measure(STAMP, (time) => time / 1000, moment),
    "to-serial": measure(US, (time) => time / DAY + 25_569),
  },
  "Parts of dates": {
    "weekday-name": rewrite(US, "{Weekday}"),
    "weekday-short": rewrite("{d} {Mon} {y}", "{Day}"),
    quarter: rewrite(UK, "{y}-Q{q}"),
    "quarter-number": rewrite("{Month} {d}, {y}", "{q}"),
    "year-of-mixed": rewrite(["{d} {Mon} {yy}", ISO, US], "{y}"),
    "weekday-number": measure(ISO, weekday),
    "iso-week": measure(ISO, (time) => `W${pad(isoWeek(time))}`),
    "day-of-year": measure(US, dayOfYear),
    decade: measure(
      US,
      (time) => `${floorTo(part(time, "y"), 10)}s`,
      (draw) => day(draw, 1930, 2025),
    ),
    "days-in-month": measure(ISO, (time) => `${part(monthDay(time, 1, 0), "d")} days`),
    "fiscal-quarter": change(ISO, (time) => monthDay(time, 3, 1), "FY{yy} Q{q}"),
    "hour-of-stamp": rewrite(`${US} {h}:{mi}:{ss} {AM}`, "{H}", moment),
  },
  "Date arithmetic": {
    "plus-45-days": change(UK, (time) => time + 45 * DAY, "{d} {Mon} {y}"),
    "day-before": change(US, (time) => time - DAY, US),
    "plus-6-months": change(ISO, (time) => plusMonths(time, 6), ISO),
    "plus-2-years": change("{d} {Month} {y}", (time) => plusMonths(time, 24), "{d} {Month} {y}"),
    "plus-3-workdays": change(ISO, (time) => plusWorkdays(time, 3), "{Day} {d} {Mon}"),
    "next-month-name": change(ISO, (time) => monthDay(time, 1, 1), "{Month} {y}"),
    "first-of-next-month": change(US, (time) => monthDay(time, 1, 1), US),
    "end-of-next-month": change(ISO, (time) => monthDay(time, 2, 0), ISO),
    monday: change(ISO, (time) => time - (weekday(time) - 1) * DAY, "Week of {Mon} {d}"),
    "end-of-quarter": change(
      UK,
      (time) => monthDay(time, 3 * part(time, "q") - part(time, "m") + 1, 0),
      UK,
    ),
    "days-between": between(US, 400, (start, end) => (end - start) / DAY),
    "days-inclusive": between(ISO, 60, (start, end) => (end - start) / DAY + 1),
    "months-between": between(ISO, 2000, wholeMonths),
    age: between(UK, 20_000, (start, end) => `${Math.floor(wholeMonths(start, end) / 12)} years`),
    "weeks-between": between(ISO, 300, (start, end) => Math.floor((end - start) / DAY / 7)),
    "workdays-between": between(ISO, 50, (start, end) => {
      const days = Array.from({ length: (end - start) / DAY + 1 }, (_, n) => start + n * DAY);
      return days.filter((time) => weekday(time) <= 5).length;
    }),
    "plus-column": (draw) => {
      const [time, days] = [day(draw), draw.integer(1, 90)];
      return [iso(time), days, iso(time + days * DAY)];
    },
    "plus-terms": (draw) => {
      const [time, days] = [day(draw), draw.pick([7, 10, 14, 30, 45, 60, 90])];
      return [show(time, US), `Net ${days}`, show(time + days * DAY, US)];
    },
  },
  Times: {
    "to-12-hours": rewrite(TWENTY_FOUR, TWELVE, clock),
    "to-24-hours": rewrite("{h}:{mi}:{ss}{am}", "{HH}:{mi}:{ss}", moment),
    "hour-only": rewrite(STAMP, "{h}{AM}", moment),
    military: rewrite(TWELVE, "{HH}{mi} hrs", clock),
    "plus-5-hours": change(STAMP, (time) => time + 5 * HOUR, STAMP, moment),
    "plus-90-minutes": change(TWELVE, (time) => time + 90 * MINUTE, TWELVE, clock),
    "offset-to-utc": (draw) => {
      const [time, hours] = [moment(draw), draw.pick([-8, -5, 1, 2, 9])];
      const offset = `${hours < 0 ? "-" : "+"}${pad(Math.abs(hours))}:00`;
      return [show(time + hours * HOUR, `${ISO}T{HH}:{mi}:{ss}${offset}`), show(time, STAMP)];
    },
    "offset-ignored": (draw) => {
      const time = moment(draw);
      const offset = draw.pick(["Z", "+02:00", "-07:00"]);
      return [show(time, `${ISO}T{HH}:{mi}:{ss}${offset}`), show(time, `{Mon} {d}, ${TWELVE}`)];
    },
    "seconds-to-duration": (draw) => {
      const seconds = draw.integer(100, 200_000);
      return [seconds, `${Math.floor(seconds / 3600)}${show(seconds * 1000, ":{mi}:{ss}")}`];
    },
    "duration-to-minutes": (draw) => {
      const minutes = draw.integer(10, 3000);
      return [`${Math.floor(minutes / 60)}:${pad(minutes % 60)}`, minutes];
    },
    "hours-worked": (draw) => {
      const [start, quarters] = [draw.integer(24, 44) * 15 * MINUTE, draw.integer(8, 40)];
      return [
        show(start, TWELVE),
        show(start + quarters * 15 * MINUTE, TWELVE),
        numeral(quarters / 4, 2),
      ];
    },
    elapsed: (draw) => {
      const [start, length] = [draw.integer(0, 700) * MINUTE, draw.integer(5, 700) * MINUTE];
      return [
        show(start, TWENTY_FOUR),
        show(start + length, TWENTY_FOUR),
        show(length, "{H}:{mi}"),
      ];
    },
  },
  "Rounded times and ranges": {
    "nearest-quarter-hour": change(
      TWENTY_FOUR,
      (time) => roundTo(time, 15 * MINUTE),
      TWENTY_FOUR,
      clock,
    ),
    "down-to-half-hour": change(TWELVE, (time) => floorTo(time, 30 * MINUTE), TWELVE, clock),
    "up-to-hour": change(STAMP, (time) => ceilTo(time, HOUR), `${ISO} ${TWENTY_FOUR}`, moment),
    "nearest-5-minutes": change(
      "{H}:{mi}:{ss}",
      (time) => roundTo(time, 5 * MINUTE),
      "{h}:{mi}{am}",
      moment,
    ),
    "half-hour-slot": slot("{H}:{mi}", 30 * MINUTE, 30 * MINUTE, "{H}:{mi}", "-"),
    "hour-slot": slot(TWELVE, HOUR, HOUR, "{h}{AM}", "-"),
    "closed-slot": slot(STAMP, 15 * MINUTE, 14 * MINUTE, TWENTY_FOUR, " - ", moment),
    "two-hour-slot": slot(TWENTY_FOUR, 2 * HOUR, 2 * HOUR, TWELVE, " to "),
    "week-range": measure(ISO, (time) =>
      [1, 7].map((n) => show(time + (n - weekday(time)) * DAY, "{Mon} {d}")).join(" - "),
    ),
    "month-range": measure(
      US,
      (time) => `${show(monthDay(time, 0, 1), US)}-${show(monthDay(time, 1, 0), US)}`,
    ),
    "day-and-slot": measure(
      STAMP,
      (time) => `${show(time, "{Weekday} {h}{AM}")}-${show(time + HOUR, "{h}{AM}")}`,
      moment,
    ),
    "school-year": measure(ISO, (time) => `${part(time, "y")}/${pad((part(time, "y") + 1) % 100)}`),
  },
  "Dates with text and conditions": {
    "in-a-sentence": (draw) => {
      const time = day(draw);
      const verb = draw.pick(["shipped on", "was returned", "due by"]);
      return [
        `${thing(draw)} ${verb} ${show(time, "{Mon} {d}, {y}")}${draw.pick([".", " (late)", ""])}`,
        iso(time),
      ];
    },
    "in-a-file-name": (draw) => {
      const time = day(draw);
      return [
        `${thing(draw)}_${show(time, "{y}{mm}{dd}")}_v${draw.integer(1, 9)}.pdf`,
        show(time, "{d} {Month} {y}"),
      ];
    },
    "beside-a-name": (draw) => {
      const [time, name] = [day(draw), thing(draw)];
      return [name, iso(time), `${name} (${show(time, "{Mon} {y}")})`];
    },
    "beside-a-word": (draw) => {
      const [time, name] = [day(draw), thing(draw)];
      return [`${name};${show(time, US)}`, `${show(time, "{Weekday}")}: ${name.toUpperCase()}`];
    },
    "second-of-two": (draw) => {
      const [start, days] = [day(draw), draw.integer(2, 90)];
      return [
        `${show(start, UK)} - ${show(start + days * DAY, UK)}`,
        show(start + days * DAY, "{d} {Mon}"),
      ];
    },
    "nights-in-one-cell": (draw) => {
      const [start, days] = [day(draw), draw.integer(2, 40)];
      return [`${iso(start)} to ${iso(start + days * DAY)}`, `${days} nights`];
    },
    weekend: (draw, row) => {
      const time = floorTo(day(draw), 7 * DAY) + [2, 4, 3, 1, 6, 0, 5][row % 7] * DAY;
      return [iso(time), weekday(time) > 5 ? "Weekend" : "Weekday"];
    },
    late: (draw, row) => {
      const [due, days] = [day(draw), draw.integer(1, 40) * (row % 2 ? 1 : -1)];
      return [show(due, US), show(due + days * DAY, US), days > 0 ? "Late" : "On time"];
    },
    "from-three-columns": (draw) => {
      const time = day(draw);
      return [part(time, "y"), part(time, "m"), part(time, "d"), show(time, "{Day} {d} {Mon} {y}")];
    },
    "date-and-time-columns": (draw) => {
      const time = moment(draw);
      return [show(time, US), show(time, TWELVE), show(time, `${ISO}T${TWENTY_FOUR}`)];
    },
    "or-unknown": (draw, row) => {
      const time = day(draw);
      return row % 3 === 1 ? ["TBD", "unknown"] : [show(time, US), show(time, "{d} {Mon} {y}")];
    },
    "later-of-two": (draw, row) => {
      const [time, days] = [day(draw), draw.integer(1, 400) * (row % 2 ? 1 : -1)];
      return [
        show(time, UK),
        show(time + days * DAY, UK),
        show(Math.max(time, time + days * DAY), UK),
      ];
    },
  },
};
