import { expectTypeOf, test } from "vitest";
import * as r from "../src/index.ts";

const Port = r.refine("Port", r.int32, 1, 65535);
type Port = r.Infer<typeof Port>;

test("literal bounds are checked by the compiler", () => {
  expectTypeOf([Port(1), Port(65535)]).toEqualTypeOf<Port[]>();
  // @ts-expect-error
  Port(0);
  // @ts-expect-error
  Port(65536);
});

test("a refinement widens to what its bounds imply, and nothing narrows to it", () => {
  const Channel = r.refine("Channel", r.int32, 1, 65535);
  const Debt = r.refine("Debt", r.int64, -1000n, -1n);
  const Chance = r.refine("Chance", r.float64, 0, 1);
  expectTypeOf<Port>().toExtend<r.PosInt & r.PosFiniteFloat>();
  expectTypeOf(Debt.MinValue).toExtend<r.NegLong>();
  expectTypeOf(Chance.MinValue).toExtend<r.PosZFiniteDouble>();
  expectTypeOf(Chance.MinValue).not.toExtend<r.PosDouble>();
  expectTypeOf<r.PosInt>().not.toExtend<Port>();
  expectTypeOf(Channel.MinValue).not.toExtend<Port>();
});

test("a computed bound or a condition is left to run time", () => {
  const Index = r.refine("Index", r.int32, Math.min(0, 1), 9);
  const Even = r.refine("Even", r.int32, 0, 8, { rule: "that is even", test: (n) => n % 2 === 0 });
  expectTypeOf(Index(-1)).not.toExtend<r.PosZInt>();
  expectTypeOf(Even(3)).toExtend<r.PosZInt>();
  // @ts-expect-error
  Index(10);
});

test("bounds have the width's type", () => {
  // @ts-expect-error
  r.refine("X", r.int64, 0, 9);
  // @ts-expect-error
  r.refine("X", r.int32, 0n, 9n);
});
