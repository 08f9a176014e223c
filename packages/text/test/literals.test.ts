import { PushSyntaxError } from "@pushvm/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { stacksAfter, textMachine } from "./helpers.ts";

const machine = textMachine();
const anyCharacter = fc.oneof(
  fc.string({ unit: "binary", minLength: 1, maxLength: 1 }),
  fc.constantFrom(..."\\\"'\n\r\t\0 ();#u{}\x7f\x85\u2028\ufeff"),
);
const anyString = fc.string({ unit: anyCharacter });

function problemsOf(source) {
  try {
    machine.parse(source);
  } catch (error) {
    if (error instanceof PushSyntaxError) return error.problems;
    throw error;
  }
  return [];
}

test("literals keep their case, spaces, comment signs and parentheses", () => {
  expect(stacksAfter(String.raw`("a B;\n#()" 'x' '(' ';')'"';"no"`)).toEqual({
    STRING: ["a B;\n#()"],
    CHAR: ['"', ";", "(", "x"],
  });
});

test("escapes", () => {
  expect(stacksAfter(String.raw`"\\\"\'\t\u00e9\u{1F600}\uD83D\uDE00\u{0}\\" '\''`)).toEqual({
    STRING: ["\\\"'\té😀😀\0\\"],
    CHAR: ["'"],
  });
});

test("printed code is one line of printable text that parses back equal", () => {
  fc.assert(
    fc.property(anyString, anyCharacter, anyString, (a, c, b) => {
      const items = [
        ["STRING", a],
        ["CHAR", c],
        ["STRING", b],
      ];
      const printed = String(machine.list(items.map((item) => machine.literal(...item))));
      expect(printed).not.toMatch(/[\p{Cc}\u2028\u2029]/u);
      expect(stacksAfter(printed)).toEqual({ STRING: [b, a], CHAR: [c] });
      expect(String(machine.parse(printed))).toBe(printed);
    }),
    { numRuns: 500 },
  );
});

test("a JSON string is a literal", () => {
  fc.assert(
    fc.property(anyString, (value) => {
      expect(stacksAfter(JSON.stringify(value))).toEqual({ STRING: [value] });
    }),
  );
});

test.each([
  ['1 "abc', 3, 'This " is never closed'],
  ['( "a b )', 3, 'This " is never closed'],
  ['"a\n1', 1, 'This " is never closed'],
  [String.raw`"a\"`, 1, 'This " is never closed'],
  ['"a\\', 1, 'This " is never closed'],
  ["'a", 1, "This ' is never closed"],
  ['"a b"c', 6, "Something follows the closing"],
  ["'''", 3, "Something follows the closing"],
  [String.raw`"C:\Users"`, 4, "Unknown escape `\\U`"],
  [String.raw`"\😀"`, 2, "Unknown escape `\\😀`"],
  ['"\\u12"', 2, "has no code point"],
  ['"\\u{}"', 2, "has no code point"],
  ['"\\u{110000}"', 2, "is no character"],
  ['"\\uD83D"', 2, "is no character"],
  ['"\\u{D83D}\\u{DE00}"', 2, "is no character"],
  ['"a\ud83d\\uDE00"', 3, "Half of a surrogate pair"],
  ["''", 1, "exactly one code point"],
  ["'ab'", 1, "exactly one code point"],
  ["'e\u0301'", 1, "exactly one code point"],
])("%j is refused at column %i", (source, column, message) => {
  expect(problemsOf(source)).toMatchObject([
    { line: 1, column, message: expect.stringContaining(message) },
  ]);
});

test.each([
  ["STRING", "a\ud83d"],
  ["STRING", "\ude00\ud83d"],
  ["STRING", 1],
  ["CHAR", "\ud83d"],
  ["CHAR", ""],
  ["CHAR", "ab"],
  ["CHAR", 97],
])("%s refuses the input %j", (stack, value) => {
  expect(() => machine.push(stack, value)).toThrow(new RegExp(`^${stack} takes a string`));
});
