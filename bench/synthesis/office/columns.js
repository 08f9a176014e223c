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

/** Rounds a half up, as a spreadsheet does. */
export const fixed = (value, places) =>
  (Math.round(Number((value * 10 ** places).toPrecision(13))) / 10 ** places).toFixed(places);
export const cents = (value) => fixed(value, 2);
