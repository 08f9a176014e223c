import { range, times } from "./draw.js";

const alone = (values) => values.map((value) => [value]);

/** Short and repetitive strings around one character that the problem treats specially. */
function stringsAround(special) {
  const short = ["", "Q", "k", "7", "#", "_", "_a", "a_", "__", "_Z_", "u_V", "___", "no"];
  const long = ["_", "w", "3", "_e", "E_", "Oh_"].map((part) => part.repeat(20).slice(0, 20));
  return alone([...short, ...long].map((text) => text.replaceAll("_", special)));
}

export const textProblems = {
  "small-or-large": {
    stacks: [["INTEGER"], ["STRING"]],
    sizes: [100, 1000],
    edges: () => alone([-10_000, 0, 10_000, ...range(995, 1004), ...range(1995, 2004)]),
    random: (draw) => [
      draw.chance(0.05)
        ? draw.pick([1000, 2000]) + draw.integer(-20, 20)
        : draw.integer(-10_000, 10_000),
    ],
    answer: (n) => [n < 1000 ? "small" : n >= 2000 ? "large" : ""],
  },
  "compare-string-lengths": {
    stacks: [times(3, () => "STRING"), ["BOOLEAN"]],
    sizes: [100, 1000],
    // Every order of three lengths, ties included.
    edges: (draw) =>
      times(27, (n) => [n % 3, Math.floor(n / 3) % 3, Math.floor(n / 9)].map((l) => draw.text(l))),
    random(draw) {
      const lengths = draw.integers(3, 0, 49);
      if (draw.chance(0.1)) lengths[draw.pick([0, 2])] = lengths[1];
      if (draw.chance(0.3)) lengths.sort((a, b) => a - b);
      return lengths.map((length) => draw.text(length));
    },
    answer: (a, b, c) => [a.length < b.length && b.length < c.length],
  },
  "replace-space-with-newline": {
    stacks: [["STRING"], ["STRING", "INTEGER"]],
    sizes: [100, 1000],
    edges: () => stringsAround(" "),
    random: (draw) => [draw.text(draw.integer(2, 20), " ", 0.2)],
    answer: (text) => [text.replaceAll(" ", "\n"), text.replaceAll(" ", "").length],
  },
  "double-letters": {
    stacks: [["STRING"], ["STRING"]],
    sizes: [100, 1000],
    edges: () => [...stringsAround("!"), [" "], ["\t"], ["\n"], ["b\n!"]],
    random: (draw) => [draw.text(draw.integer(1, 20), "!", 0.1)],
    answer: (text) => [text.replace(/[a-z]/gi, "$&$&").replaceAll("!", "!!!")],
  },
  "fizz-buzz": {
    stacks: [["INTEGER"], ["STRING"]],
    sizes: [200, 2000],
    edges: () => alone([...range(1, 20), ...range(999_990, 1_000_000)]),
    random: (draw) => [draw.integer(1, 1_000_000)],
    answer: (n) => [`${n % 3 === 0 ? "Fizz" : ""}${n % 5 === 0 ? "Buzz" : ""}` || String(n)],
  },
};
