// Rows that the table might well have had: its own, each changed a little in one cell.
import { createRandom, type Random } from "@pushvm/core";
import type { Row } from "../terms/subject.ts";

const PROBES = 120;
/** The values that a change draws on, so that long columns and cells stay quick. */
const MOST_OTHERS = 16;
const MOST_TOKENS = 100;
const TOKEN = /\p{L}+|\p{Nd}+|[^\p{L}\p{Nd}]+/gu;

function pick<Item>(items: readonly Item[], random: Random): Item {
  return items[random.below(items.length)] as Item;
}

function variedNumber(value: number, others: readonly number[], random: Random): number {
  const [low, high] = others.reduce(
    ([a, b], each) => [Math.min(a, each), Math.max(b, each)],
    [value, value],
  );
  const between = low + ((high - low) * random.below(1001)) / 1000;
  return others.every(Number.isInteger) ? Math.round(between) + 0 : Number(between.toPrecision(4));
}

function variedList(
  list: readonly unknown[],
  others: readonly (readonly unknown[])[],
  random: Random,
): unknown[] {
  const elements = others.flat();
  if (elements.length === 0) return [];
  const fresh = (): unknown => varied(pick(elements, random), elements, random);
  const { length } = pick(others, random);
  // Half are new lists, since a coincidence may survive any small change.
  if (random.below(2) === 0) return Array.from({ length }, fresh);
  return list.toSpliced(random.below(list.length + 1), random.below(2), fresh());
}

function kindOf(token: string): string {
  if (/^\p{Nd}/u.test(token)) return "digits";
  if (/^\p{Lu}+$/u.test(token)) return "capitals";
  return /^\p{Lu}/u.test(token) ? "name" : /^\p{L}/u.test(token) ? "word" : token;
}

/** A word or a number gives way to another of its kind. On text of a new shape, even right rules have rivals. */
function variedText(text: string, others: readonly string[], random: Random): string {
  const tokens: string[] = text.match(TOKEN) ?? [];
  const place = random.below(Math.max(1, tokens.length));
  const token = tokens[place] ?? "";
  if (others.every((other) => other.includes(token))) return text;
  const [own, kind] = [new Set(tokens), kindOf(token)];
  const alike = others.flatMap((other) =>
    (other.match(TOKEN) ?? [])
      .slice(0, MOST_TOKENS)
      .filter((each) => !own.has(each) && kindOf(each) === kind),
  );
  if (alike.length === 0) return text;
  return tokens.with(place, pick(alike, random)).join("");
}

function varied(value: unknown, all: readonly unknown[], random: Random): unknown {
  const others =
    all.length > MOST_OTHERS ? Array.from({ length: MOST_OTHERS }, () => pick(all, random)) : all;
  if (typeof value === "number") return variedNumber(value, others as number[], random);
  if (typeof value === "string") return variedText(value, others as string[], random);
  if (Array.isArray(value)) return variedList(value, others as unknown[][], random);
  return pick(others, random);
}

/** The same for the same rows. `accepts` tells whether a value may stand in a column. */
export function probesFrom(
  rows: readonly Row[],
  accepts: (column: number, value: unknown) => boolean,
): Row[] {
  const random = createRandom(0);
  const width = rows[0]?.length ?? 0;
  const columns = Array.from({ length: width }, (_, column) => rows.map((row) => row[column]));
  const probes: Row[] = [];
  for (let tries = 0; width > 0 && tries < 4 * PROBES && probes.length < PROBES; tries++) {
    const [row, column] = [pick(rows, random), random.below(width)];
    const value = varied(row[column], columns[column] as unknown[], random);
    if (value !== row[column] && accepts(column, value)) probes.push(row.with(column, value));
  }
  return probes;
}
