/** The instructions' name for a kind of run, what it is, and the pattern of one. */
export type Run = readonly [name: string, what: string, pattern: RegExp];

export const CLASSES: readonly Run[] = [
  ["DIGITS", "digits", /\p{Nd}+/gu],
  ["LETTERS", "letters", /[\p{L}\p{M}]+/gu],
  ["ALPHANUMERICS", "letters and digits", /[\p{L}\p{M}\p{Nd}]+/gu],
  ["UPPERS", "upper-case letters", /\p{Uppercase}+/gu],
  ["LOWERS", "lower-case letters", /\p{Lowercase}+/gu],
];

export const SHAPES: readonly Run[] = [
  [
    "NUMBERS",
    "numbers: digits with any `.` or `,` between them, and a minus sign that follows no letter or digit",
    /(?:(?<![\p{L}\p{Nd}])-)?\p{Nd}+(?:[.,]\p{Nd}+)*/gu,
  ],
  [
    "CAPITALIZED",
    "words that start with a capital, with any apostrophes and hyphens inside them",
    /(?<![\p{L}\p{M}])\p{Lu}[\p{L}\p{M}]*(?:['’-][\p{L}\p{M}]+)*/gu,
  ],
  [
    "CAMELWORDS",
    "words, where anything but a letter or a digit separates them and a capital starts one, as in `parseHTMLText`",
    /\p{Lu}+(?!\p{Ll})\p{Nd}*|\p{Lu}?[\p{Ll}\p{Lo}\p{M}\p{Nd}]+/gu,
  ],
];
