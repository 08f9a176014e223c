import type { StandardSchemaV1 } from "@standard-schema/spec";
import { expectTypeOf, test } from "vitest";
import * as r from "../src/index.ts";

const { PosZInt } = r;
declare const input: unknown;

test("checks give the brand", () => {
  expectTypeOf(PosZInt(1)).toEqualTypeOf<r.PosZInt>();
  expectTypeOf(PosZInt.from(input)).toEqualTypeOf<r.PosZInt | undefined>();
  expectTypeOf(PosZInt.parse("1")).toEqualTypeOf<r.Result<r.PosZInt, r.AssertionError>>();
  expectTypeOf(PosZInt.goodOrElse(-1, (n) => [n])).toEqualTypeOf<r.Result<r.PosZInt, number[]>>();
  expectTypeOf(PosZInt.passOrElse(-1, String)).toEqualTypeOf<r.Validation<string>>();
  // @ts-expect-error The fallback must be refined too.
  PosZInt.fromOrElse(input, () => -1);
});

test("isValid narrows what passes, and leaves what fails", () => {
  const n = Math.random();
  if (PosZInt.isValid(n)) expectTypeOf(n).toEqualTypeOf<r.PosZInt>();
  else expectTypeOf(n).toEqualTypeOf<number>();
  expectTypeOf([1, -1].filter(PosZInt.isValid)).toEqualTypeOf<r.PosZInt[]>();
});

test("a conversion keeps the sign", () => {
  expectTypeOf(PosZInt.widenToInt).returns.toEqualTypeOf<r.PosZInt>();
  expectTypeOf(r.NegInt.widenToLong).returns.toEqualTypeOf<r.NegLong>();
  expectTypeOf(r.PosInt.widenToFloat).returns.toEqualTypeOf<r.PosFiniteFloat>();
  expectTypeOf(r.NonZeroLong.widenToDouble).returns.toEqualTypeOf<r.NonZeroFiniteDouble>();
  expectTypeOf(r.PosFloat.widenToDouble).returns.toEqualTypeOf<r.PosDouble>();
  expectTypeOf(PosZInt.widenToPosZLong).returns.toEqualTypeOf<r.PosZLong>();
  expectTypeOf(PosZInt.widenToPosZFloat).returns.toEqualTypeOf<r.PosZFloat>();
  expectTypeOf(PosZInt.widenToPosZDouble).returns.toEqualTypeOf<r.PosZDouble>();
});

test("no conversion narrows", () => {
  type Conversions<C> = keyof C & `widenTo${string}`;
  expectTypeOf<
    Conversions<typeof r.NegLong>
  >().toEqualTypeOf<`widenTo${"Long" | "Float" | "Double"}`>();
  expectTypeOf<Conversions<typeof r.PosDouble>>().toEqualTypeOf<`widenTo${"" | "PosZ"}Double`>();
});

test("add and multiply are offered where the sign is closed under them", () => {
  type Arithmetic<C> = keyof C & ("add" | "multiply");
  expectTypeOf<Arithmetic<typeof r.PosInt>>().toEqualTypeOf<"add" | "multiply">();
  expectTypeOf<Arithmetic<typeof r.PosZLong>>().toEqualTypeOf<"add" | "multiply">();
  expectTypeOf<Arithmetic<typeof r.FiniteDouble>>().toEqualTypeOf<"add" | "multiply">();
  expectTypeOf<Arithmetic<typeof r.NegInt>>().toEqualTypeOf<"add">();
  expectTypeOf<Arithmetic<typeof r.NegZFloat>>().toEqualTypeOf<"add">();
  expectTypeOf<Arithmetic<typeof r.NonZeroInt>>().toEqualTypeOf<"multiply">();
  expectTypeOf(PosZInt.add(PosZInt(1), r.PosInt(2))).toEqualTypeOf<r.PosZInt | undefined>();
});

test("a companion is a Standard Schema", () => {
  expectTypeOf(PosZInt).toExtend<StandardSchemaV1<number, r.PosZInt>>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof r.PosLong>>().toEqualTypeOf<r.PosLong>();
});

test("a function can take any companion", () => {
  const least = <T extends number | bigint>(companion: r.Companion<T>) => companion.MinValue;
  expectTypeOf(least(PosZInt)).toEqualTypeOf<r.PosZInt>();
  expectTypeOf(least(r.NegLong)).toEqualTypeOf<r.NegLong>();
  expectTypeOf(PosZInt).toExtend<r.Companion<r.PosZInt>>();
});
