import { createMachine, defineInstruction, definePlugin, INTEGER } from "@pushvm/core";
import { expect, test, vi } from "vitest";
import { vectors } from "../src/index.ts";

test("a plugin can make vectors with another copy of this package", async () => {
  vi.resetModules();
  const { INTVECTOR } = await import("../src/index.ts");
  const pair = defineInstruction({
    name: "INTVECTOR.PAIR",
    doc: "`n →` a vector that holds `n` twice.",
    example: "1 INTVECTOR.PAIR",
    takes: [INTEGER],
    gives: [INTVECTOR],
    run: (n) => INTVECTOR.fromValue([n, n]),
  });
  const machine = createMachine({
    plugins: [vectors, definePlugin({ name: "pairs", instructions: [pair] })],
  });
  // SUM moves a vector into the machine's arena, which is not that of the copy that made it.
  const summed = (n: number) => `${n} INTVECTOR.PAIR INTVECTOR.SUM`;
  machine.run(`${summed(1)} ${summed(2)} INTVECTOR.= ${summed(3)} ${summed(3)} INTVECTOR.=`);
  expect(machine.snapshot()).toMatchObject({ INTEGER: [6, 6, 4, 2], BOOLEAN: [true, false] });
});
