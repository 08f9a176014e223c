/** `indexOf` can take the product of the two lengths, which no clock could interrupt. */
const MAX_NATIVE_UNITS = 32;

/** The first offset of `part` at or after `from`, or -1, in linear time. */
export function find(value: string, part: string, from = 0): number {
  if (part.length <= MAX_NATIVE_UNITS) return value.indexOf(part, from);
  return part.length > value.length - from ? -1 : knuthMorrisPratt(value, part, from);
}

/** The last offset of `part`, or -1, in linear time. */
export function findLast(value: string, part: string): number {
  if (part.length <= MAX_NATIVE_UNITS) return value.lastIndexOf(part);
  const backwards = (units: string): string => units.split("").reverse().join("");
  const fromEnd = find(backwards(value), backwards(part));
  return fromEnd < 0 ? -1 : value.length - fromEnd - part.length;
}

/** How often a `part` that is not empty occurs, without overlaps. */
export function countMatches(value: string, part: string): number {
  let count = 0;
  for (let at = find(value, part); at >= 0; at = find(value, part, at + part.length)) count++;
  return count;
}

function knuthMorrisPratt(value: string, part: string, from: number): number {
  // For each prefix of `part`, the longest shorter prefix that also ends it.
  const borders = new Int32Array(part.length + 1);
  const extend = (matched: number, unit: number): number => {
    let length = matched;
    while (length > 0 && part.charCodeAt(length) !== unit) length = borders[length] as number;
    return part.charCodeAt(length) === unit ? length + 1 : 0;
  };
  for (let end = 1; end < part.length; end++) {
    borders[end + 1] = extend(borders[end] as number, part.charCodeAt(end));
  }
  for (let offset = from, matched = 0; offset < value.length; offset++) {
    matched = extend(matched, value.charCodeAt(offset));
    if (matched === part.length) return offset + 1 - matched;
  }
  return -1;
}
