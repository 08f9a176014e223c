import fc from "fast-check";
import { Chain, NonEmptySet, NonEmptyString, NonEmptyVector } from "../src/index.ts";

/** Few values, so that repeats are common, and most of them easy to mishandle. */
export const awkward = fc.constantFrom(undefined, null, Number.NaN, 0, "", false, 1, 2, "a", [1]);
export const character = fc.constantFrom("a", "b", "c", "0", " ", "\n", "é", "😀", "𝒳");

const dedupe = (elements) => [...new Set(elements)];
const unchanged = (elements) => elements;

/** Each immutable class, with what it makes of an array and the plain value it falls back to. */
export const kinds = [
  { name: "NonEmptyVector", Class: NonEmptyVector },
  { name: "Chain", Class: Chain },
  { name: "NonEmptySet", Class: NonEmptySet, normal: dedupe, plain: (xs) => new Set(xs) },
  { name: "NonEmptyString", Class: NonEmptyString, element: character, plain: (xs) => xs.join("") },
].map((kind) => ({ element: awkward, normal: unchanged, plain: unchanged, ...kind }));

export const sequences = kinds.filter(({ Class }) => Class !== NonEmptySet);
export const generics = kinds.filter(({ Class }) => Class !== NonEmptyString);

/** A collection and its model. It is built from both ends, so that every storage shape occurs. */
export function samples({ Class, element, normal }, maxLength = 3) {
  const some = (minLength) => fc.array(element, { minLength, maxLength });
  return fc.tuple(some(0), some(1), some(0)).map(([front, middle, back]) => {
    if (Class === NonEmptySet) {
      return [Class.from(middle).added(...back), normal([...middle, ...back])];
    }
    const appended = back.reduce((built, x) => built.appended(x), Class.from(middle));
    const whole = front.reduceRight((built, x) => built.prepended(x), appended);
    return [whole, [...front, ...middle, ...back]];
  });
}

export const range = (length) => Array.from({ length }, (_, index) => index);

/** An iterable that can be read only once. */
export function* once(elements) {
  yield* elements;
}
