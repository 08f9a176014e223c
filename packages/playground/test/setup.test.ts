import fc from "fast-check";
import { expect, test } from "vitest";
import { fromFragment, PLUGIN_NAMES, toFragment } from "../src/setup.ts";

test("a link carries any setup", () => {
  const text = fc.string({ unit: "binary" });
  const setups = fc.record({ program: text, seed: text, plugins: fc.subarray([...PLUGIN_NAMES]) });
  fc.assert(
    fc.property(setups, (setup) => {
      expect(fromFragment(new URL(`http://localhost/#${toFragment(setup)}`).hash)).toEqual(setup);
    }),
  );
});

test("a link needs only a program, and unknown plugins are passed over", () => {
  expect(fromFragment("#program=1+2")).toEqual({
    program: "1 2",
    seed: "1",
    plugins: PLUGIN_NAMES,
  });
  expect(fromFragment("#program=&plugins=constructor+text")?.plugins).toEqual(["text"]);
  expect(fromFragment("#seed=2")).toBeUndefined();
});
