import * as EffectArray from "effect/Array";
import * as R from "remeda";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import { Chain, head, map, type NonEmptyArray } from "../src/index.ts";

declare const ours: NonEmptyArray<number>;
declare const unknownList: number[];

test("Effect", () => {
  expectTypeOf(EffectArray.headNonEmpty(ours)).toEqualTypeOf<number>();
  expectTypeOf(head(EffectArray.range(1, 3))).toEqualTypeOf<number>();
  expectTypeOf(map(ours, String)).toExtend<EffectArray.NonEmptyArray<string>>();
});

test("Remeda", () => {
  expectTypeOf(R.first(ours)).toEqualTypeOf<number>();
  expectTypeOf(R.map(ours, String)).toExtend<NonEmptyArray<string>>();
  if (R.hasAtLeast(unknownList, 1)) expectTypeOf(head(unknownList)).toEqualTypeOf<number>();
});

test("Zod", () => {
  const schema = z.tuple([z.string()], z.string());
  expectTypeOf(Chain.from(schema.parse([]))).toEqualTypeOf<Chain<string>>();
  expectTypeOf(Chain.of("a").toArray()).toExtend<z.input<typeof schema>>();
});
