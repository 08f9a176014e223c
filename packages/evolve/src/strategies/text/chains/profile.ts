// What of a column decides the constants that moves from it can take. Many columns are alike in that.
import type { Role } from "../../../price/usage.ts";
import { type Column, textOf } from "../terms/chain.ts";
import { countsUpTo, indicesWithin, type Priced, type Stock } from "../terms/constants.ts";

/** So many characters, or decimals, can be asked of anything. */
const FEW = 4;
const FAR_INTO_RAGGED_TEXT = 5;
const MISSING_ON_SOME_ROWS = 1.5;

export interface Profile {
  /** For each delimiter, whether it is on no row, some rows or all: `0`, `1` or `2`. */
  readonly presence: string;
  readonly shortest: number;
  readonly longest: number;
  /** It is text of a length that differs from row to row, in which a position means little. */
  readonly isRagged: boolean;
}

export function profileOf({ values }: Column, { delimiters }: Stock): Profile {
  const texts = values.map(textOf);
  const lengths = values.map((value) => (value as { length?: number }).length ?? FEW);
  let presence = "";
  for (const { value } of delimiters) {
    const rows = texts.reduce((count, text) => count + Number(text.includes(value)), 0);
    presence += rows === 0 ? 0 : rows < texts.length ? 1 : 2;
  }
  const [shortest, longest] = [Math.min(...lengths), Math.max(...lengths)];
  return {
    presence,
    shortest,
    longest,
    isRagged: typeof values[0] === "string" && shortest < longest,
  };
}

/** The profile of a list's elements. */
export function ofElements(profile: Profile): Profile {
  return { ...profile, longest: FEW };
}

/** Profiles with the same key have the same constants in this role. */
export function keyOf({ presence, shortest, longest, isRagged }: Profile, role: Role): unknown {
  if (role === "count") return isRagged ? -longest : longest;
  return role === "index" ? shortest : role === "delimiter" && presence;
}

export function constantsFor(
  role: Role,
  { presence, shortest, longest, isRagged }: Profile,
  stock: Stock,
): readonly Priced[] {
  switch (role) {
    case "filler":
      return stock.fillers;
    case "width":
      return stock.widths;
    case "index":
      return indicesWithin(shortest);
    case "count":
      return countsUpTo(longest).map(({ value, bits }) => ({
        value,
        bits: bits + (isRagged && value > FEW ? FAR_INTO_RAGGED_TEXT : 0),
      }));
    case "delimiter":
      return stock.delimiters.flatMap(({ value, bits }, place) => {
        if (presence[place] === "0") return [];
        return { value, bits: bits + (presence[place] === "1" ? MISSING_ON_SOME_ROWS : 0) };
      });
    default:
      return [];
  }
}
