import { distance } from "fastest-levenshtein";
import { hasSurrogates } from "./code-points.ts";

/** The work grows with the product of the lengths: a third of a second for two of a spreadsheet's longest cells. */
const LONGEST = 1000;

/**
 * The fewest characters to insert, delete or replace in one string to make it the other. Of long strings,
 * only so much is compared from the first difference on, and the rest counts as wrong.
 */
export function editDistance(actual: string, expected: string): number {
  if (actual === expected) return 0;
  if (actual.length * expected.length <= LONGEST ** 2) return exactDistance(actual, expected);
  let from = 0;
  while (actual[from] === expected[from]) from++;
  const part = (text: string): string => text.slice(from, from + LONGEST);
  const rest = Math.max(0, Math.max(actual.length, expected.length) - from - LONGEST);
  return Math.max(1, exactDistance(part(actual), part(expected))) + rest;
}

function exactDistance(actual: string, expected: string): number {
  if (!hasSurrogates(actual) && !hasSurrogates(expected)) return unitDistance(actual, expected);
  // The library compares units, so each character is given one. All that `expected` lacks share 0.
  const units = new Map<string, string>();
  for (const character of expected) {
    if (!units.has(character)) units.set(character, String.fromCharCode(units.size + 1));
  }
  const respell = (value: string): string =>
    Array.from(value, (character) => units.get(character) ?? "\0").join("");
  // Units repeat after 65,535 different characters, and a miss must not pass for a hit.
  return Math.max(1, distance(respell(actual), respell(expected)));
}

/** A beginning and an end that they share cost nothing, and most near misses have one. */
function unitDistance(a: string, b: string): number {
  const shorter = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shorter && a.charCodeAt(head) === b.charCodeAt(head)) head++;
  while (
    head + tail < shorter &&
    a.charCodeAt(a.length - 1 - tail) === b.charCodeAt(b.length - 1 - tail)
  )
    tail++;
  if (head + tail === shorter) return Math.abs(a.length - b.length);
  return distance(a.slice(head, a.length - tail), b.slice(head, b.length - tail));
}
