// What the random loops of the properties do not reach.
import { createMachine, defineInstruction, definePlugin, INTEGER } from "@pushvm/core";
import { expect, test, vi } from "vitest";
import { byLoop, casesAlone, fromRuns } from "../../../test/support/batches.ts";
import { inChildProcess } from "../../../test/support/child.ts";
import { heated } from "../../../test/support/hot-loops.ts";
import { Crew } from "../src/batch/lockstep/crew.ts";
import { pairs } from "./plugins/pairs.ts";

/** Expects the plain loop's result, and gives the share of the steps that were compiled. */
function compiledShare(source, options = {}) {
  const tally = { steps: 0 };
  const [compiled, plain] = [true, false].map((generateDispatch) => {
    const machine = createMachine({ limits: { maxSteps: 40_000 }, ...options, generateDispatch });
    const program = machine.parse(source);
    try {
      return { ...machine.run(heated(program, tally)), stacks: machine.snapshot() };
    } catch ({ message }) {
      return { message, steps: 0, stacks: machine.snapshot() };
    }
  });
  expect(compiled).toEqual(plain);
  return tally.steps / plain.steps;
}

function pluginOf(run, pure = true) {
  const shape = { doc: "", example: "", takes: [INTEGER], gives: [INTEGER] };
  const instructions = [defineInstruction({ name: "T.X", ...shape, run })];
  return { plugins: [definePlugin({ name: "test", pure, instructions })] };
}

const FACTORIAL = `CODE.QUOTE ( CODE.QUOTE ( INTEGER.POP 1 )
  CODE.QUOTE ( CODE.DUP INTEGER.DUP 1 INTEGER.- CODE.DO INTEGER.* ) INTEGER.DUP 2 INTEGER.< CODE.IF )`;
const BRANCH = "INTEGER.DUP 3 INTEGER.ISMULTIPLE EXEC.IF ( 3 INTEGER./ ) ( 7 INTEGER.+ ) ";

test.each([
  ["twenty branches in a row", `1 EXEC.Y ( ${BRANCH.repeat(20)} )`],
  ["recursion", `0 300 EXEC.DO*COUNT ( 12 INTEGER.% ${FACTORIAL} CODE.DO INTEGER.+ )`],
  ["a stack that grows past its slots", "1 EXEC.Y ( INTEGER.DUP TRUE INTEGER.INC )"],
  ["depths that are computed", "1 2 3 EXEC.Y ( 2 INTEGER.YANKDUP INTEGER.YANK INTEGER.INC )"],
  [
    "a loop that drops itself",
    "0 EXEC.Y ( INTEGER.INC INTEGER.DUP 999 INTEGER.> EXEC.WHEN EXEC.POP )",
  ],
])("%s is compiled, across slices", (_, source) => {
  expect(compiledShare(source)).toBeGreaterThan(0.9);
});

test.each([
  ["too long a body", `0 EXEC.Y ( ${"1 INTEGER.+ ".repeat(2000)} )`],
  [
    "endless recursion",
    "F EXEC.DEFINE ( 1 F F ) 1 3 EXEC.DO*RANGE ( INTEGER.DUP 2 INTEGER.= EXEC.WHEN F )",
  ],
  ["an instruction that always declines", "1 0 EXEC.Y ( INTEGER./ )"],
])("%s is soon left to the interpreter", (_, source) => {
  expect(compiledShare(source)).toBeLessThan(0.1);
});

test("a plugin's instruction and loop are compiled only if it is pure", () => {
  const source = "0 EXEC.Y ( T.X INTEGER.INC )";
  const wraps = (a) => a * 2 ** 20 + 0.5;
  expect(compiledShare(source, pluginOf(wraps))).toBeGreaterThan(0.9);
  expect(compiledShare(source, pluginOf(wraps, false))).toBeLessThan(0.1);
  const loop = "0 <0,900> PAIR.RANGE INTEGER.+";
  expect(compiledShare(loop, { plugins: [{ ...pairs, pure: true }] })).toBeGreaterThan(0.9);
  expect(compiledShare(loop, { plugins: [pairs] })).toBe(0);
});

