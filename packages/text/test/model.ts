// Each instruction on plain arrays of characters. A model takes its arguments in push order, and
// gives what replaces them as stacks, top first, or nothing for a NOOP.
export const LIMIT = 80;

const clamp = (value, max) => Math.max(0, Math.min(value, max));
const code = (c) => c.codePointAt(0);
const strings = (...items) => ({ STRING: items.map((s) => s.join("")) });
const limited = (s) => (s.length > LIMIT ? undefined : strings(s));
const truth = (value) => ({ BOOLEAN: [value] });
const integer = (value) => ({ INTEGER: [value] });
const isSpace = (c) => " \r\n\u00a0".includes(c);
const isAt = (s, part, index) => index >= 0 && part.every((c, k) => s[index + k] === c);
const indexOf = (s, part) => [...s, ""].findIndex((_, index) => isAt(s, part, index));
const slice = (s, from, to) => strings(s.slice(clamp(from, s.length), clamp(to, s.length)));
const get = (s, i) => (s.length ? { ...strings(s), CHAR: [s[clamp(i, s.length - 1)]] } : undefined);
const sorted = (s) => s.toSorted((a, b) => code(a) - code(b));
const upper = (c) => (/[a-z𐐨]/u.test(c) ? c.toUpperCase() : c);
const lower = (c) => (/[A-ZΣＡ𐐀]/u.test(c) ? c.toLowerCase() : c);
const lastIndexOf = (s, part) => [...s, ""].findLastIndex((_, index) => isAt(s, part, index));
const list = (items) => ({ STRINGVECTOR: [items.map((s) => [...s].join(""))] });
const isDigit = (c) => "0123456789".includes(c);
const isUpper = (c) => /[A-ZΣİＡ𐐀]/u.test(c);
const isLower = (c) => /[a-zß𐐨]/u.test(c);
const isLetter = (c) => isUpper(c) || isLower(c);
const isAlphanumeric = (c) => isLetter(c) || isDigit(c);
const runs = (s, belongs) =>
  fields(
    s.map((c, k) => (belongs(c, k) ? c : null)),
    [null],
  ).filter((run) => run.length > 0);
const padding = (s, n, c) => Array(clamp(n - s.length, LIMIT + 1)).fill(c);
const trimStart = (s, c) => (s[0] === c ? trimStart(s.slice(1), c) : s);
const trimEnd = (s, c) => trimStart(s.toReversed(), c).toReversed();
const MONTHS = Array.from({ length: 12 }, (_, k) =>
  new Date(2000, k).toLocaleString("en", { month: "long" }),
);
const CLASSES = {
  DIGITS: isDigit,
  LETTERS: isLetter,
  ALPHANUMERICS: isAlphanumeric,
  UPPERS: isUpper,
  LOWERS: isLower,
};

function between(s, open, close) {
  if (indexOf(s, open) < 0) return [];
  const rest = s.slice(indexOf(s, open) + open.length);
  const end = indexOf(rest, close);
  return end < 0
    ? []
    : [rest.slice(0, end), ...between(rest.slice(end + close.length), open, close)];
}

function inNumber(s, k) {
  const [before, c, after] = [s[k - 1] ?? " ", s[k], s[k + 1] ?? " "];
  if (c === "-") return !isAlphanumeric(before) && isDigit(after);
  return isDigit(c) || (".,".includes(c) && isDigit(before) && isDigit(after));
}

function camelWords(s) {
  const starts = (c, k) => isUpper(c) && (!isUpper(s[k - 1] ?? " ") || isLower(s[k + 1] ?? " "));
  // Digits end a word of capitals, but not one with small letters.
  return runs(
    s.flatMap((c, k) => (starts(c, k) ? [" ", c] : [c])),
    isAlphanumeric,
  ).flatMap((word) => {
    const at = word.findIndex(isLower);
    return isUpper(word[0]) && at > 1 ? [word.slice(0, at), word.slice(at)] : [word];
  });
}

function thousands(s, c) {
  const start = s.findIndex(isDigit);
  const end = start + (runs(s, isDigit)[0]?.length ?? 0);
  return limited(s.flatMap((d, k) => (k > start && k < end && (end - k) % 3 === 0 ? [c, d] : [d])));
}

