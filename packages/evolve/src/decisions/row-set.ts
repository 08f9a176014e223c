/** Some of a puzzle's rows, a bit for each. */
export type RowSet = Int32Array;

export function rowsWhere(count: number, holds: (row: number) => boolean): RowSet {
  const set = new Int32Array(Math.ceil(count / 32));
  for (let row = 0; row < count; row++) if (holds(row)) (set[row >> 5] as number) |= 1 << row;
  return set;
}

export function has(set: RowSet, row: number): boolean {
  return ((set[row >> 5] as number) & (1 << row)) !== 0;
}

export function membersOf(set: RowSet): number[] {
  const rows: number[] = [];
  for (let row = 0; row < set.length * 32; row++) if (has(set, row)) rows.push(row);
  return rows;
}

export function both(a: RowSet, b: RowSet): RowSet {
  return a.map((word, index) => word & (b[index] as number));
}

export function either(a: RowSet, b: RowSet): RowSet {
  return a.map((word, index) => word | (b[index] as number));
}

export function without(a: RowSet, b: RowSet): RowSet {
  return a.map((word, index) => word & ~(b[index] as number));
}

export function isWithin(a: RowSet, b: RowSet): boolean {
  for (let index = 0; index < a.length; index++) {
    if ((a[index] as number) & ~(b[index] as number)) return false;
  }
  return true;
}

export function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function countBoth(a: RowSet, b: RowSet): number {
  let count = 0;
  for (let index = 0; index < a.length; index++) {
    count += bitCount((a[index] as number) & (b[index] as number));
  }
  return count;
}

export function countOf(set: RowSet): number {
  return countBoth(set, set);
}
