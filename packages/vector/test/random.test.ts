import { vectors } from "@pushvm/vector";
import { describe, expect, it } from "vitest";
import { itDeclines, stacksAfter } from "../../../test/support/results.ts";
import { expectUniform, range } from "../../../test/support/statistics.ts";

const options = { plugins: [vectors], seed: "pushvm" };
const run = (program) => stacksAfter(program, options);

describe("BOOLVECTOR.RAND", () => {
  it.each([
    [0, "0.5", 0],
    [7, "0.0", 0],
    [7, "1.0", 7],
    [5, "0.5", 3],
    [1000, "0.1234", 123],
  ])("of %i with a share of %s has %i TRUEs", (length, share, count) => {
    const { INTEGER } = run(
      `${length} ${share} BOOLVECTOR.RAND BOOLVECTOR.LENGTH BOOLVECTOR.COUNT`,
    );
    expect(INTEGER).toEqual([count, length]);
  });

  it("makes every choice of places equally often", () => {
    const { INTVECTOR } = run("5000 EXEC.DO*TIMES ( 5 0.4 BOOLVECTOR.RAND INTVECTOR.BOOLINDEX )");
    const choices = range(0, 3).flatMap((low) => range(low + 1, 4).map((high) => `${low},${high}`));
    expectUniform(INTVECTOR.map(String), choices);
  });

  itDeclines(
    ["-1 0.5", "4 -0.1", "4 1.1"].map((args) => `${args} BOOLVECTOR.RAND`),
    options,
  );
});

describe("INTVECTOR.RAND", () => {
  it("is uniform, ends included", () => {
    expectUniform(run("3 -2 6000 INTVECTOR.RAND").INTVECTOR[0], range(-2, 3));
    expect(run("7 7 2 INTVECTOR.RAND")).toEqual({ INTVECTOR: [[7, 7]] });
  });

  it("spans all 32 bits", () => {
    const [values] = run("2147483647 -2147483648 6000 INTVECTOR.RAND").INTVECTOR;
    expectUniform(
      values.map((value) => value >> 28),
      range(-8, 7),
    );
  });

  itDeclines(["1 2 3 INTVECTOR.RAND", "2 1 -1 INTVECTOR.RAND"], options);
});

describe("FLOATVECTOR.RAND", () => {
  const NORMAL_DECILES = [-1.2816, -0.8416, -0.5244, -0.2533, 0, 0.2533, 0.5244, 0.8416, 1.2816];
  const scores = () =>
    run("2.0 10.0 20000 FLOATVECTOR.RAND").FLOATVECTOR[0].map((x) => (x - 10) / 2);

  it("is normal", () => {
    const tenths = scores().map((z) => NORMAL_DECILES.filter((decile) => decile < z).length);
    expectUniform(tenths, range(0, 9));
  });

  it("has a normal's tails", () => {
    // 54 are expected, with a deviation of 7.
    const far = scores().filter((z) => Math.abs(z) > 3).length;
    expect(Math.abs(far - 54)).toBeLessThan(28);
  });

  it("gives the mean when the deviation is 0", () => {
    expect(run("0.0 1.5 2 FLOATVECTOR.RAND")).toEqual({ FLOATVECTOR: [[1.5, 1.5]] });
  });

  itDeclines(
    ["-1.0 0.0 3", "1.0 0.0 -1", "1e308 1e308 100"].map((args) => `${args} FLOATVECTOR.RAND`),
    options,
  );
});

it("a seed fixes the results for good", () => {
  const program = "8 0.5 BOOLVECTOR.RAND 99 0 6 INTVECTOR.RAND 1.0 0.0 3 FLOATVECTOR.RAND";
  expect(
    Object.entries(run(program))
      .map(([stack, [v]]) => `${stack} ${v}`)
      .sort(),
  ).toMatchInlineSnapshot(`
    [
      "BOOLVECTOR false,false,false,true,true,true,true,false",
      "FLOATVECTOR -0.699893511847068,1.1277397814181052,1.418092022031576",
      "INTVECTOR 65,96,58,62,33,46",
    ]
  `);
});
