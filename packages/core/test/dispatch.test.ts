// The bounds inside generated dispatch, which the small programs of the properties never reach.
import { createMachine, defineInstruction, definePlugin, INTEGER } from "@pushvm/core";
import { expect, test } from "vitest";

const count = (length, item) => Array.from({ length }, (_, index) => item(index)).join(" ");

test.each([
  [
    "a list too large for the tape",
    `0 3 EXEC.DO*TIMES ( ${count(3000, (n) => `${n} INTEGER.+`)} )`,
  ],
  [
    "a loop that fills the tape on every pass",
    `0 2 EXEC.DO*TIMES ( ${count(50, () => `( ${count(900, (n) => `${n} INTEGER.+`)} EXEC.DUP 1 )`)} )`,
  ],
  [
    "new code on every pass",
    "0 30000 EXEC.DO*COUNT ( CODE.FROMINTEGER CODE.QUOTE INTEGER.+ CODE.LIST CODE.DO* )",
  ],
  [
    "recursion deeper than the frames",
    "F EXEC.DEFINE ( INTEGER.DEC INTEGER.DUP 0 INTEGER.> EXEC.IF ( F 1 INTEGER.+ ) NOOP ) 5000 F",
  ],
  ["a step limit among deep frames", "F EXEC.DEFINE ( F 1 ) F"],
])("%s runs as it does in the plain loop", (_, program) => {
  const [generated, plain] = [true, false].map((generateDispatch) => {
    const machine = createMachine({ generateDispatch, limits: { maxSteps: 300_000 } });
    return [machine.run(program), machine.snapshot()];
  });
  expect(generated[0].steps).toBeGreaterThan(10_000);
  expect(generated).toEqual(plain);
});

test("number stacks may grow past the default depth, beside another machine's", () => {
  const other = createMachine({ generateDispatch: true });
  other.run("1 2.5");
  const deep = createMachine({ limits: { maxStackDepth: 1_500_000, maxSteps: 10_000_000 } });
  expect(deep.run("1 1100000 EXEC.DO*RANGE 0.5").status).toBe("done");
  other.run("2 INTEGER.+ 1.0 FLOAT.+");
  deep.run("INTEGER.+ 2000000 INTEGER.YANKDUP");
  expect([other.peek("INTEGER"), other.peek("FLOAT")]).toEqual([3, 3.5]);
  expect([deep.peek("INTEGER"), deep.peek("INTEGER", 1)]).toEqual([1, 2_199_999]);
  expect(deep.size("FLOAT")).toBe(1_100_000);
});

test("an instruction may run another machine with the same plugins", () => {
  const square = defineInstruction({
    name: "INTEGER.SQUARE",
    doc: "Squares on a second machine.",
    example: "3 INTEGER.SQUARE",
    takes: [INTEGER],
    gives: [INTEGER],
    run(value) {
      const inner = createMachine({ plugins, generateDispatch: true });
      inner.run(`( ${value} ( INTEGER.DUP ) INTEGER.* )`);
      return inner.peek("INTEGER");
    },
  });
  const plugins = [definePlugin({ name: "nested", instructions: [square] })];
  const machine = createMachine({ plugins, generateDispatch: true });
  machine.run("7 EXEC.DUP ( 3 INTEGER.SQUARE 1 INTEGER.+ ) 8");
  expect(machine.snapshot().INTEGER).toEqual([8, 10, 10, 7]);
});

test("a plugin may bring more instructions than the generated switch has room for", () => {
  const instructions = Array.from({ length: 600 }, (_, addend) =>
    defineInstruction({
      name: `INTEGER.PLUS${addend}`,
      doc: "Adds a constant.",
      example: "",
      takes: [INTEGER],
      gives: [INTEGER],
      run: (value) => value + addend,
    }),
  );
  const machine = createMachine({
    plugins: [definePlugin({ name: "many", instructions })],
    generateDispatch: true,
  });
  machine.run(`0 ${instructions.map(({ name }) => name).join(" ")}`);
  expect(machine.peek("INTEGER")).toBe((599 * 600) / 2);
});
