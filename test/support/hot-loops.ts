// Random loops, compiled at their first pass, beside the plain loop.
import { createMachine } from "@pushvm/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { heatOf, uncountedHeatOf } from "../../packages/core/src/engine/heat.ts";
import { pushes, tightLimits } from "./programs.ts";
import { stateOf } from "./properties.ts";
import { runs } from "./runs.ts";

/** Makes every part of a program hot. The tally counts the steps that compiled loops take. */
export function heated(program, tally = { steps: 0 }) {
  for (const heat of [heatOf(program), uncountedHeatOf(program)]) {
    let compiled: unknown;
    heat.left = 0;
    Object.defineProperty(heat, "compiled", {
      configurable: true,
      get: () => compiled,
      set(loop) {
        compiled = loop;
        if (!loop) return;
        const { run } = loop.code;
        loop.code.run = (state, head, outcome) => {
          const { fuel } = outcome;
          const exit = run(state, head, outcome);
          tally.steps += fuel - outcome.fuel;
          return exit;
        };
      },
    });
  }
  for (const item of program.items) heated(item, tally);
  return program;
}

const words = (...parts) => fc.tuple(...parts).map((all) => all.join(" "));
const word = fc.constant;
const weighted = (weight, arbitrary) => ({ weight, arbitrary });
const some = (part, maxLength) => fc.array(part, { maxLength }).map((all) => all.join(" "));

const STEERING = /^EXEC\.(POP|K|SWAP|DUP|ROT|DO\*WHILE)$|^CODE\.(QUOTE|POP|DUP|SWAP|DO\*?)$/;

/** Programs that are mostly one or two loops, whose bodies branch, call, and meddle with EXEC. */
function loopingPrograms(machine, favoured = /^(INTEGER|FLOAT|BOOLEAN)\./) {
  const named = (pattern) =>
    fc.constantFrom(...machine.instructions.filter(({ name }) => pattern.test(name)));
  const call = ({ name, takes }) =>
    words(...takes.map((stack) => fc.oneof(pushes(stack), word(""))), word(name));
  const calls = (pattern) => named(pattern).chain(call);
  const literal = fc.oneof(
    ...machine.stacks.filter(({ name }) => name !== "NAME").map(({ name }) => pushes(name)),
  );
  const condition = fc.constantFrom(
    "",
    "TRUE",
    "INTEGER.DUP 3 INTEGER.ISMULTIPLE",
    "INTEGER.INC INTEGER.DUP 9 INTEGER.<",
  );
  const { body } = fc.letrec((tie) => ({
    chunk: fc.oneof(
      { maxDepth: 3 },
      weighted(12, calls(favoured)),
      weighted(4, calls(/^INTEGER\.([-+*/%]|DUP|POP|SWAP)$/)),
      weighted(
        3,
        words(condition, fc.constantFrom("EXEC.IF", "EXEC.WHEN"), tie("body"), tie("body")),
      ),
      weighted(2, fc.constantFrom("A", "B", "C")),
      words(
        word("CODE.QUOTE"),
        tie("body"),
        word("CODE.QUOTE"),
        tie("body"),
        condition,
        word("CODE.IF"),
      ),
      words(word("CODE.QUOTE"), tie("body"), fc.constantFrom("CODE.DO", "CODE.DO*")),
      named(STEERING).map(({ name }) => name),
      calls(/./),
    ),
    body: some(tie("chunk"), 4).map((items) => `( ${items} )`),
  }));
  const loop = fc.oneof(
    weighted(2, words(word("EXEC.Y"), body)),
    weighted(
      2,
      words(fc.constantFrom("9 -3 EXEC.DO*RANGE", "12 EXEC.DO*COUNT", "7 EXEC.DO*TIMES"), body),
    ),
    words(word("0 8 CODE.QUOTE"), body, fc.constantFrom("CODE.DO*RANGE", "CODE.DO*TIMES")),
    words(word("TRUE EXEC.WHILE ("), body, condition, word(")")),
    ...machine.instructions
      .filter(({ name }) => name.endsWith(".LOOP"))
      .map(({ name, takes }) => words(pushes(takes[0]), word(name), body)),
  );
  const definition = fc.oneof(
    word(""),
    words(pushes("INTEGER"), word("NAME.QUOTE A INTEGER.DEFINE")),
    words(pushes("FLOAT"), word("NAME.QUOTE A FLOAT.DEFINE")),
    words(word("NAME.QUOTE B EXEC.DEFINE"), body),
  );
  const setUp = words(some(literal, 8), definition);
  return fc.record({ setUps: fc.tuple(setUp, setUp), loops: words(loop, some(loop, 1)) });
}

function loopLimits(machine) {
  const memory = fc.oneof(weighted(3, word(2 ** 24)), fc.integer({ min: 500, max: 6000 }));
  return fc
    .tuple(tightLimits(machine), memory, fc.integer({ min: 150, max: 500 }))
    .map(([limits, maxMemoryBytes, maxSteps]) => ({ ...limits, maxMemoryBytes, maxSteps }));
}

/** The loops run after each set-up in turn, so that the second meets what was compiled for the first. */
function outcomesOf(options, { setUps, loops }, tally?) {
  const machine = createMachine({ ...options, seed: 1, generateDispatch: tally !== undefined });
  const program = machine.parse(`( ${loops} )`);
  if (tally) heated(program, tally);
  return setUps.map((setUp) => {
    machine.reset();
    machine.run(setUp);
    return { ...machine.run(program), ...stateOf(machine) };
  });
}

export function itCompilesLoopsExactly(plugins, favoured?) {
  it("gives the plain loop's result when its loops are compiled", () => {
    const sample = createMachine({ plugins });
    const tally = { steps: 0 };
    let steps = 0;
    const property = fc.property(
      loopLimits(sample),
      loopingPrograms(sample, favoured),
      (limits, program) => {
        const expected = outcomesOf({ plugins, limits }, program);
        expect(outcomesOf({ plugins, limits }, program, tally)).toEqual(expected);
        for (const outcome of expected) steps += outcome.steps;
      },
    );
    fc.assert(property, { numRuns: runs(150) });
    expect(tally.steps / steps).toBeGreaterThan(0.25);
  });
}
