import { quote, quoteAll, TableError } from "./findings.ts";

/** The form in which two spellings of a heading or a key are equal: without case or stray spaces. */
export function folded(name: string): string {
  return name.normalize().trim().replace(/\s+/g, " ").toLowerCase();
}

/** The columns of each folded heading. A wide table is asked for every one of its own. */
const indexes = new WeakMap<readonly string[], Map<string, number[]>>();

function columnsLike(name: string, names: readonly string[]): readonly number[] {
  let index = indexes.get(names);
  if (!index) {
    index = new Map();
    for (const [column, key] of names.map(folded).entries())
      index.set(key, [...(index.get(key) ?? []), column]);
    indexes.set(names, index);
  }
  return index.get(folded(name)) ?? [];
}

export function hasColumn(name: string, names: readonly string[]): boolean {
  return columnsLike(name, names).length > 0;
}

/** The exact name wins over one that differs in case or spacing. */
export function findColumn(name: string, names: readonly string[]): number {
  const alike = columnsLike(name, names);
  const exact = alike.filter((column) => names[column] === name);
  const [first, ...others] = exact.length > 0 ? exact : alike;
  if (first === undefined)
    throw new TableError(`there is no column ${quote(name)}; the columns are ${quoteAll(names)}`);
  const last = others.at(-1);
  if (last === undefined) return first;
  throw new TableError(`columns ${first + 1} and ${last + 1} are both named ${quote(name)}`);
}
