import { createMachine, defineInstruction, INTEGER } from "@pushvm/core";
import { boolVector, INTVECTOR, intVector, type Vector, vectors } from "@pushvm/vector";
import { expectTypeOf, it } from "vitest";

it("`vectors` types all three stacks and their limit", () => {
  const machine = createMachine({ plugins: [vectors], limits: { maxVectorLength: 9 } });
  const snapshot = machine.snapshot();
  expectTypeOf(snapshot.BOOLVECTOR).toEqualTypeOf<boolean[][] | undefined>();
  expectTypeOf(snapshot.INTVECTOR).toEqualTypeOf<number[][] | undefined>();
  expectTypeOf(machine.peek("FLOATVECTOR")).toEqualTypeOf<number[] | undefined>();
  expectTypeOf(machine.limits.maxVectorLength).toEqualTypeOf<number>();
  machine.push("INTVECTOR", [1, 2] as const);
  // @ts-expect-error: numbers are no booleans
  machine.push("BOOLVECTOR", [1, 0]);
});

it("each plugin types its own stack alone", () => {
  const machine = createMachine({ plugins: [boolVector, intVector] });
  expectTypeOf(machine.peek("BOOLVECTOR")).toEqualTypeOf<boolean[] | undefined>();
  expectTypeOf(machine.peek("INTVECTOR")).toEqualTypeOf<number[] | undefined>();
  // @ts-expect-error: that plugin is not loaded
  machine.peek("FLOATVECTOR");
  // @ts-expect-error: no vector plugin is loaded
  createMachine({ limits: { maxVectorLength: 9 } });
});

it("an instruction receives a Vector", () => {
  defineInstruction({
    name: "X",
    doc: "",
    example: "",
    takes: [INTVECTOR],
    gives: [INTEGER],
    run(vector) {
      expectTypeOf(vector).toEqualTypeOf<Vector>();
      return vector.length;
    },
  });
});
