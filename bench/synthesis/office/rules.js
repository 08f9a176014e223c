// What the rules of the generated sheets are written with.

export const yes = (holds) => (holds ? "Yes" : "No");
export const sum = (values) => values.reduce((a, b) => a + b);
export const all = Object.values;
/** The value that follows the last bound which `x` reaches: `band(x, low, 10, middle, 20, high)`. */
export const band = (x, below, from, ...rest) => (x >= from ? band(x, ...rest) : below);
export const byWord = (text, words, otherwise) =>
  Object.entries(words).find(([word]) => text.toLowerCase().includes(word))?.[1] ?? otherwise;
export const winner = (row, best) =>
  Object.keys(row).find((name) => row[name] === best(...all(row)));

/** Rounds a half up, as a spreadsheet does. */
export const fixed = (value, places) =>
  (Math.round(Number((value * 10 ** places).toPrecision(13))) / 10 ** places).toFixed(places);
export const cents = (value) => fixed(value, 2);
