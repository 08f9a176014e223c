import { createMachine, definePlugin, defineStack, PushSyntaxError } from "@pushvm/core";
import { vectors } from "@pushvm/vector";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const machine = createMachine({ plugins: [vectors] });
const lines = (...texts) => `${texts.join("\n")}\n`;

describe("format", () => {
  test.each([
    ["spaces and case", "(1   x\tinteger.+(true)())", "( 1 X INTEGER.+ ( TRUE ) ( ) )\n"],
    ["numbers as written", "1e6 +3 .50", "1e6 +3 .50\n"],
    ["a plugin's literals as printed", "int[1 2, 3] Float[1]", "INT[1,2,3] FLOAT[1.0]\n"],
    ["a literal over lines as written", "int[1 ; one\r\n 2]", "int[1 ; one\n 2]\n"],
    ["no program", " \n", ""],
    ["an empty list over lines", "( (\n\n) )", "( ( ) )\n"],
    ["a list over lines", "(1 2\r\n3)", lines("(", "  1 2", "  3", ")")],
    ["blank lines", "\n\n(\n\n1\n\n\n2\n\n)\n\n", lines("(", "  1", "", "  2", ")")],
    [
      "two blocks after an instruction",
      "exec.if (a\nb) (c\nd)",
      lines("EXEC.IF (", "  A", "  B", ") (", "  C", "  D", ")"),
    ],
    [
      "comments",
      "# Title  \n(; first\n1;one\n   100 ; (many)\n      ; alone\n)",
      lines("# Title", "(      ; first", "  1    ;one", "  100  ; (many)", "  ; alone", ")"),
    ],
    [
      "a long line",
      `( ${"NAME.DUP ".repeat(7)}( NAME.POP NAME.POP ) 1 )`,
      lines("(", `  ${"NAME.DUP ".repeat(7).trim()}`, "  ( NAME.POP NAME.POP ) 1", ")"),
    ],
  ])("lays out %s", (_, source, expected) => {
    expect(machine.format(source)).toBe(expected);
  });

  const space = fc.constantFrom(
    " ",
    " ",
    " ",
    "  ",
    "\n",
    "\r\n",
    "\r",
    "\n\n\n",
    " ;c (\n",
    "#d \n",
  );
  const atom = fc.constantFrom("x", "-1", "1e3", "true", "floatvector.sort*desc", "int[1,\n2]");
  const { items } = fc.letrec((tie) => ({
    list: tie("items").map((inner) => `(${inner})`),
    items: fc
      .array(fc.tuple(fc.oneof({ maxDepth: 4 }, atom, atom, tie("list")), space))
      .map((pairs) => pairs.flat().join("")),
  }));
  const sources = fc.oneof(
    items,
    items.map((source) => String(machine.parse(source))),
  );

  test("is stable, keeps every comment and the meaning, and fits code in 80 columns", () => {
    fc.assert(
      fc.property(sources, (source) => {
        const text = machine.format(source);
        expect(machine.format(text)).toBe(text);
        expect(String(machine.parse(text))).toBe(String(machine.parse(source)));
        expect(text.match(/;c \(|#d/g)).toEqual(source.match(/;c \(|#d/g));
        expect(text.replace(/ *[;#].*/g, "")).not.toMatch(/.{81}/);
      }),
      { numRuns: 300 },
    );
  });

  test("takes the deepest program, in linear space", () => {
    const text = machine.format("(".repeat(10_000) + ")".repeat(10_000));
    expect(text.length).toBeLessThan(1_000_000);
    expect(machine.format(text)).toBe(text);
  });

  test("refuses what does not parse", () => {
    expect(() => machine.format("( 1")).toThrow(PushSyntaxError);
  });

  test("refuses to turn a name into a plugin's literal", () => {
    const MARK = defineStack({
      name: "MARK",
      id: 100,
      expects: "a mark",
      literal: { pattern: /X/, parse: () => "X" },
      print: String,
      equals: Object.is,
      toValue: String,
      fromValue: String,
    });
    const marking = createMachine({ plugins: [definePlugin({ name: "mark", stacks: [MARK] })] });
    expect(() => marking.format("x")).toThrow("would change what this program means");
  });
});

describe("tokens", () => {
  test("tells every kind apart, in text that does not parse", () => {
    const source = "( noop x INT[1, 2] 1.5 1x ; (\n))";
    const found = [...machine.tokens(source)].map(({ kind, start, end, stack }) =>
      [kind, source.slice(start, end), stack].join("|"),
    );
    expect(found).toEqual([
      "open|(|",
      "instruction|noop|",
      "name|x|",
      "literal|INT[1, 2]|INTVECTOR",
      "literal|1.5|FLOAT",
      "invalid|1x|",
      "comment|; (|",
      "close|)|",
      "close|)|",
    ]);
  });

  test("leaves out nothing but white space", () => {
    fc.assert(
      fc.property(fc.string(), (source) => {
        const texts = [...machine.tokens(source)].map(({ start, end }) => source.slice(start, end));
        expect(texts.join("").replace(/\s/g, "")).toBe(source.replace(/\s/g, ""));
      }),
    );
  });
});
