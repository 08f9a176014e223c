// Rules that use every form of every language, written as formulas over these columns.
import { createRandom } from "@pushvm/core";

export const COLUMNS = {
  a: ["INTEGER", [0, 1, 2, 3, -1, -2, -7, 7, 12, 25, 1234567]],
  n: ["INTEGER", [0, 1, 2, 3, -1, -2, 5]],
  x: ["FLOAT", [0, 0.5, -0.5, 2.5, -2.5, 1.255, 0.3, 7, -3.75, 19.99, 1234.5678]],
  y: ["FLOAT", [0, 2, -2, 0.25, 3, 1.5]],
  p: ["BOOLEAN", [true, false]],
  q: ["BOOLEAN", [true, false]],
  s: [
    "STRING",
    [
      "",
      "a",
      "Ann de Lée 42",
      " two  spaces ",
      "o'neil-SMITH 2nd",
      "(a) x (b, c), d",
      "ÉCOLE Ωμέγα",
      "12",
      "-3.50",
      "x-1 -2,500.75kg 1234567",
      "a.b.c",
      "aXa\tb",
      'say "hi" \\',
      "March",
      "名前 7",
    ],
  ],
  t: ["STRING", ["", "a", "A", " ", ", ", "."]],
  day: [
    "STRING",
    [
      "2024-02-29",
      "2023-12-31",
      "2021-01-03",
      "1999-01-31",
      "2024-03-09",
      "2023-02-30",
      "soon",
      "",
    ],
  ],
  other: [
    "STRING",
    [
      "5/3/2024 9:40",
      "31/12/2023 23:52",
      "28/2/2025 0:07",
      "1/1/2021 12:00",
      "1/13/2021 12:00",
      "5/3/24 9:40",
    ],
  ],
  said: [
    "STRING",
    [
      "5 Mar 24",
      "Sept 3, 2021",
      "on 14.07.1989 it",
      "3:05 PM",
      "12:30 am",
      "20240229",
      "1 März 99",
    ],
  ],
  v: ["INTVECTOR", [[], [3], [1, 2, 3], [-4, 0, 4, 2, 2]]],
  w: ["FLOATVECTOR", [[], [0.5], [1.5, -2, 4]]],
};

const D = 'date(day, "y-MM-dd")';
const E = 'date(other, "d/M/y H:mm")';
const each = (names, write) => names.split(" ").map(write);
const shown = (date) => `format(${date}, "y-MM-dd HH:mm:ss")`;
const joined = (list) => `join(${list}, "|")`;

