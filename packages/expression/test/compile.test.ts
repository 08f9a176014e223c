import { createRandom } from "@pushvm/core";
import { compile, evaluator, literal, substitute, variable } from "@pushvm/expression";
import fc from "fast-check";
import { expect, it } from "vitest";
import { bindings, language, op, randomExpression, rows, run, stacks } from "./support.ts";

const x = variable("INTEGER", "x");
const list = variable("INTVECTOR", "LIST");

it("writes programs that give the expressions' values", () => {
  const random = createRandom(1);
  const samples = fc.sample(rows, 4);
  let compared = 0;
  for (let trial = 0; trial < 500; trial++) {
    const types = [0, 1].map(() => stacks[random.below(stacks.length)]);
    const outputs = types.map((stack) => randomExpression(random, stack, 3));
    const program = compile(outputs, language);
    for (const row of samples) {
      const wanted = outputs.map((each) => evaluator(each, language, bindings)(row));
      if (wanted.includes(undefined)) continue;
      expect(JSON.stringify(run(program, row, types)), program).toBe(JSON.stringify(wanted));
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(800);
});

it("clears a kept argument only where it would be in the way", () => {
  const length = op("INTVECTOR.LENGTH", op("INTVECTOR.REST", list));
  expect(compile(length, language)).toBe("( LIST INTVECTOR.REST INTVECTOR.LENGTH )");
  expect(compile(op("INTVECTOR.TAKE", list, length), language)).toBe(
    "( LIST LIST INTVECTOR.REST INTVECTOR.LENGTH INTVECTOR.POP INTVECTOR.TAKE )",
  );
});

it("names an element only if the body cannot use it where it lies", () => {
  const map = (body) => compile({ ...list, kind: "map", over: list, item: "x", body }, language);
  expect(map(op("INTEGER.ABS", x))).toBe("( LIST INTVECTOR.MAP INTEGER.ABS )");
  expect(map(op("INTEGER.*", x, x))).toBe("( LIST INTVECTOR.MAP ( INTEGER.DUP INTEGER.* ) )");
  expect(map(op("INTEGER.-", literal("INTEGER", 1), x))).toBe(
    "( LIST INTVECTOR.MAP ( NAME.QUOTE _X INTEGER.DEFINE 1 _X INTEGER.- ) )",
  );
});

it("substitutes without capturing a name", () => {
  const body = op("INTEGER.+", x, variable("INTEGER", "y"));
  const map = { stack: "INTVECTOR", kind: "map", over: list, item: "x", body };
  const replaced = substitute(map, new Map([["y", x]]));
  expect(evaluator(replaced, language, ["LIST", "x"])([[1, 2], 10])).toEqual([11, 12]);
});
