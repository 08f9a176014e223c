export const LAST_ROW: number = 2 ** 20;
export const LAST_COLUMN: number = 2 ** 14 - 1;

/** Rows count from 1, as a spreadsheet shows them, and columns from 0. */
export interface Place {
  readonly row: number;
  readonly column: number;
}

export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export function columnOf(letters: string): number {
  let column = 0;
  for (const letter of letters.toUpperCase()) column = 26 * column + letter.charCodeAt(0) - 64;
  return column - 1;
}

export function lettersOf(column: number): string {
  const before = column < 26 ? "" : lettersOf(Math.floor(column / 26) - 1);
  return before + String.fromCharCode(65 + (column % 26));
}

export function addressOf({ row, column }: Place): string {
  return lettersOf(column) + row;
}

export function placeOf(address: string): Place {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?([1-9]\d*)$/i.exec(address) ?? [];
  if (!letters) throw new Error(`${JSON.stringify(address.slice(0, 20))} is no cell's address`);
  return { row: Number(digits), column: columnOf(letters) };
}

/** Reads `A1:C5`, or `A1`. */
export function areaOf(reference: string): Area {
  const [first, last = first] = reference.split(":").map(placeOf) as [Place, Place?];
  return { top: first.row, left: first.column, bottom: last.row, right: last.column };
}

export function holds({ top, left, bottom, right }: Area, { row, column }: Place): boolean {
  return row >= top && row <= bottom && column >= left && column <= right;
}

/** `B6`, `B6 and B9`, or the first few and how many more. */
export function nameCells(places: readonly Place[]): string {
  const parts = places.slice(0, 8).map(addressOf);
  if (places.length > parts.length) parts.push(`${places.length - parts.length} more`);
  return parts.join(", ").replace(/, (?!.*, )/, " and ");
}