export const RULES = [
  ...each("+ - * div mod / < <= > >= == !=", (operator) => `a ${operator} n`),
  ...each("+ - * / mod ^ < >= ==", (operator) => `x ${operator} y`),
  ...each("abs floor round trunc sqrt ln sin cos tan asin acos atan tanh", (name) => `${name}(x)`),
  ...each("exp sinh cosh", (name) => `${name}(y)`),
  ...each("roundTo floorTo ceilTo", (name) =>
    [0.01, 0.05, 0.1, 10, "y"].map((step) => `${name}(x, ${step})`),
  ).flat(),
  ...[
    "-x^2",
    "(-x)^2",
    "2^y",
    "a - (n - 1)",
    "x / (y * 2)",
    "x mod 2",
    "atan2(x, y)",
    "roundDigits(x, 2)",
    "isMultiple(a, n)",
  ],
  ...[
    "min(a div n, 3)",
    "max(x, y)",
    "p and a div n > 1",
    "p or q",
    "not p",
    "p != q",
    "number(p) + 1",
    "round(100 * x) * a",
  ],
  ...[
    "if sqrt(x) > 1 then 1.5 else y",
    "if p then a else if q then n else 7",
    "case n when 1, 2 then 0.5 when 3 then x else 9",
  ],
  ...["out = u / (1 + u) where u = ln(1 + x * x * x) * 2 + y", "out = a + 1; z = s + t"],

  ...each(
    "upper lower capitalize title swapCase unaccent trim reverse length isEmpty first last sort integer number monthNumber",
    (name) => `${name}(s)`,
  ),
  ...each("Digits Letters Alphanumerics Uppers Lowers", (name) => `keep${name}(s)`),
  ...each(
    "contains indexOf count before after beforeLast afterLast remove removePrefix removeSuffix startsWith endsWith",
    (name) => ["t", '"a"', '", "'].map((part) => `${name}(s, ${part})`),
  ).flat(),
  ...each("take drop takeLast dropLast at repeat", (name) =>
    ["n", 1, 2].map((count) => `${name}(s, ${count})`),
  ).flat(),
  ...[
    "s == t",
    "s != t",
    "s < t",
    's + "\'\\"\\n$0" + t',
    'replace(s, t, "$1")',
    'replaceFirst(s, "a", t)',
    "slice(s, n, 4)",
    'lastIndexOf(s, "a")',
  ],
  ...[
    'trim(s, "a")',
    'trimStart(s, " ")',
    'trimEnd(s, "c")',
    'padStart(text(a), 5, "0")',
    'padEnd(s, n, "*")',
    'thousands(s, ",")',
  ],
  ...[
    "fixed(x, 2)",
    "fixed(x, 0)",
    "decimalText(x)",
    "text(p)",
    "monthName(a)",
    "codePoint(first(s))",
    'contains(words(s)[1], "e")',
  ],
  ...each("isLetter isDigit isSpace isUpper isLower", (name) => `${name}(last(s))`),
  ...each(
    "words digits letters alphanumerics uppers lowers numbers capitalized camelWords characters lines",
    (name) => [joined(`${name}(s)`), `"<" + ${name}(s)[-1]`],
  ).flat(),
  ...["words(s)", 'split(s, ", ")', 'split(s, ".")', 'between(s, "(", ")")', "digits(s)"].flatMap(
    (list) => [`length(${list})`, ...[0, 1, -2, "n"].map((at) => `"<" + ${list}[${at}]`)],
  ),
  ...each("take drop takeLast dropLast", (name) =>
    ["n", 2].map((count) => joined(`${name}(words(s), ${count})`)),
  ).flat(),
  ...[
    "split(s, t)",
    "chunks(s, 3)",
    "reverse(words(s))",
    "sort(words(s))",
    "distinct(characters(s))",
    "append(words(s), t)",
    "concat(words(s), digits(s))",
  ].map(joined),
  ...[
    "map(words(s), z => take(z, 1))",
    "map(words(s), z => letters(z)[0])",
    "filter(words(s), z => length(z) > 2)",
  ].map(joined),
  ...[
    'contains(words(s), "de")',
    "filter(s, c => isLetter(c))",
    "map(s, c => upper(c))",
    'fold(words(s), "", (all, z) => z + all)',
  ],
  ...["#,##0.#", "#.##0,#", "0"].flatMap((pattern) =>
    [0, -1].map((at) => `numberAt(s, ${at}, "${pattern}")`),
  ),
  ...["$#,##0.00", "000", "0.0%", "#.##0,00 €", "0.##", "0.0#", "0.00E+00", "0.#K", "0;(0)"].map(
    (pattern) => `formatNumber(x, "${pattern}")`,
  ),

  ...each("year quarter month day weekday dayOfYear isoWeek week", (name) => `${name}(${D})`),
  ...each("hour minute second unix unixMillis serial", (name) => `${name}(${E})`),
  ...each("addDays addMonths addYears addWorkdays", (name) => shown(`${name}(${D}, n)`)),
  ...each("addHours addMinutes", (name) => shown(`${name}(${E}, y)`)),
  ...each(
    "days months years workdays hours minutes seconds",
    (name) => `${name}Between(${D}, ${E})`,
  ),
  ...each("Month Quarter Year", (name) =>
    [`startOf${name}`, `endOf${name}`].map((bound) => shown(`${bound}(${E})`)),
  ).flat(),
  ...each("roundTime floorTime ceilTime", (name) => shown(`${name}(${E}, 15)`)),
  ...[
    `startOfWeek(${D}, 1)`,
    `endOfWeek(${D}, 7)`,
    `addSeconds(${E}, a)`,
    `earlier(${D}, ${E})`,
    `later(${D}, "2023-06-01")`,
    `addDays(${D}, 45)`,
  ].map(shown),
  ...["dateOf(2024, n, a)", "fromUnix(1700000000 + a)", "fromSerial(45000 + y)"].map(shown),
  `${D} < ${E}`,
  ...[
    "d MMM y",
    "EEEE, MMMM do yy",
    "h:mm a",
    "'Q'Q Y-'W'ww D",
    "dd.MM.yy EEE",
    "[de]d. MMMM",
    "hh aaa",
  ].map((pattern) => `format(${E}, "${pattern}")`),
  ...["d MMM yy", "MMM d, y", "*d.M.y*", "h:mm a", "yyyyMMdd", "d MMM yy|MMM d, y"]
    .map((pattern) => shown(`date(said, "${pattern}")`))
    .filter((rule) => !rule.includes('"h:mm a"')),
  'format(date(said, "h:mm a"), "HH:mm")',
  'format(addHours(date(said, "h:mm a"), 30), "[H]:mm")',

  ...each(
    "length isEmpty first last sort sortDescending reverse rest butLast min max sum mean product runningSum runningMax runningProduct nonZero",
    (name) => `${name}(v)`,
  ),
  ...each(
    "at append take drop takeLast dropLast contains indexOf count remove",
    (name) => `${name}(v, n)`,
  ),
  ...each(
    "add subtract multiply quotients concat pairSums pairMinima pairQuotients",
    (name) => `${name}(v, rest(v))`,
  ),
  ...[
    "v * n",
    "v div 2",
    "w / 2",
    "sum(w)",
    "trunc(w)",
    "set(v, n, a)",
    "slice(v, n, 3)",
    "replace(v, 2, a)",
    "range(n, 4)",
    "repeat(1, n)",
  ],
  ...[
    "count(invert(nonZero(v)))",
    "indicesOfTrue(nonZero(v))",
    "map(v, z => 12 div z)",
    "filter(v, z => z > n)",
    "fold(v, 1, (all, z) => all * z + 1)",
  ],
  "start b = 1, i = 0 while b < a next b = 2 * b, i = i + 1 result i",
];

/** Rows in which every value of every column comes, beside changing others. */
export function rowsOf(count) {
  const random = createRandom(1);
  return Array.from({ length: count }, (_, row) =>
    Object.fromEntries(
      Object.entries(COLUMNS).map(([name, [, values]]) => [
        name,
        values[row < 15 ? row % values.length : random.below(values.length)],
      ]),
    ),
  );
}
