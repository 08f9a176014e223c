import { lapsesOf, reliesOn } from "@pushvm/expression";
import { expect, it } from "vitest";
import { plugins, smallModel } from "./support.ts";

const ab = (program) => smallModel(program, "a:INTEGER b:INTEGER", "c:INTEGER");

it("tells an instruction that declines from one that wraps", () => {
  const lapsesOn = lapsesOf(ab("INTEGER.% A A INTEGER.* B INTEGER./"));
  expect(lapsesOn([6, 4])).toEqual([]);
  expect(lapsesOn([60_000, 0])).toEqual([
    { instruction: "INTEGER.*", wraps: true },
    { instruction: "INTEGER./", wraps: false },
  ]);
});

it("sees a wrap within a vector", () => {
  const model = smallModel("V INTVECTOR.SUM", "v:INTVECTOR", "c:INTEGER");
  expect(reliesOn(model, [[[2 ** 31 - 1, 1]]], { plugins })).toEqual(["INTVECTOR.SUM"]);
});

it("does not rely on a lapse that changes no output", () => {
  expect(reliesOn(ab("A A B INTEGER./ INTEGER.POP"), [[7, 0]])).toEqual([]);
  expect(reliesOn(ab("A B INTEGER./"), [[7, 0]])).toEqual(["INTEGER./"]);
});
