// Both sides of every bound. compiler.slow.test.ts checks the reason that each error gives.
// biome-ignore-all lint/correctness/noPrecisionLoss: 1e999 is the only literal of infinite value.

import { test } from "vitest";
import * as r from "../src/index.ts";

/** Compiles only if every argument does. */
declare function accepted(...values: unknown[]): void;

test("Int", () => {
  accepted(r.PosInt(1), r.PosInt(2147483647));
  // @ts-expect-error
  r.PosInt(0);
  // @ts-expect-error
  r.PosInt(2147483648);

  accepted(r.PosZInt(0), r.PosZInt(2147483647));
  // @ts-expect-error
  r.PosZInt(-1);
  // @ts-expect-error
  r.PosZInt(2147483648);

  accepted(r.NegInt(-2147483648), r.NegInt(-1));
  // @ts-expect-error
  r.NegInt(-2147483649);
  // @ts-expect-error
  r.NegInt(0);

  accepted(r.NegZInt(-2147483648), r.NegZInt(0));
  // @ts-expect-error
  r.NegZInt(-2147483649);
  // @ts-expect-error
  r.NegZInt(1);

  accepted(r.NonZeroInt(-2147483648), r.NonZeroInt(-1), r.NonZeroInt(1), r.NonZeroInt(2147483647));
  // @ts-expect-error
  r.NonZeroInt(-2147483649);
  // @ts-expect-error
  r.NonZeroInt(0);
  // @ts-expect-error
  r.NonZeroInt(2147483648);

  accepted(r.PercentageInt(0), r.PercentageInt(100));
  // @ts-expect-error
  r.PercentageInt(-1);
  // @ts-expect-error
  r.PercentageInt(101);
});

test("Long", () => {
  accepted(r.PosLong(1n), r.PosLong(9223372036854775807n));
  // @ts-expect-error
  r.PosLong(0n);
  // @ts-expect-error
  r.PosLong(9223372036854775808n);

  accepted(r.PosZLong(0n), r.PosZLong(9223372036854775807n));
  // @ts-expect-error
  r.PosZLong(-1n);
  // @ts-expect-error
  r.PosZLong(9223372036854775808n);

  accepted(r.NegLong(-9223372036854775808n), r.NegLong(-1n));
  // @ts-expect-error
  r.NegLong(-9223372036854775809n);
  // @ts-expect-error
  r.NegLong(0n);

  accepted(r.NegZLong(-9223372036854775808n), r.NegZLong(0n));
  // @ts-expect-error
  r.NegZLong(-9223372036854775809n);
  // @ts-expect-error
  r.NegZLong(1n);

  accepted(
    r.NonZeroLong(-9223372036854775808n),
    r.NonZeroLong(-1n),
    r.NonZeroLong(1n),
    r.NonZeroLong(9223372036854775807n),
  );
  // @ts-expect-error
  r.NonZeroLong(-9223372036854775809n);
  // @ts-expect-error
  r.NonZeroLong(0n);
  // @ts-expect-error
  r.NonZeroLong(9223372036854775808n);
});

test("Float", () => {
  accepted(r.PosFloat(1.401298464324817e-45), r.PosFloat(3.4028234663852886e38), r.PosFloat(1e999));
  // @ts-expect-error
  r.PosFloat(0);
  // @ts-expect-error
  r.PosFloat(3.402823466385289e38);

  accepted(r.PosZFloat(0), r.PosZFloat(3.4028234663852886e38), r.PosZFloat(1e999));
  // @ts-expect-error
  r.PosZFloat(-1.401298464324817e-45);
  // @ts-expect-error
  r.PosZFloat(3.402823466385289e38);

  accepted(
    r.NegFloat(-1e999),
    r.NegFloat(-3.4028234663852886e38),
    r.NegFloat(-1.401298464324817e-45),
  );
  // @ts-expect-error
  r.NegFloat(-3.402823466385289e38);
  // @ts-expect-error
  r.NegFloat(0);

  accepted(r.NegZFloat(-1e999), r.NegZFloat(-3.4028234663852886e38), r.NegZFloat(0));
  // @ts-expect-error
  r.NegZFloat(-3.402823466385289e38);
  // @ts-expect-error
  r.NegZFloat(1.401298464324817e-45);

  accepted(
    r.NonZeroFloat(-1e999),
    r.NonZeroFloat(-3.4028234663852886e38),
    r.NonZeroFloat(-1.401298464324817e-45),
    r.NonZeroFloat(1.401298464324817e-45),
    r.NonZeroFloat(3.4028234663852886e38),
    r.NonZeroFloat(1e999),
  );
  // @ts-expect-error
  r.NonZeroFloat(-3.402823466385289e38);
  // @ts-expect-error
  r.NonZeroFloat(0);
  // @ts-expect-error
  r.NonZeroFloat(3.402823466385289e38);
});

