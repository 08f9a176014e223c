// Vectors in a batch's columns. `test/batch.test.ts` has the random programs.
import { createMachine, defineInstruction, definePlugin, INTEGER } from "@pushvm/core";
import { floatVector, INTVECTOR, intVector, vectors } from "@pushvm/vector";
import fc from "fast-check";
import { expect, test } from "vitest";
import { casesAlone, expectSameAsLoop } from "../../../test/support/batches.ts";
import { pushes } from "../../../test/support/programs.ts";
import { runs } from "../../../test/support/runs.ts";

const column = (stack, value) => ({
  stack,
  values: Array.from({ length: 40 }, (_, row) => value(row)),
});
const range = (length, element) => Array.from({ length }, (_, index) => element(index));
const inputs = {
  A: column("INTEGER", (row) => (row % 7) - 2),
  V: column("INTVECTOR", (row) => range(row % 5, (index) => ((row * index) % 4) - 1)),
  W: column("FLOATVECTOR", (row) => range(row % 3, (index) => (-10) ** (4 * row + index))),
};

test("each forecast tells when its instruction declines, and how long the result is", () => {
  const machine = createMachine({ plugins: [vectors], topLevelPushCode: false });
  const forecasted = vectors.includes
    .flatMap((plugin) => plugin.instructions)
    .filter(({ forecast }) => forecast);
  expect(forecasted.length).toBeGreaterThan(120);
  for (const { name, takes, gives, forecast } of forecasted) {
    const operands = fc.tuple(...takes.map((type) => pushes(type.name)));
    const property = fc.property(operands, fc.constantFrom(3, 100), (sources, maxVectorLength) => {
      // Overflow is for the bound to foresee.
      fc.pre(!/e\+?(308|21)/.test(sources.join()));
      const limited = createMachine({ plugins: [vectors], limits: { maxVectorLength } });
      const measures = sources.map((source, at) => {
        machine.run(source);
        const value = machine.peek(takes[at].name);
        return value.length ?? value;
      });
      const read = forecast.reads?.map((at) => measures[at]) ?? [];
      const length = forecast.length?.(...read, { limit: () => maxVectorLength });
      limited.run(sources.join(" "));
      limited.push("EXEC", name);
      limited.step();
      expect(limited.declined, name).toBe(forecast.length !== undefined && length === undefined);
      if (limited.declined || !gives[0].sequences) return;
      expect(limited.peek(gives[0].name).length, name).toBe(length ?? measures[0]);
    });
    fc.assert(property, { numRuns: runs(12) });
  }
});

test.each([
  ["new vectors", "V V INTVECTOR.MULTIPLY INTVECTOR.SORT*DESC A INTVECTOR.APPEND INTVECTOR.SUM"],
  [
    "a vector that is changed beside its duplicate",
    "V INTVECTOR.REVERSE INTVECTOR.DUP 9 A INTVECTOR.SET",
  ],
  ["declines", "A INTVECTOR.ONES V INTVECTOR.DIVIDE INTVECTOR.MEAN 0 INTVECTOR.GET"],
  ["overflow in a result that nothing reads", "W W FLOATVECTOR.MULTIPLY FLOATVECTOR.STACKDEPTH"],
  ["overflow in a literal", "FLOAT[1e308] W FLOATVECTOR.ZIP* FLOATVECTOR.STACKDEPTH"],
  ["a choice by depth", "V INT[] V INTVECTOR.REST A INTVECTOR.YANK INTVECTOR.FIRST"],
  ["reaching a stack", "1 A 2 A INTVECTOR.FROMINT A INTVECTOR.SET*INSERT"],
  [
    "more vectors than one collection frees",
    `V ${"V INTVECTOR.ADD A INTVECTOR.ROTATE ".repeat(60)}`,
  ],
])("%s: the cases stay in lockstep", (_, source) => {
  const program = `( ${source} )`;
  expectSameAsLoop({ plugins: [vectors] }, inputs, program);
  const batch = createMachine({ plugins: [vectors] }).batch(inputs);
  expect(casesAlone(() => batch.run(program))).toBe(0);
});

test("a vector is computed only if it is read", () => {
  let sorts = 0;
  const instructions = intVector.instructions.map((each) =>
    each.name === "INTVECTOR.SORT*ASC"
      ? { ...each, run: (...args) => ++sorts && each.run(...args) }
      : each,
  );
  const batch = createMachine({ plugins: [{ ...intVector, instructions }, floatVector] }).batch(
    inputs,
  );
  batch.run("A").tops("INTEGER");
  batch.run("( V INTVECTOR.SORT*ASC 0 INTVECTOR.GET A )").tops("INTEGER");
  expect(sorts).toBe(0);
  batch.run("( V INTVECTOR.SORT*ASC INTVECTOR.SUM )").tops("INTEGER");
  expect(sorts).toBe(40);
});

test("columns survive an instruction that runs another machine", () => {
  const other = createMachine({ plugins: [vectors] });
  const nested = defineInstruction({
    name: "T.X",
    doc: "",
    example: "",
    takes: [INTVECTOR],
    gives: [INTEGER],
    run: ({ length }) => other.run("50 INTVECTOR.ONES 7 INTVECTOR.*SCALAR").steps + length,
  });
  const plugins = [vectors, definePlugin({ name: "test", pure: true, instructions: [nested] })];
  const program =
    "( V V INTVECTOR.ZIP+ INTVECTOR.DUP INTVECTOR.REVERSE INTVECTOR.DUP T.X INTVECTOR.ADD )";
  expectSameAsLoop({ plugins }, inputs, program);
});

test("a case that has made vectors meets the memory limit where it does alone", () => {
  const statuses = new Set();
  const program = "( V A 9 INTEGER.+ EXEC.DO*COUNT ( INTVECTOR.DUP INTVECTOR.APPEND ) )";
  for (let maxMemoryBytes = 1500; maxMemoryBytes < 16_000; maxMemoryBytes *= 2) {
    const cases = expectSameAsLoop(
      { plugins: [vectors], limits: { maxMemoryBytes } },
      inputs,
      program,
    );
    for (const { status } of cases) statuses.add(status);
  }
  expect(statuses).toEqual(new Set(["done", "memory-limit"]));
});
