import { BOOLEAN, FLOAT, INTEGER } from "@pushvm/core";
import { BOOLVECTOR, FLOATVECTOR, INTVECTOR } from "@pushvm/vector";
import fc from "fast-check";
import { expect, test } from "vitest";

const float = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
const types = { INTEGER, FLOAT, BOOLEAN, INTVECTOR, FLOATVECTOR, BOOLVECTOR };
const values = {
  INTEGER: fc.integer(),
  FLOAT: float,
  BOOLEAN: fc.boolean(),
  INTVECTOR: fc.array(fc.integer()),
  FLOATVECTOR: fc.array(float),
  BOOLVECTOR: fc.array(fc.boolean()),
};

test.each(Object.keys(types))("%s reads what it writes, with no error", (name) => {
  const { column } = types[name];
  fc.assert(
    fc.property(values[name], (value) => {
      expect(column.read(column.write(value))).toEqual(value);
      expect(column.error(value, value)).toBe(0);
    }),
  );
});

test.each([
  ["INTEGER", " +12 ", 12],
  ["INTEGER", "2147483648", undefined],
  ["INTEGER", "1.0", undefined],
  ["INTEGER", "", undefined],
  ["FLOAT", "3", 3],
  ["FLOAT", "-.5E1", -5],
  ["FLOAT", "1e999", undefined],
  ["FLOAT", "0x10", undefined],
  ["BOOLEAN", "True", true],
  ["BOOLEAN", "1", undefined],
  ["INTVECTOR", "[1 2  3]", [1, 2, 3]],
  ["INTVECTOR", " [1, 2,3] ", [1, 2, 3]],
  ["INTVECTOR", "[ ]", []],
  ["INTVECTOR", "[1,,3]", undefined],
  ["INTVECTOR", "[1 2.5]", undefined],
  ["INTVECTOR", "1 2", undefined],
  ["FLOATVECTOR", "[1 2.5]", [1, 2.5]],
  ["BOOLVECTOR", "[true 0]", [true, false]],
])("%s reads %j as %j", (name, cell, value) => {
  expect(types[name].column.read(cell)).toEqual(value);
});

test.each([
  [[1.25, 3, 0.5], 0.005],
  [[1.5e-7, 2e-7], 5e-9],
  [[1, 2, 3], 2e-9],
])("the tolerance of the floats %j is %d", (column, tolerance) => {
  expect(FLOAT.column.tolerance(column)).toBe(tolerance);
});

test("a vector's error ranks a near miss, a far one and a missing element", () => {
  const errors = [[1, 3], [1, 900], [1]].map((actual) => INTVECTOR.column.error(actual, [1, 2]));
  expect(errors[0]).toBeGreaterThan(0);
  expect(errors[1]).toBeGreaterThan(errors[0]);
  expect(errors[2]).toBeGreaterThan(errors[1]);
});
