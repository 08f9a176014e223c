import { distance } from "fastest-levenshtein";
import { hasSurrogates } from "./code-points.ts";

/** The fewest characters to insert, delete or replace in one string to make it the other. */
export function editDistance(actual: string, expected: string): number {
  if (actual === expected) return 0;
  if (!hasSurrogates(actual) && !hasSurrogates(expected)) return distance(actual, expected);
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