test("FiniteFloat", () => {
  accepted(r.PosFiniteFloat(1.401298464324817e-45), r.PosFiniteFloat(3.4028234663852886e38));
  // @ts-expect-error
  r.PosFiniteFloat(0);
  // @ts-expect-error
  r.PosFiniteFloat(3.402823466385289e38);

  accepted(r.PosZFiniteFloat(0), r.PosZFiniteFloat(3.4028234663852886e38));
  // @ts-expect-error
  r.PosZFiniteFloat(-1.401298464324817e-45);
  // @ts-expect-error
  r.PosZFiniteFloat(3.402823466385289e38);

  accepted(r.NegFiniteFloat(-3.4028234663852886e38), r.NegFiniteFloat(-1.401298464324817e-45));
  // @ts-expect-error
  r.NegFiniteFloat(-3.402823466385289e38);
  // @ts-expect-error
  r.NegFiniteFloat(0);

  accepted(r.NegZFiniteFloat(-3.4028234663852886e38), r.NegZFiniteFloat(0));
  // @ts-expect-error
  r.NegZFiniteFloat(-3.402823466385289e38);
  // @ts-expect-error
  r.NegZFiniteFloat(1.401298464324817e-45);

  accepted(
    r.NonZeroFiniteFloat(-3.4028234663852886e38),
    r.NonZeroFiniteFloat(-1.401298464324817e-45),
    r.NonZeroFiniteFloat(1.401298464324817e-45),
    r.NonZeroFiniteFloat(3.4028234663852886e38),
  );
  // @ts-expect-error
  r.NonZeroFiniteFloat(-3.402823466385289e38);
  // @ts-expect-error
  r.NonZeroFiniteFloat(0);
  // @ts-expect-error
  r.NonZeroFiniteFloat(3.402823466385289e38);

  accepted(
    r.FiniteFloat(-3.4028234663852886e38),
    r.FiniteFloat(0),
    r.FiniteFloat(3.4028234663852886e38),
  );
  // @ts-expect-error
  r.FiniteFloat(-3.402823466385289e38);
  // @ts-expect-error
  r.FiniteFloat(3.402823466385289e38);
});

test("Double", () => {
  accepted(r.PosDouble(5e-324), r.PosDouble(1.7976931348623157e308), r.PosDouble(1e999));
  // @ts-expect-error
  r.PosDouble(0);

  accepted(r.PosZDouble(0), r.PosZDouble(1.7976931348623157e308), r.PosZDouble(1e999));
  // @ts-expect-error
  r.PosZDouble(-5e-324);

  accepted(r.NegDouble(-1e999), r.NegDouble(-1.7976931348623157e308), r.NegDouble(-5e-324));
  // @ts-expect-error
  r.NegDouble(0);

  accepted(r.NegZDouble(-1e999), r.NegZDouble(-1.7976931348623157e308), r.NegZDouble(0));
  // @ts-expect-error
  r.NegZDouble(5e-324);

  accepted(
    r.NonZeroDouble(-1e999),
    r.NonZeroDouble(-1.7976931348623157e308),
    r.NonZeroDouble(-5e-324),
    r.NonZeroDouble(5e-324),
    r.NonZeroDouble(1.7976931348623157e308),
    r.NonZeroDouble(1e999),
  );
  // @ts-expect-error
  r.NonZeroDouble(0);
});

test("FiniteDouble", () => {
  accepted(r.PosFiniteDouble(5e-324), r.PosFiniteDouble(1.7976931348623157e308));
  // @ts-expect-error
  r.PosFiniteDouble(0);
  // @ts-expect-error
  r.PosFiniteDouble(1e999);

  accepted(r.PosZFiniteDouble(0), r.PosZFiniteDouble(1.7976931348623157e308));
  // @ts-expect-error
  r.PosZFiniteDouble(-5e-324);
  // @ts-expect-error
  r.PosZFiniteDouble(1e999);

  accepted(r.NegFiniteDouble(-1.7976931348623157e308), r.NegFiniteDouble(-5e-324));
  // @ts-expect-error
  r.NegFiniteDouble(-1e999);
  // @ts-expect-error
  r.NegFiniteDouble(0);

  accepted(r.NegZFiniteDouble(-1.7976931348623157e308), r.NegZFiniteDouble(0));
  // @ts-expect-error
  r.NegZFiniteDouble(-1e999);
  // @ts-expect-error
  r.NegZFiniteDouble(5e-324);

  accepted(
    r.NonZeroFiniteDouble(-1.7976931348623157e308),
    r.NonZeroFiniteDouble(-5e-324),
    r.NonZeroFiniteDouble(5e-324),
    r.NonZeroFiniteDouble(1.7976931348623157e308),
  );
  // @ts-expect-error
  r.NonZeroFiniteDouble(-1e999);
  // @ts-expect-error
  r.NonZeroFiniteDouble(0);
  // @ts-expect-error
  r.NonZeroFiniteDouble(1e999);

  accepted(
    r.FiniteDouble(-1.7976931348623157e308),
    r.FiniteDouble(0),
    r.FiniteDouble(1.7976931348623157e308),
  );
  // @ts-expect-error
  r.FiniteDouble(-1e999);
  // @ts-expect-error
  r.FiniteDouble(1e999);
});

test("a Float's range is checked, and its digits are left to run time", () => {
  accepted(r.PosFloat(0.5), r.PosFloat(0.1), r.PosFloat(16777217));
  // @ts-expect-error
  r.PosZFloat(1.4e-45);
});

test("only a literal of the right kind will do", () => {
  const named = 3;
  accepted(r.PosInt(named), r.PosInt(0xff), r.PosInt(1_000), r.PosInt(1e3), r.PosZInt(-0));
  accepted(r.PosInt(Date.now() ? 1 : 2), r.PosZInt(r.PosInt(1)), r.PosInt(JSON.parse("1")));
  // @ts-expect-error
  r.PosZInt(1.5);
  // @ts-expect-error
  r.PosZInt(1e21);
  // @ts-expect-error
  r.PosZInt(named + 1);
  // @ts-expect-error
  r.PosZInt(1n);
  // @ts-expect-error
  r.PosZInt("1");
  // @ts-expect-error
  r.PosLong(1);
  // @ts-expect-error
  r.PosLong(BigInt(1));
  // @ts-expect-error
  r.PosInt(r.PosZInt(1));
  // @ts-expect-error
  r.PosDouble(Number.NaN);
});
