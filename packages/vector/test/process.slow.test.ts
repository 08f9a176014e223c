// What only a whole process can show: each test has its own, with a 1 GiB heap.
import { describe, expect, it } from "vitest";
import { inChildProcess } from "../../../test/support/child.ts";

const MIB = 2 ** 20;

describe("a runaway program stops at a named limit, and leaves room for a snapshot", () => {
  it.each([
    ["EXEC.Y ( )", "step-limit"],
    ["EXEC.Y ( CODE.DUP CODE.LIST )", "step-limit"],
    ["EXEC.Y ( 1000000 INTVECTOR.ONES 7 0 INTVECTOR.SET )", "memory-limit"],
    ["1000000 FLOATVECTOR.ONES EXEC.Y FLOATVECTOR.DUP", "step-limit"],
    [
      "CODE.QUOTE A 13 EXEC.DO*TIMES ( CODE.DUP CODE.APPEND ) EXEC.Y ( CODE.DUP CODE.QUOTE B CODE.APPEND CODE.SWAP )",
      "memory-limit",
    ],
    [`EXEC.Y ( ${"EXEC.DUP ".repeat(8)}EXEC.Y )`, expect.stringMatching(/-limit$/)],
  ])("%s", async (program, status) => {
    const result = await inChildProcess(({ createMachine, vectors }, program) => {
      const machine = createMachine({ plugins: [vectors] });
      const { status } = machine.run(program);
      return { status, stacks: Object.keys(machine.snapshot()) };
    }, program);
    expect(result).toEqual({ status, stacks: expect.arrayContaining(["CODE", "EXEC"]) });
  });
});

it("a loop that makes and drops vectors runs in constant memory", async () => {
  const { status, growth } = await inChildProcess(({ createMachine, vectors }) => {
    const machine = createMachine({ plugins: [vectors] });
    const body = "4096 FLOATVECTOR.ONES 2.0 FLOATVECTOR.*SCALAR FLOATVECTOR.POP";
    machine.run(`EXEC.Y ( ${body} )`, { maxSteps: 10_000 });
    const before = process.resourceUsage().maxRSS;
    // These steps make 8 GB of vectors.
    const { status } = machine.resume();
    return { status, growth: (process.resourceUsage().maxRSS - before) * 1024 };
  });
  expect(status).toBe("step-limit");
  expect(growth).toBeLessThan(64 * MIB);
});

it("vectors that were cut down give up their room", async () => {
  const { sizes, growth } = await inChildProcess(({ createMachine, vectors }) => {
    const before = process.resourceUsage().maxRSS;
    const cuts = ["0.0 FLOATVECTOR.REMOVE", "1 FLOATVECTOR.TAKE", "199999 FLOATVECTOR.DROP"];
    const sizes = cuts.map((cut) => {
      const machine = createMachine({ plugins: [vectors] });
      machine.run(`100 EXEC.DO*TIMES ( 200000 FLOATVECTOR.ZEROS ${cut} )`);
      return machine.size("FLOATVECTOR");
    });
    return { sizes, growth: (process.resourceUsage().maxRSS - before) * 1024 };
  });
  expect(sizes).toEqual([100, 100, 100]);
  expect(growth).toBeLessThan(64 * MIB);
});

it("1,000 machines can be alive at once", async () => {
  const sums = await inChildProcess(({ createMachine, vectors }) => {
    const machines = Array.from({ length: 1000 }, () => createMachine({ plugins: [vectors] }));
    for (const [index, machine] of machines.entries()) machine.run(`${index} INTVECTOR.ONES`);
    for (const machine of machines) machine.run("2 INTVECTOR.*SCALAR INTVECTOR.SUM");
    return machines.map((machine) => machine.peek("INTEGER"));
  });
  expect(sums).toEqual(Array.from({ length: 1000 }, (_, index) => 2 * index));
});

it("100,000 machines can be made and dropped in one busy loop, and leave nothing behind", async () => {
  const { total, held } = await inChildProcess(({ createMachine, vectors }) => {
    let total = 0;
    for (let count = 0; count < 100_000; count++) {
      const machine = createMachine({ plugins: [vectors] });
      machine.run("200 FLOATVECTOR.ONES FLOATVECTOR.SUM");
      total += machine.peek("FLOAT");
    }
    globalThis.gc();
    const { heapUsed, external } = process.memoryUsage();
    return { total, held: heapUsed + external };
  });
  expect(total).toBe(200 * 100_000);
  expect(held).toBeLessThan(64 * MIB);
});

it("the libraries work where code generation is forbidden", async () => {
  const result = await inChildProcess(
    ({ createMachine, vectors }) => {
      const machine = createMachine({
        plugins: [vectors],
        generateDispatch: true,
        topLevelPushCode: false,
      });
      machine.run("INT[] 4 EXEC.DO*COUNT INTVECTOR.APPEND INTVECTOR.SUM");
      try {
        return new Function("return 'allowed'")();
      } catch {
        return machine.snapshot();
      }
    },
    undefined,
    ["--disallow-code-generation-from-strings"],
  );
  expect(result).toEqual({ INTEGER: [6], INTVECTOR: [[0, 1, 2, 3]] });
});
