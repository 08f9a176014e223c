import { createMachine } from "@pushvm/core";
import { vectors } from "@pushvm/vector";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { pictureOf } from "../src/run/picture.ts";
import { Timeline } from "../src/run/timeline.ts";

const plugins = ["boolVector", "intVector", "floatVector"] as const;
const timelineOf = (program: string) => new Timeline({ program, seed: "s", plugins });

function frameAt(timeline: Timeline, target: number, marked: boolean) {
  for (;;) {
    const reached = timeline.seek(target, marked);
    if (typeof reached !== "number") return reached;
  }
}

/** What the last step of a program marks, outside EXEC. */
function marksOf(program: string) {
  const timeline = timelineOf(program);
  const { piles } = frameAt(timeline, frameAt(timeline, 1e6, false).steps, true);
  return piles.flatMap(({ items }) =>
    items.filter(({ changed }) => changed).map(({ text }) => text),
  );
}

afterEach(() => vi.restoreAllMocks());

test("any path to a step shows what a fresh run to that step shows", () => {
  // A racing clock cuts every run into slices, with checkpoints between them.
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => (now += 200));
  const program =
    "INT[0] EXEC.Y ( INTEGER.RAND INTVECTOR.ROTATE FLOAT.RAND NAME.QUOTE X FLOAT.DEFINE X )";
  fc.assert(
    fc.property(fc.array(fc.nat(70_000), { maxLength: 6 }), (targets) => {
      const timeline = timelineOf(program);
      for (const maxSteps of targets) {
        const machine = createMachine({ plugins: [vectors], seed: "s" });
        machine.run(program, { maxSteps });
        const piles = pictureOf(machine, machine.clone());
        expect(frameAt(timeline, maxSteps, false)).toEqual({
          status: "running",
          steps: maxSteps,
          piles,
        });
      }
    }),
    { numRuns: 8 },
  );
});

test("a seek past the end stops at the end", () => {
  expect(frameAt(timelineOf("1 2"), 99, true)).toMatchObject({ status: "done", steps: 3 });
});

test.each([
  ["1 1 1", ["1"]],
  ["1 2 3 INTEGER.SWAP", ["2", "3"]],
  ["1 2 INTEGER.POP", []],
  ["1 2 INTEGER.<", ["TRUE"]],
  ["1 A INTEGER.DEFINE 2 B INTEGER.DEFINE 3 NAME.QUOTE A INTEGER.DEFINE", ["A = 3"]],
  ["0 99 EXEC.DO*RANGE ( ) INTEGER.POP", []],
  ["500 INTVECTOR.ONES INT[5]", ["INT[5]"]],
  ["500 INTVECTOR.ONES INT[5] INTVECTOR.POP", []],
  ["5000 INTVECTOR.ONES 7 4999 INTVECTOR.SET", [expect.stringMatching(/^INT\[1,1.*…$/)]],
])("the last step of %s marks %j", (program, marks) => {
  expect(marksOf(program)).toEqual(marks);
});

test("a picture is small even when code stands for more text than a string can hold", () => {
  const machine = createMachine({ limits: { maxCodePoints: 2 ** 30 } });
  machine.run(
    `${"CODE.DUP CODE.LIST ".repeat(23)} CODE.DUP X CODE.DEFINE 999 EXEC.DO*TIMES CODE.DUP`,
  );
  const picture = pictureOf(machine, machine.clone());
  expect(picture.find(({ name }) => name === "CODE")?.size).toBe(1000);
  expect(machine.bindings().get("X")?.points).toBeGreaterThan(4e8);
  expect(JSON.stringify(picture).length).toBeLessThan(20_000);
});