test("an instruction may throw, allocate, or run another machine", () => {
  const source = "7 0 EXEC.Y ( INTEGER.INC T.X )";
  const fails = (a) => (a === 50 ? JSON.parse("{") : a);
  expect(compiledShare(source, pluginOf(fails))).toBeGreaterThan(0);
  const allocates = (a, context) => context.allocate(a * 1000) ?? a;
  const limits = { maxMemoryBytes: 300_000 };
  expect(compiledShare(source, { ...pluginOf(allocates), limits })).toBeGreaterThan(0.5);
  const nesting = pluginOf((a) => {
    const inner = createMachine({ ...nesting, generateDispatch: true });
    inner.run(`( 5 ${a} 2 INTEGER.+ )`);
    return inner.peek("INTEGER");
  });
  expect(compiledShare(source, { ...nesting, limits: { maxSteps: 300 } })).toBeGreaterThan(0.5);
});

test("a loop is compiled only once it has run long, also in many short runs", () => {
  const machine = createMachine();
  const program = machine.parse("( 0 3000 EXEC.DO*TIMES ( 1 INTEGER.+ ) )");
  const isCompiled = () => program.items[3].heat.uncounted.compiled !== undefined;
  for (let run = 0; run < 100; run++) machine.run(program);
  expect(isCompiled()).toBe(false);
  for (let run = 0; run < 100; run++) machine.run(program);
  expect([isCompiled(), machine.peek("INTEGER")]).toEqual([true, 3000]);
});

test.each([
  "( 0 1 N EXEC.DO*RANGE ( INTEGER.DUP INTEGER.* INTEGER.+ ) N )",
  "( 0 N EXEC.DO*TIMES ( N INTEGER.+ ) )",
  `( N TRUE EXEC.WHILE ( ${BRANCH} INTEGER.DUP 9 INTEGER.> ) )`,
])("the cases of a batch take their turns in the compiled loop of %s", (source) => {
  const limits = { maxSteps: 400 };
  const machine = createMachine({ limits });
  const inputs = {
    N: { stack: "INTEGER", values: Array.from({ length: 40 }, (_, row) => 3 * row) },
  };
  const expected = byLoop(createMachine({ limits, generateDispatch: false }), inputs, source);
  const tally = { steps: 0 };
  const program = heated(machine.parse(source), tally);
  const batch = machine.batch(inputs);
  expect(casesAlone(() => batch.run(program))).toBeGreaterThan(20);
  expect(tally.steps).toBeGreaterThan(1000);
  expect(fromRuns(machine, batch.run(program))).toEqual(expected);
});

test.each([
  `( N 30 EXEC.DO*TIMES ( ${BRANCH} ) )`,
  `( N EXEC.Y ( ${BRANCH} ) )`,
  `( N TRUE EXEC.WHILE ( ${BRANCH} TRUE ) )`,
  `( N EXEC.DO*WHILE ( ${BRANCH} TRUE ) )`,
])("cases that have parted in the hot loop of %s next leave lockstep as one group", (source) => {
  const machine = createMachine({ limits: { maxSteps: 400 } });
  const program = heated(machine.parse(source));
  const partsOf = (valueAt) => {
    const batch = machine.batch({
      N: { stack: "INTEGER", values: Array.from({ length: 90 }, valueAt) },
    });
    const part = vi.spyOn(Crew.prototype, "part");
    const alone = casesAlone(() => batch.run(program));
    const { length } = part.mock.calls;
    part.mockRestore();
    return { alone, parts: length };
  };
  expect(partsOf(() => 5).alone).toBeLessThan(90);
  expect(partsOf((_, row) => row).parts).toBeGreaterThan(0);
  expect(partsOf((_, row) => row)).toEqual({ alone: 90, parts: 0 });
});

test("a hot loop and a hot program run where generated code is forbidden", async () => {
  const results = await inChildProcess(
    ({ createMachine }) => {
      const machine = createMachine({ limits: { maxSteps: 10_000_000 } });
      machine.run("0 1 800000 EXEC.DO*RANGE INTEGER.MAX");
      const most = machine.peek("INTEGER");
      const program = machine.parse(`( 0 ${"1 INTEGER.+ ".repeat(20)} )`);
      for (let run = 0; run < 300; run++) {
        machine.reset();
        machine.run(program);
      }
      return [most, machine.peek("INTEGER")];
    },
    undefined,
    ["--disallow-code-generation-from-strings"],
  );
  expect(results).toEqual([800_000, 20]);
});
