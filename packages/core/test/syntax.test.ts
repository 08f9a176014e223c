import { createMachine, PushSyntaxError } from "@pushvm/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { thrownBy } from "../../../test/support/results.ts";

const machine = createMachine();
const reprint = (source) => String(machine.parse(source));
const errorOf = (source) => thrownBy(() => machine.parse(source));

describe("source", () => {
  it.each([
    ["", "( )"],
    ["7", "7"],
    ["1 2", "( 1 2 )"],
    ["(1)", "( 1 )"],
    ["(a(1 2.0)true())", "( A ( 1 2.0 ) TRUE ( ) )"],
    ["integer.+ Noop", "( INTEGER.+ NOOP )"],
    ["+3 -0 007 -2147483648", "( 3 0 7 -2147483648 )"],
    ["1.5 .5 5. 1e3 -1E-2 -0.0", "( 1.5 0.5 5.0 1000.0 -0.01 0.0 )"],
    ["1e21 1e-7 1e-999", "( 1e+21 1e-7 0.0 )"],
    ["+ - . x1 a-b? é NaN Infinity", "( + - . X1 A-B? É NAN INFINITY )"],
    ["1 ; (\n2 # )\r3;x", "( 1 2 3 )"],
    ["\uFEFF1\r\n2\u00A03\t4", "( 1 2 3 4 )"],
  ])("%j reads as %s", (source, printed) => {
    expect(reprint(source)).toBe(printed);
  });

  it("counts its atoms and lists as points", () => {
    expect(machine.parse("( A ( B ) ( ) )").points).toBe(5);
  });

  it("keeps every bit of a float through printing", () => {
    const property = fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
      const fresh = createMachine();
      fresh.run(String(machine.literal("FLOAT", value)));
      expect(fresh.peek("FLOAT")).toBe(value + 0);
    });
    fc.assert(property, { numRuns: 500 });
  });
});

describe("a syntax error", () => {
  it.each([
    ["( 1\n  ( 2 )", 1, 1, "This `(` is never closed"],
    ["1 2 )", 1, 5, "This `)` closes nothing"],
    ["1x", 1, 1, "`1x` starts like a number"],
    ["1,5", 1, 1, "Did you mean `1.5`?"],
    ["0x10", 1, 1, "`0x10` starts like a number"],
    ["2147483648", 1, 1, "The integer `2147483648` is out of range"],
    ["-2147483649", 1, 1, "The integer `-2147483649` is out of range"],
    ["1e999", 1, 1, "The float `1e999` is out of range"],
    ["INT[1]", 1, 1, "No loaded plugin reads `INT[1]`"],
    ['"hi"', 1, 1, 'No loaded plugin reads `"hi"`'],
    ["1\n  integer.dupe", 2, 3, "Did you mean `INTEGER.DUP`?"],
    ["INTGER.DUP", 1, 1, "Did you mean `INTEGER.DUP`?"],
    ["INTEGER.ADDD", 1, 1, "Did you mean `INTEGER.+`?"],
    ["INTEGER.PLUS", 1, 1, "Did you mean `INTEGER.+`?"],
    ["INTGER.MINUS", 1, 1, "Did you mean `INTEGER.-`?"],
    ["float.mult", 1, 1, "Did you mean `FLOAT.*`?"],
    ["BOOLEAN.EQUAL", 1, 1, "Did you mean `BOOLEAN.=`?"],
    ["INTEGER.MAXX", 1, 1, "Did you mean `INTEGER.MAX`?"],
    ["INTVECTOR.SUM", 1, 1, "no loaded plugin provides the INTVECTOR stack"],
    ["1\r\n2\r3\n )", 4, 2, "closes nothing"],
    ["😀 )", 1, 3, "closes nothing"],
    ["\uFEFF)", 1, 1, "closes nothing"],
  ])("in %j is at %i:%i and says %s", (source, line, column, text) => {
    const error = errorOf(source);
    expect(error).toBeInstanceOf(PushSyntaxError);
    expect(error).toMatchObject({ line, column, message: expect.stringContaining(text) });
    expect(error.message).toContain(`line ${line}, column ${column}`);
  });

  it("lists its problems in source order, each with its span", () => {
    const source = "( 1x\nFOO.BAR";
    const { problems } = errorOf(source);
    expect(problems.map(({ start, end }) => source.slice(start, end))).toEqual([
      "(",
      "1x",
      "FOO.BAR",
    ]);
    expect(problems.map(({ missingStack }) => missingStack)).toEqual([undefined, undefined, "FOO"]);
  });

  it("stays short, however bad the source", () => {
    expect(errorOf(") ".repeat(1000)).problems).toHaveLength(20);
    expect(errorOf(`A.${"B".repeat(100_000)}`).message.length).toBeLessThan(300);
  });

  it("leaves the machine as it was", () => {
    const used = createMachine();
    used.run("1");
    expect(() => used.run("2 )")).toThrow(PushSyntaxError);
    expect(used.snapshot()).toEqual({ INTEGER: [1], CODE: ["1"] });
  });
});

describe("the parser", () => {
  const fragments = fc.constantFrom(
    ..."()[];#\"'.,+-e1 \n\r\0ßıİ\uD800",
    "INTEGER.",
    "TRUE",
    "DUP",
  );

  it.each([
    ["any text", fc.string({ unit: "binary" })],
    ["near misses", fc.string({ unit: fragments })],
  ])("takes %s to code that prints and parses back, or to a located error", (_, texts) => {
    const property = fc.property(texts, (source) => {
      let printed: string;
      try {
        printed = reprint(source);
      } catch (error) {
        expect(error).toBeInstanceOf(PushSyntaxError);
        expect(source.split(/\r\n|\r|\n/)[error.line - 1].length).toBeGreaterThanOrEqual(
          error.column,
        );
        return;
      }
      expect(reprint(printed)).toBe(printed);
    });
    fc.assert(property, { numRuns: 2000 });
  });
});
