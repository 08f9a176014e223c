import { VARIABLE_BITS } from "../../../price/price.ts";
import { type Column, type Costed, cheapestExpression, constant, moved } from "../terms/chain.ts";
import { indicesWithin } from "../terms/constants.ts";
import type { Vocabulary } from "../terms/vocabulary.ts";

/** A rule that cuts at its own text is hard to read, and fails where that text comes twice. */
const ROUNDABOUT = 1;

/**
 * The first and the last of each kind of run in a text, to use as delimiters: what precedes the first
 * number is what precedes the first place where that number stands.
 */
export function landmarksIn(column: Column, { moves, lists, text }: Vocabulary): Costed[] {
  const { values } = column;
  const whole = {
    expression: cheapestExpression(column),
    values,
    bits: VARIABLE_BITS + ROUNDABOUT,
  };
  const ends = indicesWithin(1).map((index) => constant("INTEGER", index, values.length));
  return (moves.get(text) ?? []).flatMap((listing) => {
    const { gives } = listing.operation;
    const pick = moves.get(gives)?.find(({ roles }) => roles[0] === "index");
    const runs = listing.roles.length === 0 && lists.has(gives) && moved(listing, whole);
    return pick && runs ? ends.flatMap((end) => moved(pick, runs, [end]) ?? []) : [];
  });
}
