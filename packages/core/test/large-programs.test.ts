// Fast paths have caches and buffers of a fixed size, which only large programs fill.
import { createMachine, defineInstruction, definePlugin, INTEGER } from "@pushvm/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { programs } from "../../../test/support/programs.ts";
import { stateOf } from "../../../test/support/properties.ts";
import { itLeaves } from "../../../test/support/results.ts";

/** Random programs that end soon, and leave the rest of EXEC to run. */
const parts = fc
  .sample(programs(createMachine()), 600)
  .filter((part) => !/EXEC\.(Y|FLUSH)|65536|21474/.test(part));
const numbers = (count) => Array.from({ length: count }, (_, index) => index).join(" ");

describe("generated and plain dispatch agree, wherever they are stopped, on", () => {
  it.each([
    ["many random lists", parts.join(" ")],
    [
      "a loop over more code than a cache holds",
      `EXEC.Y ( ${`( ${numbers(999)} INTEGER.FLUSH ) `.repeat(40)} )`,
    ],
    ["a loop over one long list", `EXEC.Y ( ${numbers(5000)} INTEGER.FLUSH )`],
    ["lists that nest on the left", `${"( ".repeat(3000)}${"1 ) ".repeat(3000)}`],
    [
      "deep recursion",
      "F EXEC.DEFINE ( INTEGER.DUP 0 INTEGER.> EXEC.IF ( INTEGER.DEC F 2 INTEGER.+ ) ( ) ) 5000 F",
    ],
    ["deeply nested loops", "F EXEC.DEFINE ( 2 EXEC.DO*COUNT ( F EXEC.SWAP 1 2 ) ) F"],
    [
      "new code at every pass",
      "EXEC.Y ( INTEGER.STACKDEPTH CODE.FROMINTEGER CODE.DUP CODE.LIST CODE.DO* )",
    ],
    ["random code at every pass", "EXEC.Y ( 24 CODE.RAND CODE.DO* )"],
  ])("%s", (_, program) => {
    const limits = { maxCodePoints: 100 };
    const [generated, plain] = [true, false].map((generateDispatch) =>
      createMachine({ generateDispatch, limits, seed: 1, topLevelPushCode: false }),
    );
    for (const machine of [generated, plain]) machine.load(program);
    for (const maxSteps of [1, 2049, 30_001, 70_003]) {
      expect(generated.resume({ maxSteps })).toEqual(plain.resume({ maxSteps }));
      expect(stateOf(generated)).toEqual(stateOf(plain));
    }
  });
});

it("a stack may grow past the default depth, and keeps its items while others run", () => {
  const count = 1_200_000;
  const machine = createMachine({ limits: { maxStackDepth: 2 * count, maxSteps: 10 * count } });
  expect(machine.run(`${count} EXEC.DO*COUNT ( INTEGER.DUP FLOAT.FROMINTEGER )`).status).toBe(
    "done",
  );
  createMachine().run("7 7.0");
  machine.run(`${count - 2} FLOAT.YANKDUP`);
  expect([machine.size("INTEGER"), machine.peek("INTEGER", count - 1)]).toEqual([count, 0]);
  expect([machine.peek("FLOAT"), machine.peek("FLOAT", 1)]).toEqual([1, count - 1]);
});

describe("an instruction may run another machine with the same plugins", () => {
  const plugin = definePlugin({
    name: "nested",
    instructions: [
      defineInstruction({
        name: "TRIANGLE",
        doc: "",
        example: "",
        takes: [INTEGER],
        gives: [INTEGER],
        run(count) {
          const inner = createMachine({ plugins: [plugin] });
          inner.run(`0.5 0 ${count} EXEC.DO*COUNT INTEGER.+`);
          return inner.peek("INTEGER");
        },
      }),
    ],
  });
  itLeaves(
    [["1.5 9 3 5 EXEC.DO*RANGE ( TRIANGLE NOOP )", { INTEGER: [10, 6, 3, 9], FLOAT: [1.5] }]],
    {
      plugins: [plugin],
    },
  );
});
