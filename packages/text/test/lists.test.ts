import { STRINGVECTOR } from "@pushvm/text";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { arbitraries, stacksAfter, textMachine } from "./helpers.ts";

describe("the literal", () => {
  test("takes commas, white space and comments between strings that hold anything", () => {
    expect(stacksAfter('(string["a]", "(;" ; "no"]\n "\\"" ""]) STRING[]')).toEqual({
      STRINGVECTOR: [[], ["a]", "(;", '"', ""]],
    });
  });

  test("prints as it is read", () => {
    fc.assert(
      fc.property(arbitraries.STRINGVECTOR, (values) => {
        const source = STRINGVECTOR.print(STRINGVECTOR.fromValue(values), Infinity);
        expect(stacksAfter(source)).toEqual({ STRINGVECTOR: [values] });
      }),
    );
  });

  test.each([
    ['( STRING["a" )', /`STRING\[` is never closed/],
    ['STRING["a",b]', /in double quotes/],
    ['STRING["a]', /" is never closed/],
    ['STRING["\\q"]', /Unknown escape/],
  ])("explains %s", (source, message) => {
    expect(() => textMachine().parse(source)).toThrow(message);
  });
});

describe("the column", () => {
  const { column } = STRINGVECTOR;

  test("reads JSON arrays of strings, and nothing else", () => {
    expect(column.read(column.write(["a,b", ""]))).toEqual(["a,b", ""]);
    expect(column.read(" [ ] ")).toEqual([]);
    for (const cell of ["[1]", '["a",1]', '["a"', '"a"', "[a]", '["\\ud800"]']) {
      expect(column.read(cell), cell).toBeUndefined();
    }
  });

  test("counts a wrong string less than a missing one", () => {
    const errors = [["a", "b"], ["a", "x"], ["a", "xyz"], ["a"]].map((actual) =>
      column.error(actual, ["a", "b"]),
    );
    expect(errors).toEqual([0, 0.75, 0.875, 1]);
  });
});

test("a loop that a program reads shows the rest of its list", () => {
  expect(stacksAfter('STRING["a","b"] STRINGVECTOR.LOOP CODE.QUOTE').CODE).toEqual([
    '( STRING["b"] STRINGVECTOR.LOOP CODE.QUOTE )',
  ]);
});

test("doubling a list stops at the memory limit", () => {
  const machine = textMachine({ limits: { maxMemoryBytes: 2 ** 20 } });
  const { status } = machine.run('STRING["a"] EXEC.Y ( STRINGVECTOR.DUP STRINGVECTOR.CONCAT )');
  expect(status).toBe("memory-limit");
});

test("decimals are rounded as they are written, and zero has no sign", () => {
  expect(stacksAfter("1.005 2 STRING.FIXED -0.001 2 STRING.FIXED").STRING).toEqual([
    "0.00",
    "1.01",
  ]);
});

test("a capitalized word keeps its hyphens and apostrophes", () => {
  expect(stacksAfter(`"ask Jean-Luc O'Neil, not eBay" STRINGVECTOR.CAPITALIZED`)).toEqual({
    STRINGVECTOR: [["Jean-Luc", "O'Neil"]],
  });
});
