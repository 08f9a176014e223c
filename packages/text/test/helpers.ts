import { createMachine } from "@pushvm/core";
import { text } from "@pushvm/text";
import fc from "fast-check";

export function textMachine(options = {}) {
  return createMachine({ plugins: [text], topLevelPushCode: false, seed: 1, ...options });
}

export function stacksAfter(source, limits = {}) {
  const machine = textMachine({ limits });
  machine.run(source);
  return machine.snapshot();
}

export const instructions = textMachine().instructions.filter(({ plugin }) => plugin === "text");

/** Few enough to meet each other. The pairs share halves, and U+FF21 sorts between unit and pair. */
export const character = fc.constantFrom(..."aab B1\n\u00a0ßΣİ\uff21😀😁🈀𐐀𐐨");

/** On both sides of the lengths at which strings are linked, sliced and searched differently. */
export const string = fc.oneof(
  fc.string({ unit: character, maxLength: 3 }),
  fc.string({ unit: character, maxLength: 60, size: "max" }),
  fc.string({ unit: fc.constantFrom(..."abB "), maxLength: 60, size: "max" }),
  fc.string({ unit: fc.constantFrom(..."ab"), maxLength: 3 }),
  fc.constantFrom("12", "-7", "+0", "-0", "1.5", ".5e1", "1e999", "2147483648", " 1", "0x1", "-"),
  fc.constantFrom("mar", "SEPT", "ju", "Mayo", "a-1,5.-2", "1234567.1234", "a\r\nb\r", "aBBa1B"),
);

export const arbitraries = {
  STRING: string,
  CHAR: character,
  STRINGVECTOR: fc.array(string, { maxLength: 4 }),
  BOOLEAN: fc.boolean(),
  FLOAT: fc.constantFrom(0, -1.5, 2, 1e21, 1e-7),
  INTEGER: fc.oneof(
    fc.integer({ min: -2, max: 5 }),
    fc.integer({ min: 0, max: 70 }),
    fc.constantFrom(-(2 ** 31), 2 ** 31 - 1, 0xd7ff, 0xd800, 0xdfff, 0xe000, 0x10ffff, 0x110000),
  ),
};
