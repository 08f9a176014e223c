import { createMachine, createRandom } from "@pushvm/core";
import { describe, expect, it } from "vitest";
import { INT_MAX, INT_MIN } from "../../../../test/support/programs.ts";
import { itDeclines, stacksAfter } from "../../../../test/support/results.ts";
import { expectUniform, range } from "../../../../test/support/statistics.ts";

const draw = (body, options?) => stacksAfter(`5000 EXEC.DO*TIMES ( ${body} )`, options);

describe("distributions", () => {
  it("BOOLEAN.RAND is fair, and independent of the draw before", () => {
    const { INTEGER } = draw(
      "BOOLEAN.RAND INTEGER.FROMBOOLEAN 2 INTEGER.* BOOLEAN.RAND INTEGER.FROMBOOLEAN INTEGER.+",
    );
    expectUniform(INTEGER, range(0, 3));
  });

  it("INTEGER.RAND is uniform, ends included", () => {
    expectUniform(draw("INTEGER.RAND").INTEGER, range(-10, 10));
    expectUniform(draw("INTEGER.RAND", { randomIntegers: [1, 6] }).INTEGER, range(1, 6));
  });

  it("INTEGER.RAND spans all 32 bits", () => {
    const { INTEGER } = draw("INTEGER.RAND", { randomIntegers: [INT_MIN, INT_MAX] });
    expectUniform(
      INTEGER.map((value) => value >> 28),
      range(-8, 7),
    );
    expectUniform(
      INTEGER.map((value) => value & 15),
      range(0, 15),
    );
  });

  it.each([
    [1, {}],
    [1e308, { randomFloats: [-1e308, 1e308] }],
  ])("FLOAT.RAND is uniform within ±%d", (bound, options) => {
    const tenths = draw("FLOAT.RAND", options).FLOAT.map((x) => Math.floor((x / bound) * 10));
    expectUniform(tenths, range(-10, 9));
  });

  it("NAME.RAND gives distinct words that parse as names", () => {
    const { NAME } = draw("NAME.RAND");
    expect(new Set(NAME).size).toBe(5000);
    expect(stacksAfter(NAME.join(" "))).toEqual({ NAME: NAME.toReversed() });
  });

  it("NAME.RAND avoids a name that is bound", () => {
    const [first] = stacksAfter("NAME.RAND").NAME;
    expect(stacksAfter(`1 ${first} INTEGER.DEFINE NAME.RAND`).NAME).not.toEqual([first]);
  });

  it("NAME.RANDBOUNDNAME is uniform, however often a name is bound", () => {
    const bind = (name) => `1 NAME.QUOTE ${name} INTEGER.DEFINE`;
    const { NAME } = draw(`${["A", "A", "B", "C"].map(bind).join(" ")} NAME.RANDBOUNDNAME`);
    expectUniform(NAME, ["A", "B", "C"]);
  });

  it.each([
    [24, 24, {}],
    [-31, 6, {}],
    [13, 3, { randomPoints: 10 }],
  ])("%i CODE.RAND is uniform in size from 1 to %i", (size, most, options) => {
    expectUniform(draw(`${size} CODE.RAND CODE.SIZE`, options).INTEGER, range(1, most));
  });

  it("CODE.RAND draws evenly on every loaded instruction, and on constants", () => {
    const names = createMachine().instructions.map(({ name }) => name);
    const words = draw("24 CODE.RAND").CODE.flatMap((code) => code.split(" "));
    const loaded = new Set(names);
    expectUniform(
      words.filter((word) => loaded.has(word)),
      names,
    );
    expect(words).toEqual(expect.arrayContaining(["TRUE", "-10", expect.stringMatching(/^0\./)]));
  });

  itDeclines(["NAME.RANDBOUNDNAME", "0 CODE.RAND", "-25 CODE.RAND"]);
});

describe("a seed fixes the results for good", () => {
  const seeded = (program) => stacksAfter(program, { seed: "pushvm" });

  it("of the scalar instructions", () => {
    expect(
      seeded("3 EXEC.DO*TIMES ( BOOLEAN.RAND INTEGER.RAND FLOAT.RAND NAME.RAND )"),
    ).toMatchInlineSnapshot(`
      {
        "BOOLEAN": [
          false,
          true,
          false,
        ],
        "FLOAT": [
          0.1798839891362578,
          -0.45760550815258005,
          0.7241043022337896,
        ],
        "INTEGER": [
          10,
          -9,
          6,
        ],
        "NAME": [
          "_2FR7TLALRU3",
          "_19KGR4INI98",
          "_C5ON05SOLJ",
        ],
      }
    `);
  });

  it("of NAME.RANDBOUNDNAME", () => {
    const { NAME } = seeded(
      "A B C 3 EXEC.DO*COUNT INTEGER.DEFINE 8 EXEC.DO*TIMES NAME.RANDBOUNDNAME",
    );
    expect(NAME.join("")).toMatchInlineSnapshot(`"CCCCCAAA"`);
  });

  it("of CODE.RAND, up to which instructions are loaded", () => {
    const { CODE } = seeded("3 EXEC.DO*TIMES ( 12 CODE.RAND )");
    expect(CODE.map((code) => code.replace(/[A-Z]+\.\S+|NOOP/g, "OP"))).toMatchInlineSnapshot(`
      [
        "( OP )",
        "( ( OP OP ) )",
        "( ( TRUE ( OP ) ( OP ) ( -4 ) ) 4 )",
      ]
    `);
  });

  it("of createRandom", () => {
    const random = createRandom("pushvm");
    expect([random.float(), random.below(1000), random.below(2 ** 40)]).toMatchInlineSnapshot(`
      [
        0.8207429947907998,
        801,
        947836363902,
      ]
    `);
  });
});

describe("seeds", () => {
  const floats = (seed) => stacksAfter("FLOAT.RAND FLOAT.RAND", { seed });

  it("differ in their results", () => {
    expect(floats("a")).not.toEqual(floats("b"));
  });

  it("are the same as a number and as its text", () => {
    expect(floats(42)).toEqual(floats("42"));
  });

  it("are fresh by default, and shown so that a run can be repeated", () => {
    const machine = createMachine({ topLevelPushCode: false });
    machine.run("FLOAT.RAND FLOAT.RAND");
    expect(machine.snapshot()).toEqual(floats(machine.seed));
    expect(new Set(range(1, 5).map(() => createMachine().seed)).size).toBeGreaterThan(1);
  });
});
