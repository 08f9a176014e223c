// How surprising a pattern is, in bits: which field follows which, what stands between them, and whether
// its parts suit one another. Reading and writing go by the same conventions.

/** A pattern's fields, each with the text that comes before it. */
export type Layout = readonly { readonly before: string; readonly field: string }[];

/** A field's letter, but `N` for a month's name, `H` for any hour and `d` for a day with its ordinal. */
function kindOf(field: string): string {
  const letter = field.charAt(field.startsWith("[") ? 1 : 0);
  if (letter === "M") return field.length > 2 ? "N" : "M";
  return letter === "h" ? "H" : letter === "Y" ? "y" : letter;
}

/** For each kind of field, those that may come next. */
const FOLLOWERS: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  "": { y: 0, M: 0, N: 0, d: 0, E: 0, H: 0, Q: 0.5, w: 2, D: 3, m: 2, s: 3, a: 1 },
  E: { d: 0, N: 0, M: 0.5, y: 1, H: 1 },
  y: { M: 0, N: 1, H: 0.5, Q: 0.5, w: 1, D: 3, E: 2, d: 4 },
  Q: { y: 0 },
  w: { y: 0.5 },
  M: { d: 0, y: 0, H: 2, E: 3 },
  N: { d: 0, y: 0, H: 2, E: 3 },
  d: { M: 0, N: 0, y: 0, H: 1, E: 2 },
  H: { m: 0, a: 0.5 },
  m: { s: 0.5, a: 0, X: 1, y: 2, M: 2, N: 2, d: 2, E: 2 },
  s: { S: 0.5, a: 0, X: 0.5, y: 2, M: 2, N: 2, d: 2, E: 2 },
  S: { a: 1, X: 0.5 },
  a: { y: 2, M: 2, N: 2, d: 2, E: 2 },
  X: { y: 2 },
};
const STRANGER_BITS = 7;

const PARTS = { year: /[yYEwD]/, month: /[MQEwD]/, day: /[dEwD]/, time: /[Hhmsa]/ };

/** The parts of a date that the text of a pattern depends on. */
export function partsIn(pattern: string): string[] {
  const letters = pattern.replace(/'[^']*'/g, "");
  return Object.entries(PARTS).flatMap(([part, syntax]) => (syntax.test(letters) ? part : []));
}

/** Whether anybody would write one field after the other, with that text between them. */
export function mayFollow(previous: string, before: string, field: string): boolean {
  const [a, b] = [kindOf(previous), kindOf(field)];
  return FOLLOWERS[a]?.[b] !== undefined && (a === "" || separatorBits(a + b, before) < 5);
}

function separatorBits(kinds: string, text: string): number {
  if (kinds === "Hm" || kinds === "ms") return text === ":" ? 0 : /^\.?$|\p{L}/u.test(text) ? 2 : 5;
  if (kinds === "sS") return /^[.,]$/.test(text) ? 0 : text === ":" ? 3 : 5;
  if (/^.[aX]$/.test(kinds)) return /^ ?$/.test(text) ? 0 : 4;
  const isBesideTime = /H$|^[msa]/.test(kinds);
  if (/^[/.:]$/.test(text) && isBesideTime) return text === ":" ? 4 : 6;
  if (text === ":") return 6;
  // Letters other than ISO's T and the name of a zone are words, which have to be spelled.
  return text === ""
    ? 0.5
    : (text.replace(/\b[A-Z]{0,2}T\b|UTC/, "").match(/\p{L}/gu)?.length ?? 0);
}

/** Fields that seldom appear together, or seldom apart. */
function companyBits(layout: Layout, kinds: string): number {
  const has = (syntax: RegExp): boolean => layout.some(({ field }) => syntax.test(field));
  const separators = layout.filter((_, at) => /^[yMd]{2}$/.test(kinds.slice(at - 1, at + 1)));
  const oddities: readonly (readonly [boolean, number])[] = [
    [new Set(kinds).size < kinds.length, 5],
    [/d/.test(kinds) && /y/.test(kinds) && !/[MN]/.test(kinds), 5],
    [/[MN]yd|dy[MN]/.test(kinds), 5],
    [/[MN].*[MN]/.test(kinds), 3],
    [kinds.includes("H") && /^[^yMNd]*[Md][^yMNd]*$/.test(kinds), 4],
    [new Set(separators.map(({ before }) => before)).size > 1, 3],
    [has(/^h/) && !kinds.includes("a"), 1.5],
    [has(/^\[?H/) && kinds.includes("a"), 4],
    [has(/^Y/) && !has(/^w/), 8],
    [has(/^y/) && has(/^w/), 2],
    [has(/^\[[ms]/) && kinds.includes("H"), 5],
  ];
  return oddities.reduce((total, [isOdd, bits]) => total + (isOdd ? bits : 0), 0);
}

export function layoutBits(layout: Layout): number {
  const kinds = layout.map(({ field }) => kindOf(field));
  return kinds.reduce(
    (total, kind, at) => {
      const previous = kinds[at - 1] ?? "";
      const between = at > 0 ? separatorBits(previous + kind, layout[at]?.before ?? "") : 0;
      return total + between + (FOLLOWERS[previous]?.[kind] ?? STRANGER_BITS);
    },
    companyBits(layout, kinds.join("")),
  );
}

/** Text as a pattern holds it. */
export function quoted(text: string): string {
  return text.replace(/[A-Za-z'*|[](?:.*[A-Za-z'*|[])?/s, (special) =>
    /^'+$/.test(special) ? special + special : `'${special.replaceAll("'", "''")}'`,
  );
}

export function patternOf(layout: Layout): string {
  return layout.map(({ before, field }) => quoted(before) + field).join("");
}
