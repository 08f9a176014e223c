// Programs that are run again and again, beside the plain loop.
import { createMachine, defineInstruction, definePlugin, INTEGER } from "@pushvm/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { byLoop, fromRuns } from "../../../test/support/batches.ts";
import { floats, integers, pushes } from "../../../test/support/programs.ts";
import { stateOf } from "../../../test/support/properties.ts";
import { runs } from "../../../test/support/runs.ts";
import { rerunsOf } from "../src/engine/heat.ts";

/** Makes a program hot. The tally counts the steps that replays take, and the paths that it has. */
function heated(program, tally = { steps: 0, paths: 0 }) {
  const reruns = rerunsOf(program);
  let traced: unknown;
  reruns.left = 0;
  Object.defineProperty(reruns, "traced", {
    get: () => traced,
    set(hot) {
      traced = hot;
      if (!hot) return;
      const end = hot.end.bind(hot);
      hot.end = (state, ending) => {
        tally.steps += ending.steps;
        tally.paths = Math.max(tally.paths, hot.tree.endings.length);
        end(state, ending);
      };
    },
  });
  return tally;
}

const weighted = (weight, arbitrary) => ({ weight, arbitrary });
const { instructions } = createMachine();
const named = (pattern) =>
  fc.constantFrom(...instructions.map(({ name }) => name).filter((name) => pattern.test(name)));
const literal = fc.oneof(pushes("INTEGER"), pushes("FLOAT"), pushes("BOOLEAN"));
const listOf = (item, minLength, maxLength) =>
  fc.array(item, { minLength, maxLength }).map((items) => `( ${items.join(" ")} )`);
const { word } = fc.letrec((tie) => ({
  word: fc.oneof(
    { maxDepth: 2 },
    weighted(30, named(/^(INTEGER|FLOAT|BOOLEAN)\.(?!RAND|DEFINE)/)),
    weighted(20, literal),
    weighted(20, fc.constantFrom("A", "B", "X", "P")),
    weighted(10, named(/^(INTEGER|FLOAT|BOOLEAN)\.(YANK|SHOVE|DUP|ROT)/)),
    weighted(6, named(/^EXEC\.(IF|WHEN)$/)),
    weighted(4, named(/^EXEC\.(K|DUP|POP|SWAP|ROT|YANK|YANKDUP|SHOVE|STACKDEPTH)$/)),
    weighted(4, listOf(tie("word"), 0, 5)),
    named(/./),
  ),
}));

const rarely = (usual, rare) => fc.oneof(weighted(7, fc.constant(usual)), rare);
const setting = fc.record({
  inputs: fc.tuple(integers, integers, floats, fc.boolean()),
  before: rarely("", fc.oneof(listOf(literal, 1, 4), fc.constant("NAME.QUOTE"))),
  other: rarely(undefined, fc.constantFrom("1.5", "( 2 3 )", "B")),
  limits: fc.record({
    maxSteps: rarely(200, fc.integer({ min: 0, max: 40 })),
    maxStackDepth: rarely(1000, fc.integer({ min: 5, max: 40 })),
  }),
});

function runIn(machine, program, { inputs: [a, b, x, p], before, other, limits }) {
  machine.reset();
  if (before) machine.run(before);
  if (other) machine.define("A", other);
  else machine.define("A", "INTEGER", a);
  machine.define("B", "INTEGER", b);
  machine.define("X", "FLOAT", x);
  machine.define("P", "BOOLEAN", p);
  return machine.run(program, limits);
}

test("a random program gives the plain loop's result when it is recorded and replayed", () => {
  const [machine, plain] = [true, false].map((generateDispatch) =>
    createMachine({ generateDispatch, seed: 1 }),
  );
  let [steps, replayed, forked] = [0, 0, 0];
  const settings = fc.array(setting, { minLength: 4, maxLength: 4 });
  const property = fc.property(listOf(word, 25, 60), settings, (source, settings) => {
    const program = machine.parse(source);
    const tally = heated(program);
    for (const each of [...settings, ...settings]) {
      const expected = { ...runIn(plain, source, each), ...stateOf(plain) };
      // A new path is interpreted at first, then recorded, and then replayed.
      for (let run = 1; run <= 49; run++) {
        const result = runIn(machine, program, each);
        steps += result.steps;
        if (run === 1 || run >= 48) expect({ ...result, ...stateOf(machine) }).toEqual(expected);
      }
    }
    replayed += tally.steps;
    if (tally.paths > 1) forked++;
  });
  fc.assert(property, { numRuns: runs(30) });
  expect(replayed / steps).toBeGreaterThan(0.3);
  expect(forked).toBeGreaterThan(runs(7));
});

const SHUFFLES = "INTEGER.SWAP INTEGER.DUP INTEGER.POP ".repeat(8);
const counting = (length) => ({
  N: { stack: "INTEGER", values: Array.from({ length }, (_, row) => (row % 9) - 2) },
});

test.each(["YANK", "YANKDUP", "SHOVE"])("one trace serves every depth of %s", (name) => {
  const source = `( 1 2 3 4 0.5 1.5 2.5 ${SHUFFLES} N INTEGER.${name} N FLOAT.${name} )`;
  const machine = createMachine({ generateDispatch: true });
  const program = machine.parse(source);
  const tally = heated(program);
  const expected = byLoop(createMachine({ generateDispatch: false }), counting(9), source);
  expect(fromRuns(machine, machine.batch(counting(9)).run(program))).toEqual(expected);
  expect(tally.paths).toBe(1);
  expect(tally.steps).toBeGreaterThanOrEqual(8 * expected[0].steps);
});

test("a plugin's instruction ends a trace, and runs every time", () => {
  let calls = 0;
  const shape = { doc: "", example: "", takes: [INTEGER], gives: [INTEGER] };
  const count = defineInstruction({ name: "T.X", ...shape, run: (a) => a + ++calls });
  const plugins = [definePlugin({ name: "test", instructions: [count] })];
  const machine = createMachine({ plugins });
  const program = machine.parse(`( 1 N ${SHUFFLES} T.X )`);
  const tally = heated(program);
  const results = byLoop(machine, counting(5), program);
  expect(results.map(({ stacks }) => stacks.INTEGER[0])).toEqual([-1, 1, 3, 5, 7]);
  expect(tally.steps).toBeGreaterThan(0);
});

test("a program is recorded only once it has run often, and dropped if its runs keep differing", () => {
  const machine = createMachine();
  const program = machine.parse(`( 1 2 ${SHUFFLES} )`);
  const isTracedAfter = (count, between) => {
    for (let run = 0; run < count; run++) {
      between();
      machine.run(program);
    }
    return program.heat.reruns.traced !== undefined;
  };
  expect(isTracedAfter(200, () => machine.reset())).toBe(false);
  expect(isTracedAfter(100, () => machine.reset())).toBe(true);
  expect(isTracedAfter(300, () => {})).toBe(false);
});

test("programs stay right when their traces make room for others", () => {
  const machine = createMachine({ generateDispatch: true });
  const programs = Array.from({ length: 200 }, (_, index) =>
    machine.parse(`( ${index} ${"1 INTEGER.+ 0 INTEGER.POP ".repeat(240)} )`),
  );
  for (const program of programs) heated(program);
  for (const [index, program] of [...programs.entries(), ...programs.entries()]) {
    machine.reset();
    machine.run(program);
    expect(machine.snapshot().INTEGER).toEqual([index + 240]);
  }
  const kept = programs.filter(({ heat }) => heat.reruns.traced);
  expect(kept.length).toBeGreaterThan(0);
  expect(kept.length).toBeLessThan(programs.length);
});
