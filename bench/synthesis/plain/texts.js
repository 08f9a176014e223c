// Each task: what it asks, its inputs, and its answer.
import { times } from "../draw.js";

const letters = (draw, length, alphabet = "aaabcdeeefghiiklmnooprsstuvw") =>
  times(length, () => draw.pick(alphabet)).join("");
const sentence = (draw) => [
  times(draw.integer(1, 6), () => letters(draw, draw.integer(1, 8))).join(" "),
];
const word = (draw) => [letters(draw, draw.integer(1, 10), "aabcdeklo")];
const twoWords = (draw) => {
  const length = draw.integer(1, 10);
  return times(2, () => letters(draw, length, "acgt"));
};
const eachWord = (change) => (text) => text.split(" ").map(change).join(" ");
const wordsWhere = (test) => (text) => text.split(" ").filter(test);

export const textTasks = [
  [
    "Put words of up to three letters in capitals",
    sentence,
    eachWord((w) => (w.length <= 3 ? w.toUpperCase() : w)),
  ],
  [
    "Cut words of over four letters to three and a dot",
    sentence,
    eachWord((w) => (w.length > 4 ? `${w.slice(0, 3)}.` : w)),
  ],
  [
    "Count the places where two strands differ",
    twoWords,
    (a, b) => [...a].filter((c, at) => c !== b[at]).length,
  ],
  [
    "Keep the letters on which two strands agree",
    twoWords,
    (a, b) => [...a].filter((c, at) => c === b[at]).join(""),
  ],
  ["Squeeze runs of one letter", word, (w) => w.replace(/(.)\1+/g, "$1")],
  ["Keep each letter's first use", word, (w) => [...new Set(w)].join("")],
  [
    "The length of the longest word",
    sentence,
    (t) => Math.max(...t.split(" ").map((w) => w.length)),
  ],
  [
    "Count the words of over four letters",
    sentence,
    (t) => wordsWhere((w) => w.length > 4)(t).length,
  ],
  [
    "Drop the words of one or two letters",
    sentence,
    (t) => wordsWhere((w) => w.length > 2)(t).join(" "),
  ],
  ["Follow each word with its length", sentence, eachWord((w) => `${w}${w.length}`)],
  [
    "Move each letter on by two",
    word,
    (w) => String.fromCharCode(...[...w].map((c) => c.charCodeAt(0) + 2)),
  ],
  [
    "Put every second letter in capitals",
    word,
    (w) => [...w].map((c, at) => (at % 2 ? c.toUpperCase() : c)).join(""),
  ],
  [
    "Opening brackets less closing ones",
    (draw) => [letters(draw, draw.integer(1, 14), "(()) ab")],
    (t) => t.split("(").length - t.split(")").length,
  ],
  [
    "Add up the digits in a code",
    (draw) => [letters(draw, draw.integer(3, 10), "AKX-0123456789")],
    (t) => (t.match(/\d/g) ?? []).reduce((a, d) => a + Number(d), 0),
  ],
  [
    "Hide the letters that were not guessed",
    (draw) => [...word(draw), letters(draw, 3, "abcdeklo")],
    (w, guessed) => [...w].map((c) => (guessed.includes(c) ? c : "_")).join(""),
  ],
  [
    "Where each letter stands in a key",
    (draw) => [...word(draw), draw.shuffle([..."abcdeklo"]).join("")],
    (w, key) => [...w].map((c) => key.indexOf(c)),
  ],
];
