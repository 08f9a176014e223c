// Each task draws one row: its inputs, and then its answer. Decimals are worked out as whole numbers.
import { ceilTo, floorTo, grouped, numeral, pad, roundTo, sized, thing } from "./cells.js";

const of = (source, input, answer) => (draw, row) => {
  const number = source(draw, row);
  return [input(number, draw), answer(number)];
};

const whole = (low, high) => (draw) => draw.integer(low, high);
const digits = (fewest, most) => (draw) => sized(draw, fewest, most);
const signed = (source) => (draw, row) => source(draw) * (row % 2 ? -1 : 1);
/** Writes a count of tenths, hundredths and so on as a plain decimal. */
const places = (count) => (number) => numeral(number / 10 ** count, 0, count);
const cents = (number) => numeral(number / 100, 2);

const range = (step, length, write) => (number) => {
  const low = floorTo(number, step);
  return write(low, low + length);
};

export const NUMBER_TASKS = {
  "Rounded numbers": {
    "two-decimals": of(digits(4, 7), places(4), (n) => cents(roundTo(n, 100) / 100)),
    "one-decimal": of(signed(digits(3, 6)), places(3), (n) => numeral(roundTo(n, 100) / 1000, 1)),
    "to-whole": of(digits(3, 5), places(2), (n) => roundTo(n, 100) / 100),
    "down-to-whole": of(digits(3, 5), places(2), (n) => floorTo(n, 100) / 100),
    "nearest-ten": of(digits(2, 4), String, (n) => roundTo(n, 10)),
    "up-to-hundred": of(digits(3, 5), String, (n) => ceilTo(n, 100)),
    "nearest-thousand": of(
      digits(4, 7),
      (n) => grouped(n),
      (n) => grouped(roundTo(n, 1000)),
    ),
    "nearest-25": of(whole(30, 2000), String, (n) => roundTo(n, 25)),
    "cash-rounding": of(whole(100, 9999), cents, (n) => cents(roundTo(n, 5))),
    "up-to-half": of(whole(100, 3000), places(2), (n) => numeral(ceilTo(n, 50) / 100, 1)),
    "cut-to-cents": of(digits(5, 7), places(4), (n) => cents(floorTo(n, 100) / 100)),
    "ends-in-99": of(whole(200, 9999), cents, (n) => cents(floorTo(n, 100) + 99)),
    "two-digits": of(digits(3, 7), String, (n) => roundTo(n, 10 ** (String(n).length - 2))),
    "with-its-unit": of(
      digits(4, 6),
      (n) => `${places(3)(n)} kg`,
      (n) => `${numeral(roundTo(n, 100) / 1000, 1)} kg`,
    ),
    "down-to-five": of(
      whole(6, 300),
      (n) => `${n} min`,
      (n) => `${floorTo(n, 5)} min`,
    ),
    "up-to-dozen": of(whole(5, 400), String, (n) => ceilTo(n, 12)),
  },
  "Number formats": {
    groups: of(digits(4, 9), String, (n) => `${grouped(n)} units`),
    dollars: of(
      signed(digits(4, 8)),
      places(2),
      (n) => `${n < 0 ? "-" : ""}$${grouped(Math.abs(n) / 100, 2)}`,
    ),
    "zero-padded": of(digits(1, 4), String, (n) => pad(n, 5)),
    "padded-decimal": of(digits(2, 4), places(1), (n) => numeral(n / 10, 2).padStart(7, "0")),
    percent: of(whole(1, 9999), places(4), (n) => `${numeral(roundTo(n, 10) / 100, 1)}%`),
    "from-percent": of(whole(1, 999), (n) => `about ${places(1)(n)} percent`, places(3)),
    "to-continental": of(
      digits(5, 8),
      (n) => `USD ${grouped(n / 100, 2)}`,
      (n) => `${grouped(n / 100, 2, "de")} $`,
    ),
    "from-continental": of(digits(4, 8), (n) => `${grouped(n / 100, 2, "de")} EUR netto`, cents),
    "plus-sign": of(signed(digits(2, 4)), places(2), (n) => `${n > 0 ? "+" : ""}${cents(n)} pts`),
    accounting: of(signed(digits(5, 7)), places(2), (n) =>
      n < 0 ? `(${grouped(-n / 100, 2)})` : grouped(n / 100, 2),
    ),
    scientific: of(digits(4, 9), String, (n) =>
      numeral(n, 2, 2, { notation: "scientific" }).replace("E", "E+0"),
    ),
    "from-scientific": of(
      whole(101, 999),
      (n) => `${cents(n)}e4 Pa`,
      (n) => n * 100,
    ),
    compact: of(
      (draw, row) => sized(draw, 4 + 3 * (row % 2), 6 + 3 * (row % 2)),
      String,
      (n) => numeral(n, 1, 1, { notation: "compact" }),
    ),
    "from-compact": (draw, row) => {
      const tenths = draw.integer(11, 999);
      return [`${places(1)(tenths)}${"KM"[row % 2]} views`, tenths * 100 * 1000 ** (row % 2)];
    },
    "in-thousands": of(digits(4, 6), String, (n) => `${roundTo(n, 1000) / 1000}K`),
    "in-millions": of(
      digits(6, 9),
      (n) => grouped(n),
      (n) => `$${cents(roundTo(n, 1e4) / 1e4)}M`,
    ),
    "at-most-two": of(
      (draw, row) => draw.integer(11, 999) * [1, 100, 1, 1000][row % 4],
      places(3),
      (n) => `${places(3)(roundTo(n, 10))} m`,
    ),
    "cents-to-dollars": of(digits(3, 6), String, (n) => `$${cents(n)}`),
  },
  "Number ranges": {
    decades: of(
      whole(10, 99),
      String,
      range(10, 9, (low, high) => `${low}-${high}`),
    ),
    fives: of(
      whole(5, 200),
      String,
      range(5, 5, (low, high) => `${low} to ${high}`),
    ),
    "from-one": of(whole(1, 300), String, (n) => `${ceilTo(n, 25) - 24}-${ceilTo(n, 25)}`),
    hundreds: of(
      digits(4, 6),
      places(2),
      range(1e4, 1e4, (low, high) => `[${low / 100}, ${high / 100})`),
    ),
    salaries: of(
      whole(20_000, 180_000),
      String,
      range(1e4, 9999, (low, high) => `$${grouped(low)} - $${grouped(high)}`),
    ),
    halves: of(
      whole(100, 2000),
      places(2),
      range(50, 50, (low, high) => `${numeral(low / 100, 1)}-${numeral(high / 100, 1)}`),
    ),
    "in-text": of(
      whole(10, 95),
      (n, draw) => `${thing(draw)}, ${n} cm`,
      range(20, 19, (low, high) => `${low}–${high} cm`),
    ),
    "from-eighteen": of(whole(18, 87), String, (n) =>
      range(10, 9, (low, high) => `${low + 8}-${high + 8}`)(n - 8),
    ),
    "at-least": of(whole(60, 990), String, (n) => `${floorTo(n, 50)}+`),
    "up-to": of(whole(300, 9000), String, (n) => `<= ${ceilTo(n, 250)}`),
  },
  "Numbers in text": {
    "amount-in-sentence": of(
      digits(4, 7),
      (n, draw) => `${thing(draw)} sold for $${grouped(n / 100, 2)} today`,
      cents,
    ),
    "last-number": (draw) => {
      const price = sized(draw, 4, 6);
      return [
        `${draw.integer(2, 40)} x ${thing(draw)} at ${places(3)(price)}`,
        cents(roundTo(price, 10) / 10),
      ];
    },
    "inches-to-cm": of(
      whole(10, 900),
      (n) => `${places(1)(n)} in`,
      (n) => `${numeral(roundTo(n * 254, 100) / 1000, 1)} cm`,
    ),
    fahrenheit: of(
      whole(-20, 45),
      (n) => `${n}°C`,
      (n) => `${numeral((n * 18 + 320) / 10, 1)}°F`,
    ),
    area: (draw) => {
      const [width, height] = draw.integers(2, 2, 60);
      return [`${width}x${height} m`, `${width * height} m2`];
    },
    "line-total": (draw) => {
      const [count, price] = [draw.integer(2, 30), draw.integer(100, 5000)];
      return [`${count} pcs`, `EUR ${cents(price)} each`, cents(count * price)];
    },
    "with-tax": of(
      whole(500, 90_000),
      (n) => `net ${cents(n)}`,
      (n) => `gross ${cents(roundTo(n * 120, 100) / 100)}`,
    ),
    "next-number": of(
      whole(1, 998),
      (n) => `INV-${pad(n, 4)}`,
      (n) => `INV-${pad(n + 1, 4)}`,
    ),
    "score-share": (draw) => {
      const most = draw.pick([20, 30, 40, 60, 80]);
      const score = draw.integer(3, most);
      return [`${score} of ${most}`, `${Math.round((100 * score) / most)}%`];
    },
    "rounded-beside-name": (draw) => {
      const [name, number] = [thing(draw), sized(draw, 4, 6)];
      return [
        `${name}: ${places(3)(number)}`,
        `${name}: ${numeral(roundTo(number, 100) / 1000, 1)}`,
      ];
    },
    "mixed-units": (draw, row) => {
      const number = draw.integer(11, 950);
      return row % 2
        ? [`${number} cm`, cents(number)]
        : [`${places(1)(number)} m`, cents(10 * number)];
    },
    "bytes-to-mb": of(
      digits(7, 9),
      (n) => `${n} bytes`,
      (n) => `${numeral(n / 2 ** 20, 1)} MB`,
    ),
  },
};
