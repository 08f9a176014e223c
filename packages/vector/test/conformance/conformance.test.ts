// The expected values are model-labelled: they come from a separate, plain interpreter of the language.
import { readFileSync } from "node:fs";
import { createMachine } from "@pushvm/core";
import { vectors } from "@pushvm/vector";
import { describe, expect, it } from "vitest";

const cases = readFileSync(new URL("cases.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

/** The expected value, with each float as a matcher for nine digits. */
function toNineDigits(value) {
  if (Array.isArray(value)) return value.map(toNineDigits);
  const tolerance = 1e-9 * Math.max(1, Math.abs(value));
  return expect.toSatisfy((actual) => Math.abs(actual - value) <= tolerance);
}

describe.each([
  ["generated", true],
  ["plain", false],
])("%s dispatch", (_, generateDispatch) => {
  it.each(cases)("case %$: $program", ({ program, maxSteps, status, steps, stacks }) => {
    const machine = createMachine({ plugins: [vectors], limits: { maxSteps }, generateDispatch });
    const expected = Object.entries(stacks).map(([name, items]) => [
      name,
      name.startsWith("FLOAT") ? toNineDigits(items) : items,
    ]);
    expect(machine.run(program)).toEqual({ status, steps });
    expect(machine.snapshot()).toEqual(Object.fromEntries(expected));
  });
});
