// Which marks the numerals of a column have between their thousands, and before their decimals.

export interface Marks {
  readonly group: string;
  readonly point: string;
}

const OTHER_GROUP = /(?<![\d.,])\d{1,3}([ '’\u00a0\u202f])\d{3}(?!\d)/;

/** The likeliest first. `1,234` alone can be read both ways. */
export function marksIn(cells: readonly string[]): Marks[] {
  const any = (syntax: RegExp): boolean => cells.some((cell) => syntax.test(cell));
  const english = { group: ",", point: "." };
  const continental = { group: ".", point: "," };
  const hasComma = any(/\d,(?:\d\d?|\d{4,})(?![\d,])|\d\.\d{3}[.,]\d|(?:\d{4}|\b0),\d/);
  const hasPoint = any(/\d\.(?:\d\d?|\d{4,})(?!\d)|\d,\d{3}[.,]\d/);
  const both = hasComma && !hasPoint ? [continental, english] : [english, continental];
  const usual = hasComma || (!hasPoint && any(/\d[.,]\d/)) ? both : [english];
  const group = cells.map((cell) => OTHER_GROUP.exec(cell)?.[1]).find(Boolean);
  return group ? [{ group, point: usual[0]?.point ?? "." }, ...usual] : usual;
}
