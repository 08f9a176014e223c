/**
 * A list that only grows, shared by versions that each know how many of its entries are theirs.
 * It is kept in chunks, so that growing never moves an entry and a fork copies only one chunk.
 */
export type Log<T> = T[][];

const CHUNK = 1024;

/** The entry at an index. */
export function entryAt<T>(log: Log<T>, index: number): T {
  return log[(index / CHUNK) | 0]?.[index % CHUNK] as T;
}

/** The first `size` entries in a new array. */
export function entries<T>(log: Log<T>, size: number): T[] {
  return ([] as T[]).concat(...log.slice(0, size / CHUNK + 1)).slice(0, size);
}

/** A log of the first `size` entries and one more: `log` itself, unless that place is taken. */
export function extended<T>(log: Log<T>, size: number, entry: T): Log<T> {
  const index = (size / CHUNK) | 0;
  log[index] ??= [];
  const chunk = log[index];
  if (chunk.length > size % CHUNK) {
    return [...log.slice(0, index), [...chunk.slice(0, size % CHUNK), entry]];
  }
  chunk.push(entry);
  return log;
}
