// Exported code is held equal to every instruction by the tests of @pushvm/expression.
import { expect, test } from "vitest";
import { USAGES } from "../src/instructions/usage.ts";
import { instructions } from "./helpers.ts";

test("every instruction that is a function can be written", () => {
  const unwritten = instructions.filter(
    ({ name, takes, gives, reaches, notation }) =>
      !notation &&
      gives.length > 0 &&
      reaches.length === 0 &&
      !takes.includes("EXEC") &&
      !/\.(DUP|SWAP|ROT|ID)$/.test(name),
  );
  expect(unwritten.map(({ name }) => name)).toEqual([]);
});

test("every usage fits an instruction", () => {
  for (const [name, { roles }] of USAGES) {
    const { takes } = instructions.find((instruction) => instruction.name === name);
    expect(roles?.length ?? 1, name).toBe(takes.length - 1);
  }
});