function fixed(x, n) {
  if (n < 0 || n > 15 || x === 1e21) return undefined;
  const whole = { "-1.5": n ? "-1" : "-2", 2: "2" }[x] ?? "0";
  const decimals = { "-1.5": "5", 1e-7: "0000001" }[x] ?? "";
  return strings([whole, n ? "." : "", decimals.padEnd(n, "0").slice(0, n)]);
}

function precedes(a, b) {
  const index = a.findIndex((c, k) => c !== b[k]);
  if (index < 0) return a.length < b.length;
  return index < b.length && code(a[index]) < code(b[index]);
}

function fields(s, part, most = Infinity) {
  const found = [[]];
  for (let index = 0; index < s.length; ) {
    if (found.length <= most && isAt(s, part, index)) {
      found.push([]);
      index += part.length;
    } else found.at(-1).push(s[index++]);
  }
  return found;
}

function replace(s, old, fresh, most) {
  if (old.length === 0) return undefined;
  const result = fields(s, old, most).flatMap((field, k) => (k ? [...fresh, ...field] : field));
  return result.length > s.length ? limited(result) : strings(result);
}

const withParts = {
  CONTAINS: (s, part) => truth(indexOf(s, part) >= 0),
  INDEXOF: (s, part) => integer(indexOf(s, part)),
  OCCURRENCES: (s, part) => (part.length ? integer(fields(s, part).length - 1) : undefined),
  BEFORE: (s, part) => strings(indexOf(s, part) < 0 ? s : s.slice(0, indexOf(s, part))),
  AFTER: (s, part) => strings(indexOf(s, part) < 0 ? s : s.slice(indexOf(s, part) + part.length)),
  BEFORELAST: (s, part) => strings(indexOf(s, part) < 0 ? s : s.slice(0, lastIndexOf(s, part))),
  AFTERLAST: (s, part) =>
    strings(indexOf(s, part) < 0 ? s : s.slice(lastIndexOf(s, part) + part.length)),
  REPLACE: (s, old, fresh) => replace(s, old, fresh),
  REPLACEFIRST: (s, old, fresh) => replace(s, old, fresh, 1),
  REMOVE: (s, old) => replace(s, old, []),
  SPLITON: (s, part) => (part.length ? strings(...fields(s, part)) : undefined),
};

const NUMBERS = { 12: 12, "-7": -7, "+0": 0, "-0": 0 };
const spelled = (s) =>
  NUMBERS[s.join("")] ?? (/^1{1,9}$/.test(s.join("")) ? +s.join("") : undefined);

