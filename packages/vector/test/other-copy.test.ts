import { createMachine, defineInstruction, definePlugin, INTEGER } from "@pushvm/core";
import { describe, expect, test, vi } from "vitest";
import { intVector, vectors } from "../src/index.ts";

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
  // SUM moves a vector into the arena.
  const summed = (n: number) => `${n} INTVECTOR.PAIR INTVECTOR.SUM`;
  machine.run(`${summed(1)} ${summed(2)} INTVECTOR.= ${summed(3)} ${summed(3)} INTVECTOR.=`);
  expect(machine.snapshot()).toMatchObject({ INTEGER: [6, 6, 4, 2], BOOLEAN: [true, false] });
});

describe("another copy of this package", async () => {
  vi.resetModules();
  const other = await import("../src/index.ts");
  const guest = (included) => definePlugin({ name: "guest", includes: [included] });
  const program = `INT[] 3000 EXEC.DO*COUNT ( INTVECTOR.APPEND 40 FLOATVECTOR.ONES FLOATVECTOR.POP )
    FLOATVECTOR.FROMINTVECTOR 3 INTVECTOR.ONES INTVECTOR.SUM FLOATVECTOR.SUM`;

  test.each([
    ["included after it", [vectors, guest(other.vectors)]],
    ["included before it", [guest(other.vectors), vectors]],
    ["listed beside it", [vectors, other.vectors]],
    ["for some of the stacks", [intVector, guest(other.vectors)]],
  ])("loads when %s", (_, plugins) => {
    const machine = createMachine({ plugins });
    machine.run(program);
    expect([machine.peek("INTEGER"), machine.peek("FLOAT")]).toEqual([3, (2999 * 3000) / 2]);
  });

  test("is refused if it declares other instructions", () => {
    const older = { ...other.intVector, instructions: other.intVector.instructions.slice(1) };
    expect(() => createMachine({ plugins: [vectors, older] })).toThrow(
      'Plugin "intVector" comes from two versions of @pushvm/vector',
    );
  });

  test("is not confused with a variant of this one", () => {
    const instructions = intVector.instructions.map((each) => ({ ...each, run: () => undefined }));
    expect(() => createMachine({ plugins: [vectors, { ...intVector, instructions }] })).toThrow(
      'claims the plugin name "intVector"',
    );
  });
});
