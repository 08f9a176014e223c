import { readFileSync } from "node:fs";
import { createMachine } from "@pushvm/core";
import { vectors } from "@pushvm/vector";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

/** The stacks that an example leaves. */
function run(name, { seed = 1, prepare = (_machine) => {} } = {}) {
  const machine = createMachine({ plugins: [vectors], seed });
  prepare(machine);
  const source = readFileSync(new URL(`../examples/${name}.push`, import.meta.url), "utf8");
  expect(machine.run(source).status).toBe("done");
  return machine.snapshot();
}

const range = (length) => Array.from({ length }, (_, index) => index);
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

describe("primes.push", () => {
  const isPrime = (n) => n > 1 && range(n).every((divisor) => divisor < 2 || n % divisor !== 0);

  it("leaves the primes up to 50", () => {
    expect(run("primes")).toEqual({ INTVECTOR: [range(51).filter(isPrime)] });
  });

  it.each([0, 1, 2, 3, 4, 48, 49, 1000])("takes a LIMIT of %i", (limit) => {
    const prepare = (machine) => machine.define("LIMIT", "INTEGER", limit);
    expect(run("primes", { prepare })).toEqual({ INTVECTOR: [range(limit + 1).filter(isPrime)] });
  });
});

describe("rule-110.push", () => {
  it("leaves ten generations that follow the bits of 110", () => {
    const next = (row) =>
      row.map((cell, k) => {
        const neighbourhood = (row[k - 1] ? 4 : 0) + (cell ? 2 : 0) + (row[k + 1] ? 1 : 0);
        return ((110 >> neighbourhood) & 1) === 1;
      });
    const rows = [range(16).map((k) => k === 15)];
    while (rows.length < 10) rows.push(next(rows.at(-1)));
    expect(run("rule-110")).toEqual({ BOOLVECTOR: rows });
  });
});

describe("moving-average.push", () => {
  const errorOf = (samples) =>
    Math.sqrt(mean(samples.map((y, k) => (y - Math.sin(2 * Math.PI * 0.04 * (k + 2))) ** 2)));

  it.each([1, 2, 3])("averages five samples and reports both errors, with seed %i", (seed) => {
    const stacks = run("moving-average", { seed });
    const [smoothed, noisy] = stacks.FLOATVECTOR;
    expect(stacks).toEqual({
      FLOATVECTOR: [smoothed, noisy],
      FLOAT: [expect.closeTo(errorOf(smoothed), 2), expect.closeTo(errorOf(noisy), 2)],
    });
    expect(smoothed.slice(2, -2)).toEqual(
      range(16).map((k) => expect.closeTo(mean(noisy.slice(k, k + 5)), 2)),
    );
    expect(errorOf(smoothed)).toBeLessThan(errorOf(noisy));
  });
});

describe("quicksort.push", () => {
  const sortedAbove = (input) => ({ INTVECTOR: [input.toSorted((a, b) => a - b), input] });

  it("sorts its own vector", () => {
    expect(run("quicksort")).toEqual(sortedAbove([31, 4, 15, 9, 26, 5, 35, 8, 9, 7]));
  });

  it("sorts any input", () => {
    const property = fc.property(fc.array(fc.integer(), { maxLength: 40 }), (input) => {
      const prepare = (machine) => machine.push("INTVECTOR", input);
      expect(run("quicksort", { prepare })).toEqual(sortedAbove(input));
    });
    fc.assert(property);
  });
});
