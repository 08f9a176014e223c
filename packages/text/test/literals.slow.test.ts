import { createMachine } from "@pushvm/core";
import { text } from "@pushvm/text";
import { expect, test } from "vitest";

test.each([
  ["plain", "a b;", 4],
  ["quotes", '\\"', 1],
  ["backslashes", "\\\\", 1],
])("a literal of 16 MiB: %s", (_, unit, length) => {
  const count = Math.floor((2 ** 24 - 2) / unit.length);
  const body = unit.repeat(count);
  const machine = createMachine({ plugins: [text] });
  machine.run(`"${body}"`);
  expect(machine.peek("STRING").length).toBe(count * length);
  expect(() => machine.parse(`"${body}`)).toThrow('This " is never closed');
});
