// Random batches, and programs on which their cases often part ways.
import { isDeepStrictEqual } from "node:util";
import { createMachine } from "@pushvm/core";
import fc from "fast-check";
import { expect, vi } from "vitest";
import { OneCase } from "../../packages/core/src/batch/one-case.ts";
import { floats, integers, pushes, tightLimits } from "./programs.ts";

const words = (...parts) => fc.tuple(...parts).map((all) => all.join(" "));
const word = fc.constant;
const weighted = (weight, arbitrary) => ({ weight, arbitrary });
const short = (element) => fc.array(element, { maxLength: 5 });
const character = fc.constantFrom("a", "B", " ", "7", "é", "😀");
const string = short(character).map((all) => all.join(""));

const VALUES = {
  INTEGER: integers,
  FLOAT: floats,
  BOOLEAN: fc.boolean(),
  CODE: fc.constantFrom("1", "( 2 INTEGER.+ )"),
  BOOLVECTOR: short(fc.boolean()),
  INTVECTOR: short(integers),
  FLOATVECTOR: short(floats),
  STRING: string,
  CHAR: character,
  STRINGVECTOR: short(string),
};

/** Two inputs for each stack, named after it: `INTEGER0` and `INTEGER1`. */
export function batchInputs(machine, more = {}) {
  const values = { ...VALUES, ...more };
  const inputs = machine.stacks
    .filter(({ name }) => name in values)
    .flatMap(({ name }) => [0, 1].map((index) => [`${name}${index}`, name]));
  const of = (length) =>
    fc.record(
      Object.fromEntries(
        inputs.map(([name, stack]) => [
          name,
          fc.record({
            stack: word(stack),
            values: fc.array(values[stack], { minLength: length, maxLength: length }),
          }),
        ]),
      ),
    );
  // Drawn once, since they cost more to make than a program does to run.
  return fc.constantFrom(...[24, 24, 40, 17, 12, 2].flatMap((length) => fc.sample(of(length), 2)));
}

const MEDDLERS = ["EXEC.POP", "EXEC.DUP", "EXEC.SWAP", "CODE.QUOTE", "0 EXEC.YANKDUP"];

/** Source text that calls an instruction, mostly on inputs. */
export function callOf({ name, takes }) {
  const argument = (stack) =>
    ["EXEC", "CODE", "NAME"].includes(stack)
      ? pushes(stack)
      : fc.oneof(weighted(3, fc.constantFrom(`${stack}0`, `${stack}1`)), pushes(stack), word(""));
  return words(...takes.map(argument), word(name));
}

export function partingPrograms(machine, favoured = /./) {
  const calls = (pattern) =>
    fc.constantFrom(...machine.instructions.filter(({ name }) => pattern.test(name))).chain(callOf);
  const numeric = calls(/^(INTEGER|FLOAT|BOOLEAN)\.(?!RAND|DEFINE|FLUSH)/);
  const { chunk } = fc.letrec((tie) => ({
    chunk: fc.oneof(
      { maxDepth: 3 },
      weighted(12, numeric),
      weighted(6, calls(favoured)),
      weighted(3, calls(/\.(YANK|YANKDUP|SHOVE)$/)),
      weighted(3, words(calls(/^EXEC\.(IF|WHEN|WHILE)$/), tie("body"), tie("body"))),
      weighted(3, words(calls(/^EXEC\.(Y|DO\*)|\.LOOP$/), tie("body"))),
      words(word("CODE.QUOTE"), tie("body"), calls(/^CODE\.(DO|IF)/)),
      fc.constantFrom("CODE0", "UNBOUND", "INTEGER0", "FLOAT0", "BOOLEAN0"),
    ),
    body: fc
      .tuple(
        fc.array(tie("chunk"), { maxLength: 4 }),
        fc.oneof(weighted(5, word("")), fc.constantFrom(...MEDDLERS)),
      )
      .map(([items, last]) => `( ${items.join(" ")} ${last} )`),
  }));
  return fc.array(chunk, { maxLength: 16, size: "max" }).map((all) => `( ${all.join(" ")} )`);
}

export function batchOptions(machine) {
  const memory = fc.oneof(weighted(3, word(2 ** 24)), fc.integer({ min: 0, max: 4000 }));
  return fc.record({
    seed: word("same"),
    limits: fc
      .tuple(tightLimits(machine), memory)
      .map(([limits, maxMemoryBytes]) => ({ ...limits, maxMemoryBytes })),
    topLevelPushCode: fc.boolean(),
    generateDispatch: fc.boolean(),
  });
}

/** Each case's status, steps and stacks, by `reset`, `define` and `run`. */
export function byLoop(machine, inputs, program) {
  return Object.values(inputs)[0].values.map((_, row) => {
    machine.reset();
    for (const [name, { stack, values }] of Object.entries(inputs)) {
      machine.define(name, stack, values[row]);
    }
    return { ...machine.run(program), stacks: machine.snapshot() };
  });
}

/** The same from a batch's results, down to the first depth at which no case has an item. */
export function fromRuns(machine, runs) {
  const cases = runs.statuses.map((status, row) => ({
    status,
    steps: runs.steps[row],
    stacks: {},
  }));
  for (const { name } of machine.stacks) {
    for (let depth = 0; runs.tops(name, depth).some((item) => item !== undefined); depth++) {
      for (const [row, item] of runs.tops(name, depth).entries()) {
        if (item === undefined) continue;
        cases[row].stacks[name] ??= [];
        cases[row].stacks[name][depth] = item;
      }
    }
  }
  return cases;
}

/** Twice, since a batch keeps in its second run what was read after its first. */
export function expectSameAsLoop(options, inputs, source, reference?) {
  const machine = createMachine(options);
  const program = machine.parse(source);
  const expected = byLoop(reference ?? machine, inputs, program);
  const batch = machine.batch(inputs);
  for (let turn = 0; turn < 2; turn++) {
    const actual = fromRuns(machine, batch.run(program));
    // `toEqual` is slow, so it only explains a difference.
    const row = expected.findIndex((each, row) => !isDeepStrictEqual(actual[row], each));
    expect(actual[row], `case ${row} of ${source}`).toEqual(expected[row]);
  }
  return expected;
}

/** How many cases leave lockstep, or never enter it, during `action`. */
export function casesAlone(action) {
  const spies = ["start", "resume"].map((method) => vi.spyOn(OneCase.prototype, method));
  action();
  const count = spies[0].mock.calls.length + spies[1].mock.calls.length;
  for (const spy of spies) spy.mockRestore();
  return count;
}
