// Strings as people see them: runs of letters, of digits, and of whatever lies between.

const TOKEN = /[\p{L}\p{M}]+|\p{Nd}+|[^\p{L}\p{M}\p{Nd}]+/gu;
const ALPHANUMERIC = /[\p{L}\p{M}\p{Nd}]/u;
const NOT_ASCII = /[^\0-\x7f]/;
const STUDIED_CHARACTERS = 300;
const MARKS = /\p{M}/gu;

export function tokensOf(text: string): string[] {
  return text.match(TOKEN) ?? [];
}

/** As much of a long text as is worth studying: its two ends. */
export function excerpt(text: string): string {
  if (text.length <= 2 * STUDIED_CHARACTERS) return text;
  const characters = [
    ...text.slice(0, 2 * STUDIED_CHARACTERS),
    ...text.slice(-2 * STUDIED_CHARACTERS),
  ];
  return [
    ...characters.slice(0, STUDIED_CHARACTERS),
    ...characters.slice(-STUDIED_CHARACTERS),
  ].join("");
}

export function isWordy(text: string): boolean {
  return ALPHANUMERIC.test(text);
}

/** Without case or accents. */
export function folded(text: string): string {
  const lower = text.toLowerCase();
  return NOT_ASCII.test(lower) ? lower.normalize("NFD").replace(MARKS, "") : lower;
}

/** For each item, the share of the rows that have it. */
export function shares<Item>(rows: readonly Iterable<Item>[]): Map<Item, number> {
  const counts = new Map<Item, number>();
  for (const row of rows) {
    for (const item of new Set(row)) counts.set(item, (counts.get(item) ?? 0) + 1);
  }
  for (const [item, count] of counts) counts.set(item, count / rows.length);
  return counts;
}