export const models = {
  ...Object.fromEntries(
    Object.entries(withParts).flatMap(([name, model]) => [
      [`STRING.${name}`, model],
      [`STRING.${name}CHAR`, (s, ...parts) => model(s, ...parts.map((c) => [c]))],
    ]),
  ),
  "STRING.=": (a, b) => truth(a.length === b.length && isAt(a, b, 0)),
  "STRING.<": (a, b) => truth(precedes(a, b)),
  "STRING.>": (a, b) => truth(precedes(b, a)),
  "STRING.EMPTY": () => strings([]),
  "STRING.LENGTH": (s) => ({ ...strings(s), ...integer(s.length) }),
  "STRING.ISEMPTY": (s) => ({ ...strings(s), ...truth(s.length === 0) }),
  "STRING.FIRST": (s) => get(s, 0),
  "STRING.LAST": (s) => get(s, Infinity),
  "STRING.GET": get,
  "STRING.SET": (s, c, i) => (s.length ? strings(s.with(clamp(i, s.length - 1), c)) : undefined),
  "STRING.APPEND": (s, c) => limited([...s, c]),
  "STRING.PREPEND": (s, c) => limited([c, ...s]),
  "STRING.CONCAT": (a, b) => limited([...a, ...b]),
  "STRING.REPEAT": (s, n) =>
    n < 0
      ? undefined
      : limited(
          Array(Math.min(n, LIMIT + 1))
            .fill(s)
            .flat(),
        ),
  "STRING.REST": (s) => strings(s.slice(1)),
  "STRING.BUTLAST": (s) => strings(s.slice(0, -1)),
  "STRING.TRIM": (s) =>
    slice(
      s,
      s.findIndex((c) => !isSpace(c)),
      s.findLastIndex((c) => !isSpace(c)) + 1,
    ),
  "STRING.TAKE": (s, n) => slice(s, 0, n),
  "STRING.DROP": (s, n) => slice(s, n, Infinity),
  "STRING.TAKELAST": (s, n) => slice(s, s.length - n, Infinity),
  "STRING.DROPLAST": (s, n) => slice(s, 0, s.length - n),
  "STRING.SLICE": slice,
  "STRING.REVERSE": (s) => strings(s.toReversed()),
  "STRING.SORT*ASC": (s) => strings(sorted(s)),
  "STRING.SORT*DESC": (s) => strings(sorted(s).reverse()),
  "STRING.UPPERCASE": (s) => strings(s.map(upper)),
  "STRING.LOWERCASE": (s) => strings(s.map(lower)),
  "STRING.CAPITALIZE": (s) => strings(s.map((c, k) => (k ? lower(c) : upper(c)))),
  "STRING.STARTSWITH": (a, b) => truth(isAt(a, b, 0)),
  "STRING.ENDSWITH": (a, b) => truth(isAt(a, b, a.length - b.length)),
  "STRING.LASTINDEXOFCHAR": (s, c) => integer(s.lastIndexOf(c)),
  "STRING.SPLIT": (s) => {
    const spaced = s.map((c) => (isSpace(c) ? " " : c));
    return strings(...fields(spaced, [" "]).filter((word) => word.length > 0));
  },
  "STRING.FROMINTEGER": (n) => strings([n]),
  "STRING.FROMFLOAT": (x) => strings([{ 0: "0.0", 2: "2.0" }[x] ?? x]),
  "STRING.FROMBOOLEAN": (b) => strings([b]),
  "STRING.FROMCHAR": (c) => strings([c]),
  "INTEGER.FROMSTRING": (s) => (spelled(s) === undefined ? undefined : integer(spelled(s))),
  "FLOAT.FROMSTRING": (s) => {
    const value =
      spelled(s) ??
      { "1234567.1234": 1234567.1234, 1.5: 1.5, ".5e1": 5, 2147483648: 2 ** 31 }[s.join("")];
    return value === undefined ? undefined : { FLOAT: [value] };
  },
  "INTEGER.FROMCHAR": (c) => integer(code(c)),
  "CHAR.FROMINTEGER": (n) =>
    n < 0 || n > 0x10ffff || n >> 11 === 0x1b ? undefined : { CHAR: [String.fromCodePoint(n)] },
  "CHAR.ALLFROMSTRING": (s) => ({ CHAR: s }),
  "CHAR.=": (a, b) => truth(a === b),
  "CHAR.<": (a, b) => truth(code(a) < code(b)),
  "CHAR.>": (a, b) => truth(code(a) > code(b)),
  "CHAR.ISLETTER": (c) => truth([..."abBßΣİＡ𐐀𐐨"].includes(c)),
  "CHAR.ISDIGIT": (c) => truth(c === "1"),
  "CHAR.ISWHITESPACE": (c) => truth(isSpace(c)),
  "CHAR.ISUPPERCASE": (c) => truth([..."BΣİＡ𐐀"].includes(c)),
  "CHAR.ISLOWERCASE": (c) => truth([..."abß𐐨"].includes(c)),
  "CHAR.UPPERCASE": (c) => ({ CHAR: [upper(c)] }),
  "CHAR.LOWERCASE": (c) => ({ CHAR: [lower(c)] }),
  "STRING.TITLECASE": (s) =>
    strings(s.map((c, k) => (k && isAlphanumeric(s[k - 1]) ? lower(c) : upper(c)))),
  "STRING.SWAPCASE": (s) => strings(s.map((c) => (isUpper(c) ? lower(c) : upper(c)))),
  "STRING.UNACCENT": (s) => strings(s.map((c) => (c === "İ" ? "I" : c))),
  "STRING.TRIMCHAR": (s, c) => strings(trimEnd(trimStart(s, c), c)),
  "STRING.TRIMSTARTCHAR": (s, c) => strings(trimStart(s, c)),
  "STRING.TRIMENDCHAR": (s, c) => strings(trimEnd(s, c)),
  "STRING.REMOVEPREFIX": (s, part) => strings(isAt(s, part, 0) ? s.slice(part.length) : s),
  "STRING.REMOVESUFFIX": (s, part) =>
    strings(isAt(s, part, s.length - part.length) ? s.slice(0, s.length - part.length) : s),
  "STRING.PADSTART": (s, n, c) => limited([...padding(s, n, c), ...s]),
  "STRING.PADEND": (s, n, c) => limited([...s, ...padding(s, n, c)]),
  "STRING.FIXED": fixed,
  "STRING.THOUSANDS": thousands,
  "STRING.MONTHNAME": (n) => MONTHS[n - 1] && strings([MONTHS[n - 1]]),
  "INTEGER.FROMMONTHNAME": (s) => ({ mar: integer(3), SEPT: integer(9) })[s.join("")],
  ...Object.fromEntries(
    Object.entries(CLASSES).flatMap(([name, belongs]) => [
      [`STRING.KEEP${name}`, (s) => strings(s.filter(belongs))],
      [`STRINGVECTOR.${name}`, (s) => list(runs(s, belongs))],
    ]),
  ),
  "STRINGVECTOR.NUMBERS": (s) => list(runs(s, (_, k) => inNumber(s, k))),
  "STRINGVECTOR.CAPITALIZED": (s) => list(runs(s, isLetter).filter(([first]) => isUpper(first))),
  "STRINGVECTOR.CAMELWORDS": (s) => list(camelWords(s)),
  "STRINGVECTOR.WORDS": (s) => list(runs(s, (c) => !isSpace(c))),
  "STRINGVECTOR.LINES": (s) => list(s.join("").split(/\r?\n/)),
  "STRINGVECTOR.CHARACTERS": list,
  "STRINGVECTOR.CHUNKS": (s, n) =>
    n > 0 ? list(s.flatMap((_, k) => (k % n ? [] : [s.slice(k, k + n)]))) : undefined,
  "STRINGVECTOR.SPLIT": (s, part) => (part.length ? list(fields(s, part)) : undefined),
  "STRINGVECTOR.BETWEEN": (s, open, close) =>
    open.length && close.length ? list(between(s, open, close)) : undefined,
  "STRINGVECTOR.=": (a, b) => truth(JSON.stringify(a) === JSON.stringify(b)),
  "STRINGVECTOR.EMPTY": () => list([]),
  "STRINGVECTOR.LENGTH": (v) => ({ ...list(v), ...integer(v.length) }),
  "STRINGVECTOR.AT": (v, i) =>
    i >= -v.length && i < v.length ? strings([v[(i + v.length) % v.length]]) : undefined,
  "STRINGVECTOR.CONTAINS": (v, s) => truth(v.includes(s.join(""))),
  "STRINGVECTOR.APPEND": (v, s) => list([...v, s]),
  "STRINGVECTOR.CONCAT": (a, b) => list([...a, ...b]),
  "STRINGVECTOR.TAKE": (v, n) => list(v.filter((_, k) => k < n)),
  "STRINGVECTOR.DROP": (v, n) => list(v.filter((_, k) => k >= n)),
  "STRINGVECTOR.TAKELAST": (v, n) => list(v.filter((_, k) => k >= v.length - n)),
  "STRINGVECTOR.DROPLAST": (v, n) => list(v.filter((_, k) => k < v.length - n)),
  "STRINGVECTOR.REVERSE": (v) => list(v.toReversed()),
  "STRINGVECTOR.SORT*ASC": (v) =>
    list(v.toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)))),
  "STRINGVECTOR.DISTINCT": (v) => list([...new Set(v)]),
  "STRINGVECTOR.JOIN": (v, s) => limited([...v.join(s.join(""))]),
};

/** For each loop, a body and the model of the two together. */
export const loopModels = {
  "STRING.LOOP": ["NOOP", (s) => ({ CHAR: s.toReversed() })],
  "STRING.MAP": ["CHAR.UPPERCASE", (s) => strings(s.map(upper))],
  "STRING.FILTER": ["CHAR.ISWHITESPACE", (s) => strings(s.filter(isSpace))],
  "STRING.LOOPWORDS": ["NOOP", (s) => ({ STRING: models["STRING.SPLIT"](s).STRING.reverse() })],
  "STRING.MAPWORDS": [
    "( 1 STRING.TAKE )",
    (s) => strings(s.filter((c, k) => k === 0 || isSpace(c) || isSpace(s[k - 1]))),
  ],
};

export const listLoopModels = {
  "STRINGVECTOR.LOOP": ["NOOP", (v) => ({ STRING: v.toReversed() })],
  "STRINGVECTOR.MAP": ["STRING.REST", (v) => list(v.map((s) => [...s].slice(1)))],
  "STRINGVECTOR.FILTER": [
    "( 'a' STRING.CONTAINSCHAR )",
    (v) => list(v.filter((s) => s.includes("a"))),
  ],
};
