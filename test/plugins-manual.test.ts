import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createMachine, definePlugin } from "@pushvm/core";
import { vectors } from "@pushvm/vector";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import complex from "../examples/complex.js";

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
const blocks = Array.from(
  read("docs/plugins.md").matchAll(/```js\n(.*?)```/gs),
  ([, code]) => code,
);

function stacksAfter(program, plugins) {
  const machine = createMachine({ plugins, topLevelPushCode: false });
  expect(machine.run(program).status).toBe("done");
  return machine.snapshot();
}

describe("the complex plugin", () => {
  test("is in the manual as it stands", () => {
    expect(blocks[0]).toBe(read("examples/complex.js"));
  });

  test.each([
    ["1+2i COMPLEX.DUP COMPLEX.*", { COMPLEX: [[-3, 4]] }],
    ["-3-4i COMPLEX.ABS", { FLOAT: [5] }],
    ["1e200+0i 1e200+0i COMPLEX.* COMPLEX.STACKDEPTH COMPLEX.FLUSH", { INTEGER: [2] }],
  ])("runs %s", (program, stacks) => {
    expect(stacksAfter(program, [complex])).toEqual(stacks);
  });

  test.each(["4i", "1+i", "1.2.3+4i", "1e999+0i"])("refuses %s", (literal) => {
    expect(() => stacksAfter(literal, [complex])).toThrow("two finite parts");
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
  const folder = mkdtempSync(join(tmpdir(), "pushvm-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "manual.js"), source);
  const { default: _, column, ...instructions } = await import(join(folder, "manual.js"));
  const plugins = [
    vectors,
    definePlugin({ name: "manual", instructions: Object.values(instructions) }),
  ];

  test.each(Object.values(instructions))("$name leaves what its example says", ({ example }) => {
    const [left] = source.split(`example: "${example}", // leaves `)[1].split("\n");
    expect(stacksAfter(example, plugins)).toEqual(stacksAfter(left, plugins));
  });

  test("the column reads, writes and scores", () => {
    expect(column.read("1.5-2i")).toEqual([1.5, -2]);
    expect(column.read("12")).toBeUndefined();
    expect(column.write([1.5, -2])).toBe("1.5-2i");
    expect(column.error([4, 5], [1, 1])).toBe(5);
  });
});
