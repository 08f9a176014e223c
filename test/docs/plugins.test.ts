import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createMachine, definePlugin } from "@pushvm/core";
import { formulaOf, moduleOf } from "@pushvm/expression";
import { vectors } from "@pushvm/vector";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import complex from "../../examples/complex.js";
import { stacksAfter } from "../support/results.ts";
import { blocksOf, scratchFolder } from "./pages.ts";

const blocks = blocksOf("docs/plugins.md")
  .filter(({ language }) => language === "js")
  .map(({ text }) => `${text}\n`);

describe("the complex plugin", () => {
  test("is in the manual as it stands", () => {
    const file = new URL("../../examples/complex.js", import.meta.url);
    expect(blocks[0]).toBe(readFileSync(file, "utf8"));
  });

  test.each([
    ["1+2i COMPLEX.DUP COMPLEX.*", { COMPLEX: [[-3, 4]] }],
    ["-3-4i COMPLEX.ABS", { FLOAT: [5] }],
    ["1e200+0i 1e200+0i COMPLEX.* COMPLEX.STACKDEPTH COMPLEX.FLUSH", { INTEGER: [2] }],
  ])("runs %s", (program, stacks) => {
    expect(stacksAfter(program, { plugins: [complex] })).toEqual(stacks);
  });

  test.each(["4i", "1+i", "1.2.3+4i", "1e999+0i"])("refuses %s", (literal) => {
    expect(() => stacksAfter(literal, { plugins: [complex] })).toThrow("two finite parts");
  });

  test("reads back what it prints", () => {
    const machine = createMachine({ plugins: [complex] });
    const part = fc.double({ noNaN: true, noDefaultInfinity: true });
    const property = fc.property(part, part, (re, im) => {
      machine.run(String(machine.literal("COMPLEX", [re, im])));
      expect(machine.peek("COMPLEX")).toEqual([re + 0, im + 0]);
    });
    fc.assert(property);
  });
});

describe("the manual's other code", async () => {
  const source = blocks
    .slice(1)
    .join("\n")
    .replaceAll(/^const /gm, "export const ");
  const folder = scratchFolder();
  writeFileSync(join(folder, "manual.js"), source);
  const { default: _, column, ...instructions } = await import(join(folder, "manual.js"));
  const plugins = [
    vectors,
    definePlugin({ name: "manual", instructions: Object.values(instructions) }),
  ];

  test.each(Object.values(instructions))("$name leaves what its example says", ({ example }) => {
    const [left] = source.split(`example: "${example}", // leaves `)[1].split("\n");
    expect(stacksAfter(example, { plugins })).toEqual(stacksAfter(left, { plugins }));
  });

  test("an instruction's notation prints and exports it", () => {
    const inputs = ["a", "b"].map((name) => ({ name, stack: "INTEGER", binding: name }));
    const outputs = [{ name: "c", stack: "INTEGER" }];
    const model = { program: "A B INTEGER.INC INTEGER.GCD", inputs, outputs };
    const { code } = moduleOf(model, { plugins, language: "js" });
    const exported = new Function(code.replace("export default", "return"))();
    expect(formulaOf(model, { plugins })).toBe("c = gcd(a, b + 1)");
    expect([12, 0].map((a) => exported({ a, b: 17 }))).toEqual([6, null]);
  });

  test("the column reads, writes and scores", () => {
    expect(column.read("1.5-2i")).toEqual([1.5, -2]);
    expect(column.read("12")).toBeUndefined();
    expect(column.write([1.5, -2])).toBe("1.5-2i");
    expect(column.error([4, 5], [1, 1])).toBe(5);
  });
});
