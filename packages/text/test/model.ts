// Each instruction on plain arrays of characters. A model takes its arguments in push order, and
// gives what replaces them as stacks, top first, or nothing for a NOOP.
export const LIMIT = 80;

const clamp = (value, max) => Math.max(0, Math.min(value, max));
const code = (c) => c.codePointAt(0);
const strings = (...items) => ({ STRING: items.map((s) => s.join("")) });
const limited = (s) => (s.length > LIMIT ? undefined : strings(s));
const truth = (value) => ({ BOOLEAN: [value] });
const integer = (value) => ({ INTEGER: [value] });
const isSpace = (c) => " \n\u00a0".includes(c);
const isAt = (s, part, index) => index >= 0 && part.every((c, k) => s[index + k] === c);
const indexOf = (s, part) => [...s, ""].findIndex((_, index) => isAt(s, part, index));
const slice = (s, from, to) => strings(s.slice(clamp(from, s.length), clamp(to, s.length)));
const get = (s, i) => (s.length ? { ...strings(s), CHAR: [s[clamp(i, s.length - 1)]] } : undefined);
const sorted = (s) => s.toSorted((a, b) => code(a) - code(b));
const upper = (c) => ({ a: "A", b: "B", e: "E", x: "X", 𐐨: "𐐀" })[c] ?? c;
const lower = (c) => ({ B: "b", Σ: "σ", Ａ: "ａ", 𐐀: "𐐨" })[c] ?? c;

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
  "STRING.BEFORELASTCHAR": (s, c) => strings(s.includes(c) ? s.slice(0, s.lastIndexOf(c)) : s),
  "STRING.AFTERLASTCHAR": (s, c) => strings(s.slice(s.lastIndexOf(c) + 1)),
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
    const value = spelled(s) ?? { 1.5: 1.5, ".5e1": 5, 2147483648: 2 ** 31 }[s.join("")];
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
