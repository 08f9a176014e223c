import { createMachine } from "@pushvm/core";
import { expect, test } from "vitest";
import { byLoop } from "../../../test/support/batches.ts";

test("a batch is exact with more items in waiting groups than lockstep holds", () => {
  const machine = createMachine({ limits: { maxSteps: 100_000 } });
  const inputs = { A: { stack: "INTEGER", values: Array.from({ length: 512 }, (_, row) => row) } };
  const fill = `( ${"1 ".repeat(800)} )`;
  const round = (at) => `INTEGER.FLUSH ${fill} A ${at} INTEGER.> EXEC.IF ( ) ( A EXEC.FLUSH )`;
  const program = `( ${Array.from({ length: 30 }, (_, at) => round(at)).join(" ")} A INTEGER.+ )`;
  const expected = byLoop(machine, inputs, program).map(({ stacks }) => stacks.INTEGER[0]);
  expect(machine.batch(inputs).run(program).tops("INTEGER")).toEqual(expected);
});
