// The ways to say a bend.
import { fixed, isBracketed, type Product, type Sum } from "../../regression/formula/formula.ts";
import { factorings } from "../../regression/formula/rearrange.ts";
import { plus, type Terms, tidied } from "./features.ts";
import type { Joint } from "./joints.ts";

/** `0.5 * max(hours - 40, 0)` shows where it bends, which is worth some length; most, for the amount in excess. */
const BARE_BITS = { any: 12, excess: 18 };

/** A bend as `weight` times a function of its terms. With no name, that is `max(terms, 0)`. */
export interface Shape {
  readonly name?: "MIN" | "MAX" | "ABS";
  readonly weight: number;
  /** What is left of the base. */
  readonly rest: Terms;
}

export function sumOf(terms: Terms): Sum {
  return [...terms].map(([{ factors }, weight]) => fixed(weight, factors));
}

/** The terms of one sign, as positive terms. */
function sideOf(terms: Terms, sign: number): Terms {
  return new Map(
    [...terms].flatMap(([each, weight]) => (weight * sign > 0 ? [[each, weight * sign]] : [])),
  );
}

function holds(base: Terms, sign: number, part: Terms): boolean {
  return part.size > 0 && plus(base, -sign, part).size === base.size - part.size;
}

/** A sum as it is, and with what its terms share in front of it. */
export function factored(sum: Sum): { outer: Product; inner: Sum }[] {
  const forms = factorings(sum).flatMap(([product]) => {
    const group = product?.factors.map(({ base }) => base).find(isBracketed);
    if (!product || !group || product.scale < 0) return [];
    const others = product.factors.filter(({ base }) => base !== group);
    return [
      {
        outer: fixed(product.scale, others),
        inner: group.sum.map(({ scale, factors }) => fixed(tidied(scale), factors)),
      },
    ];
  });
  return [...forms, { outer: fixed(1, []), inner: sum }];
}

/** Where a bend on one amount lies, for putting brackets in order. */
export function placeOf({ terms }: Joint): number {
  const [first = 0, second = 1] = [...terms]
    .sort(([a], [b]) => a.bits - b.bits)
    .map(([, weight]) => weight);
  return -first / second;
}

export function barenessBits(sum: Sum): number {
  const bare = sum.filter(({ scale, factors }) => Math.abs(scale) === 1 && factors.length === 1);
  return bare.some(({ scale }) => scale > 0) ? BARE_BITS.excess : bare.length * BARE_BITS.any;
}

/** `x - max(x - 40, 0)` is `min(x, 40)`, so a bend takes in the part of the base that it can. */
export function shapeOf({ sign, terms }: Joint, base: Terms): Shape {
  const [above, below] = [sideOf(terms, 1), sideOf(terms, -1)];
  if (holds(base, -sign, above))
    return { name: "MIN", weight: -sign, rest: plus(base, sign, above) };
  if (holds(base, sign, below))
    return { name: "MAX", weight: sign, rest: plus(base, -sign, below) };
  if (!holds(base, -sign / 2, terms)) return { weight: sign, rest: base };
  return { name: "ABS", weight: sign / 2, rest: plus(base, sign / 2, terms) };
}
