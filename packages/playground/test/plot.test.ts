import fc from "fast-check";
import { expect, test } from "vitest";
import { plotOf } from "../src/run/plot.ts";

test("a short vector has a column for each element", () => {
  expect(plotOf([true, false]).columns).toEqual([
    [1, 1],
    [0, 0],
  ]);
});

test("a long vector keeps a spike, wherever it is", () => {
  fc.assert(
    fc.property(fc.integer({ min: 97, max: 5000 }), fc.nat(), (length, place) => {
      const { columns, ...range } = plotOf(new Array(length).fill(-1).with(place % length, 9));
      expect(range).toEqual({ length, min: -1, max: 9 });
      expect(columns).toHaveLength(96);
      expect(columns.filter(([, high]) => high === 9)).toHaveLength(1);
    }),
  );
});
