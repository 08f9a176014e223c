// Ways to make up a column. Each takes a seeded draw and a row's index, and gives the cell's text.

export const whole =
  (min, max, step = 1) =>
  (draw) =>
    String(step * draw.integer(Math.ceil(min / step), Math.floor(max / step)));
export const decimal = (min, max, places) => (draw) => draw.float(min, max).toFixed(places);
export const money = (min, max) => decimal(min, max, 2);
export const halves = (min, max) => (draw) => (draw.integer(2 * min, 2 * max) / 2).toFixed(1);

/** The labels take turns at first, as when someone types an example or two of each. */
export const label =
  (...labels) =>
  (draw, row) =>
    row < 2 * labels.length ? labels[row % labels.length] : draw.pick(labels);

/** The cells that a person chose to show the rule by, and then any. */
export const first = (cells, rest) => (draw, row) => String(cells[row] ?? rest(draw, row));

const OPENINGS = ["", "", "POS ", "Card ", "Online ", "Ref ", "Monthly "];
const ENDINGS = ["", " London", " Leeds", " ltd", " order", " payment", " online"];

/** Free text around one of some words. */
export const phrase = (...words) => {
  const word = label(...words);
  return (draw, row) =>
    `${draw.pick(OPENINGS)}${word(draw, row)}${draw.pick(ENDINGS)} ${draw.integer(100, 9999)}`;
};

export const name = label(
  "Ann",
  "Raj",
  "Mei",
  "Tom",
  "Eva",
  "Luis",
  "Noor",
  "Kofi",
  "Ida",
  "Sven",
  "Omar",
);
export const oneOf =
  (...cells) =>
  (draw) =>
    draw.pick(cells);
export const oftenZero = (column) => (draw, row) => (draw.chance(0.25) ? "0" : column(draw, row));
export const alike = (names, column) =>
  Object.fromEntries(names.split(" ").map((name) => [name, column]));

/** What stands beside the columns of a long sheet, and has no part in its rule. */
export const CLUTTER = {
  ref: (_, row) => `R${20001 + row}`,
  desk: oneOf("N1", "N2", "S1", "W4"),
  week: whole(1, 52),
};

/** Every wide sheet has these. */
export const LEDGER = {
  kind: oneOf("Firm", "Spot", "Swing"),
  volume: whole(100, 90000),
  price: decimal(1, 9, 3),
  index: decimal(1, 9, 3),
  plan: oftenZero(money(100, 9000)),
  actual: oftenZero(money(100, 9000)),
  days: whole(1, 31),
  ...alike("q1 q2 q3 q4 q5", oftenZero(money(10, 900))),
  limit: whole(1000, 8000, 500),
  share: decimal(0, 1, 2),
};
