import { createMachine } from "@pushvm/core";
import { languageOf } from "@pushvm/expression";
import fc from "fast-check";
import { expect, it, vi } from "vitest";
import complex from "../../../examples/complex.js";
import { onMachine } from "../src/language/on-machine.ts";
import { language, machine, values } from "./support.ts";

const apply = (instruction, ...args) => language.operations.get(instruction).apply(...args);
const withoutNegativeZero = (value) => value && JSON.parse(JSON.stringify(value));
const isHuge = (value) => [value].flat().some((each) => Math.abs(each) > 60_000);

it.each([...language.operations.keys()])("applies %s as the machine does", (instruction) => {
  const operation = language.operations.get(instruction);
  const exact = onMachine(operation, machine);
  const property = fc.property(fc.tuple(...operation.takes.map((s) => values[s])), (args) => {
    const result = operation.apply(...args.map(Object.freeze));
    const wraps = result === undefined && /^INT/.test(operation.gives) && args.some(isHuge);
    if (!wraps) expect(withoutNegativeZero(result)).toEqual(exact(...args));
  });
  fc.assert(property, { numRuns: 100 });
});

it("has no value where an integer would wrap", () => {
  expect(apply("INTEGER.*", 60_000, 30_000)).toBe(1_800_000_000);
  expect(apply("INTEGER.*", 60_000, 40_000)).toBeUndefined();
  expect(apply("INTEGER./", -(2 ** 31), -1)).toBeUndefined();
  expect(apply("INTVECTOR.SUM", [2 ** 31 - 1, 1])).toBeUndefined();
  expect(apply("INTVECTOR.*SCALAR", [1, 70_000], 70_000)).toBeUndefined();
});

it("keeps to the machine's limits", () => {
  expect(apply("INTVECTOR.CONCAT", Array(300).fill(1), Array(300).fill(1))).toBeUndefined();
});

it("takes in a plugin that declares no notation", () => {
  const { operations } = languageOf(createMachine({ plugins: [{ ...complex }] }));
  expect(operations.get("COMPLEX.*").apply([1, 2], [3, -4])).toEqual([11, 2]);
  expect(operations.get("COMPLEX.*").apply([1e200, 0], [1e200, 0])).toBeUndefined();
  expect(operations.get("COMPLEX.=").apply([1, 2], [1, 2])).toBe(true);
});

it("works on a host that forbids making functions from text", () => {
  const { operations } = languageOf(createMachine({ generateDispatch: false }));
  const Forbidden = class {
    constructor() {
      throw new EvalError("forbidden");
    }
  };
  vi.stubGlobal("Function", Forbidden);
  const [multiply, root] = ["INTEGER.*", "FLOAT.SQRT"].map((name) => operations.get(name).apply);
  vi.unstubAllGlobals();
  expect([multiply(6, 7), multiply(60_000, 40_000)]).toEqual([42, undefined]);
  expect([root(9), root(-9)]).toEqual([3, undefined]);
});
