// What the comments in the manual's TypeScript turn into. See typescript.test.ts.
import { format } from "node:util";
import { expect, vi } from "vitest";

export function gives(actual, expected) {
  expect(actual).toEqual(expected);
}

export function prints(action, line) {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  action();
  const printed = log.mock.calls.map((items) => format(...items));
  log.mockRestore();
  expect(printed).toEqual([line]);
}

export function throws(action, error) {
  let thrown = "nothing";
  try {
    action();
  } catch (caught) {
    thrown = String(caught);
  }
  expect(thrown).toBe(error);
}
