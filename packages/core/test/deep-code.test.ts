import { createMachine } from "@pushvm/core";
import { describe, expect, it } from "vitest";

const DEPTH = 30_000;
const options = { topLevelPushCode: false, limits: { maxCodePoints: 10 * DEPTH } };
const textAround = (atom) => `${"( ".repeat(DEPTH)}${atom}${" )".repeat(DEPTH)}`;
/** Source that builds an atom inside `DEPTH` lists. */
const deep = (atom) => `CODE.QUOTE ${atom} ${DEPTH} EXEC.DO*TIMES ( CODE.QUOTE ( ) CODE.CONS )`;

describe("code nested deeper than the call stack", () => {
  it.each([
    ["prints", deep("A"), { CODE: [textAround("A")] }],
    ["runs", `${deep("7")} CODE.DO*`, { INTEGER: [7] }],
    ["equals its like", `${deep("A")} ${deep("A")} CODE.=`, { BOOLEAN: [true] }],
    ["differs at the bottom", `${deep("A")} ${deep("B")} CODE.=`, { BOOLEAN: [false] }],
    ["has a size", `${deep("A")} CODE.SIZE`, { INTEGER: [DEPTH + 1] }],
    ["is searched", `${deep("A")} CODE.QUOTE A CODE.CONTAINS`, { BOOLEAN: [true] }],
    ["has a container", `CODE.QUOTE A ${deep("A")} CODE.CONTAINER`, { CODE: ["( A )"] }],
    ["gives its last point", `${deep("A")} ${DEPTH} CODE.EXTRACT`, { CODE: ["A"] }],
    [
      "takes an insertion",
      `CODE.QUOTE B ${deep("A")} ${DEPTH} CODE.INSERT`,
      { CODE: [textAround("B")] },
    ],
    [
      "takes a substitution",
      `CODE.QUOTE B CODE.QUOTE A ${deep("A")} CODE.SUBST`,
      { CODE: [textAround("B")] },
    ],
    [
      "has a discrepancy",
      `${deep("A")} ${deep("B")} CODE.DISCREPANCY`,
      { INTEGER: [2 * DEPTH + 2] },
    ],
  ])("%s", (_, program, stacks) => {
    const machine = createMachine(options);
    expect(machine.run(program).status).toBe("done");
    expect(machine.clone().snapshot()).toEqual(stacks);
  });

  it("counts toward the memory limit", () => {
    const { status } = createMachine(options).run(deep("A"), { maxMemoryBytes: DEPTH * 50 });
    expect(status).toBe("memory-limit");
  });
});

it("prints the start of code whose shared parts stand for more text than a string can hold", () => {
  const machine = createMachine();
  let code = machine.parse("A");
  for (let doublings = 0; doublings < 40; doublings++) code = machine.list([code, code]);
  machine.push("CODE", code);
  expect(code.points).toBe(2 ** 41 - 1);
  expect(machine.print("CODE", 0, 200)).toMatch(/^(\( ){40}A A \).{0,200}…$/);
});
