import { createMachine, PushSyntaxError } from "@pushvm/core";
import { vectors } from "@pushvm/vector";
import fc from "fast-check";
import { expect, it } from "vitest";
import { thrownBy } from "../../../test/support/results.ts";

const machine = createMachine({ plugins: [vectors] });
const reprint = (source) => String(machine.parse(source));

it.each([
  ["int[]", "INT[]"],
  ["INT[ 1, -2\n+3 ,-0 ]", "INT[1,-2,3,0]"],
  ["Float[1 .5 5. 1e3 -0]", "FLOAT[1.0,0.5,5.0,1000.0,0.0]"],
  ["BOOL[1,0,true,FALSE]", "BOOL[1,0,1,0]"],
  ["(INT[1])", "( INT[1] )"],
  ["INT[1 ; not ] or (\n2]", "INT[1,2]"],
  ["INT INTO", "( INT INTO )"],
])("%j reads as %s", (source, printed) => {
  expect(reprint(source)).toBe(printed);
});

it.each([
  ["INT[1,2.5]", 1, 7, "`2.5` is no valid element"],
  ["INT[2147483648]", 1, 5, "from -2147483648 to 2147483647"],
  ["FLOAT[1,\n 1e999]", 2, 2, "a finite number"],
  ["FLOAT[0x10]", 1, 7, "`0x10` is no valid element"],
  ["FLOAT[NaN]", 1, 7, "`NaN` is no valid element"],
  ["BOOL[2]", 1, 6, "0, 1, TRUE or FALSE"],
  ["( INT[1,2 )", 1, 3, "This `INT[` is never closed"],
  ["INT[1]X", 1, 1, "No loaded plugin reads `INT[1]X`"],
  ["INT [1]", 1, 5, "No loaded plugin reads `[1]`"],
  ["INTVECTOR.SUMM", 1, 1, "Did you mean `INTVECTOR.SUM`?"],
])("%j is an error at %i:%i that says %s", (source, line, column, text) => {
  const error = thrownBy(() => machine.parse(source));
  expect(error).toMatchObject({ line, column, message: expect.stringContaining(text) });
});

it("takes near misses to code that prints and parses back, or to a syntax error", () => {
  const unit = fc.constantFrom("INT[", "FLOAT[", "BOOL[", "TRUE", ..."]]]](),;.-e01 \n");
  const property = fc.property(fc.string({ unit }), (source) => {
    let printed: string;
    try {
      printed = reprint(source);
    } catch (error) {
      expect(error).toBeInstanceOf(PushSyntaxError);
      return;
    }
    expect(reprint(printed)).toBe(printed);
  });
  fc.assert(property, { numRuns: 2000 });
});

it("reads and prints a long literal", () => {
  const source = `INT[${Array(300_000).fill(7)}]`;
  expect(reprint(source)).toBe(source);
});
