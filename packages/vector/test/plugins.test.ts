import { createMachine, defineInstruction, definePlugin, INTEGER } from "@pushvm/core";
import byDefault, { boolVector, floatVector, INTVECTOR, intVector, vectors } from "@pushvm/vector";
import { describe, expect, it } from "vitest";
import { stacksAfter } from "../../../test/support/results.ts";

const namesOf = (...plugins) => createMachine({ plugins }).instructions.map(({ name }) => name);

describe.each([
  [boolVector, "BOOLVECTOR", "INT[1]"],
  [intVector, "INTVECTOR", "FLOAT[1]"],
  [floatVector, "FLOATVECTOR", "BOOL[1]"],
])("plugin %#, alone", (plugin, stack, foreignLiteral) => {
  const machine = createMachine({ plugins: [plugin] });
  const own = machine.instructions.filter((instruction) => instruction.plugin === plugin.name);

  it(`brings ${stack} and no other stack or literal`, () => {
    expect(machine.stacks.map(({ name }) => name).filter((name) => /VECTOR/.test(name))).toEqual([
      stack,
    ]);
    expect(() => machine.parse(foreignLiteral)).toThrow("No loaded plugin reads");
  });

  it("runs each of its examples as it does beside the others", () => {
    expect(own.length).toBeGreaterThan(30);
    for (const { name, doc, example } of own) {
      expect(doc, name).toMatch(/^.+\.$/);
      expect(example.split(" "), name).toContain(name);
      expect(stacksAfter(example, { plugins: [plugin] }), name).toEqual(
        stacksAfter(example, { plugins: [vectors] }),
      );
    }
  });
});

describe("together", () => {
  it("they are `vectors`, in any order", () => {
    const all = namesOf(vectors).sort();
    expect(namesOf(floatVector, intVector, boolVector).sort()).toEqual(all);
    expect(namesOf(intVector, vectors).sort()).toEqual(all);
    expect(byDefault).toBe(vectors);
  });

  it("they have an instruction between two stacks when both are loaded", () => {
    expect(namesOf(intVector, floatVector)).not.toContain("INTVECTOR.BOOLINDEX");
    expect(namesOf(boolVector)).not.toContain("INTVECTOR.BOOLINDEX");
    expect(namesOf(intVector, boolVector)).toContain("INTVECTOR.BOOLINDEX");
  });

  it("they have all 83 vector instructions of pushr", () => {
    const shared =
      "DEFINE DUP FLUSH GET ID LENGTH ONES POP RAND ROTATE SET SHOVE SORT*ASC SORT*DESC STACKDEPTH SWAP YANK YANKDUP ZEROS";
    const pushr = Object.entries({
      BOOLVECTOR: "AND COUNT NOT OR",
      FLOATVECTOR: "+ - * / *SCALAR APPEND MEAN SINE SUM",
      INTVECTOR: "+ - * / APPEND BOOLINDEX CONTAINS FROMINT LOOP MEAN REMOVE SET*INSERT SUM",
    }).flatMap(([stack, own]) => `${shared} ${own}`.split(" ").map((op) => `${stack}.${op}`));
    expect(new Set(pushr).size).toBe(83);
    expect(namesOf(vectors)).toEqual(expect.arrayContaining(pushr));
  });
});

describe("another plugin", () => {
  const about = { doc: "", example: "" };
  const plugin = definePlugin({
    name: "guest",
    includes: [intVector],
    instructions: [
      defineInstruction({
        ...about,
        name: "DOT",
        takes: [INTVECTOR],
        gives: [INTEGER],
        run: (v) => INTVECTOR.toValue(v).reduce((sum, x) => sum + x * x, 0),
      }),
      defineInstruction({
        ...about,
        name: "TWINS",
        takes: [INTEGER],
        gives: [INTVECTOR],
        run: (x) => INTVECTOR.fromValue([x, x]),
      }),
      defineInstruction({
        ...about,
        name: "COPY",
        takes: [INTVECTOR],
        gives: [INTVECTOR, INTVECTOR],
        run: (v) => [v, v],
      }),
      defineInstruction({
        ...about,
        name: "NESTED",
        takes: [INTVECTOR],
        gives: [INTVECTOR],
        run(v) {
          createMachine({ plugins: [vectors] }).run("100 INTVECTOR.ZEROS");
          return v;
        },
      }),
    ],
  });

  it.each([
    ["reads a vector", "3 INTVECTOR.ONES 2 INTVECTOR.*SCALAR DOT", { INTEGER: [12] }],
    ["makes one", "4 TWINS 1 INTVECTOR.+SCALAR", { INTVECTOR: [[5, 5]] }],
    ["gives one twice", "1 INTVECTOR.ONES COPY 7 0 INTVECTOR.SET", { INTVECTOR: [[7], [1]] }],
    [
      "runs a second machine meanwhile",
      "2 INTVECTOR.ONES NESTED INTVECTOR.SUM 7 0 INTVECTOR.SET",
      { INTVECTOR: [[7, 1]], INTEGER: [2] },
    ],
  ])("%s", (_, program, stacks) => {
    expect(stacksAfter(program, { plugins: [plugin] })).toEqual(stacks);
  });
});
