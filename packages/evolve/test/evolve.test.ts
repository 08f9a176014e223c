import { createMachine, defineInstruction, definePlugin, defineStack } from "@pushvm/core";
import { evolve, scoreModel } from "@pushvm/evolve";
import { text } from "@pushvm/text";
import { vectors } from "@pushvm/vector";
import { describe, expect, test } from "vitest";
import { larger, noise, tableOf } from "./datasets.ts";

const plugins = [vectors, text];
const list = (integer) => Array.from({ length: integer(1, 8) }, () => integer(-50, 50));
const word = (integer) => String.fromCharCode(...list(integer).map(() => integer(97, 122)));

describe.each(["build", "genetic"])("%s finds a program that holds on unseen rows", (method) => {
  const tables = {
    integers: larger,
    vectors: (options) =>
      tableOf(
        { v: "INTVECTOR" },
        { sorted: "INTVECTOR" },
        (integer) => [list(integer)],
        (v) => [v.toSorted((a, b) => a - b)],
        options,
      ),
    text: (options) =>
      tableOf(
        { address: "STRING" },
        { host: "STRING" },
        (integer) => [`${word(integer)}@${word(integer)}`],
        (address) => [address.split("@")[1]],
        options,
      ),
    "two outputs on one stack": (options) =>
      tableOf(
        { a: "INTEGER", b: "INTEGER" },
        { first: "INTEGER", size: "INTEGER" },
        (integer) => [integer(-99, 99), integer(-99, 99)],
        (a, b) => [a, Math.abs(b)],
        options,
      ),
  };
  test.each(Object.entries(tables))("%s", async (_, table) => {
    const result = await evolve(table(), { plugins, method, seed: 1, generations: 200 });
    expect(result).toMatchObject({
      solved: true,
      ended: "solved",
      method,
      train: { passed: 40, total: 40 },
    });
    expect(scoreModel(result.model, table({ seed: 2 }).rows, { plugins }).failures).toEqual([]);
  });
});

test("simplifies the winner", async () => {
  const { model } = await evolve(larger(), { method: "genetic", seed: 2, generations: 200 });
  expect(model.program).toMatch(/^\( (A B|B A) INTEGER.MAX \)$/);
});

test("a solution passes every row, even of a table far larger than a sample", async () => {
  const table = larger({ count: 1000 });
  table.rows.push({ inputs: [1, 2], outputs: [7] }, { inputs: [1, 2], outputs: [2] });
  const result = await evolve(table, { method: "genetic", seed: 1, generations: 20 });
  expect(result).toMatchObject({ solved: false, ended: "generations", generations: 20 });
  expect(result.train.failures).toEqual([{ row: 1000, outputs: [2] }]);
  expect(result.history.at(-1).passed).toBe(1001);
});

test("the printed program gives the same answers on an ordinary machine", async () => {
  const table = noise();
  const { model, train } = await evolve(table, {
    plugins,
    method: "genetic",
    seed: 3,
    generations: 20,
  });
  const failures = table.rows.flatMap(({ inputs, outputs }, row) => {
    const machine = createMachine({ plugins });
    machine.define("A", "INTEGER", inputs[0]);
    machine.run(model.program);
    const actual = machine.peek("INTEGER");
    return actual === outputs[0] ? [] : [{ row, outputs: [actual] }];
  });
  expect(failures).toEqual(train.failures);
});

test("gives every heading a Push name of its own", async () => {
  const headings = ["first name", "First-Name", "1", "", "true", "noop", "INTEGER.+", "Größe (m²)"];
  const table = {
    inputs: headings.map((name) => ({ name, stack: "INTEGER" })),
    outputs: [{ name: "out", stack: "INTEGER" }],
    rows: [{ inputs: headings.map(() => 1), outputs: [1] }],
  };
  const { model } = await evolve(table, { generations: 0 });
  expect(model.inputs.map(({ binding }) => binding).join(" ")).toBe(
    "FIRST_NAME FIRST_NAME_2 IN_1 IN_4 TRUE_2 NOOP_2 INTEGER GRÖSSE_M²",
  );
});

test("a custom error function decides what is right", async () => {
  const error = ([actual], { inputs: [a] }) => Math.abs(actual + a);
  const { model, solved } = await evolve(noise(), {
    method: "genetic",
    seed: 1,
    generations: 100,
    error,
  });
  expect(solved).toBe(true);
  expect(model.program).toBe("( A INTEGER.NEGATE )");
});

test.each(["build", "genetic"])("%s works with the stack of any plugin", async (method) => {
  const PAIR = defineStack({
    name: "PAIR",
    id: 100,
    expects: "two integers",
    print: ([a, b]) => `${a}:${b}`,
    equals: (p, q) => String(p) === String(q),
    toValue: (pair) => pair,
    fromValue: (value) => value,
    column: {
      read: (cell) => cell.split(":").map(Number),
      write: (pair) => pair.join(":"),
      error: (p, q) => Math.abs(p[0] - q[0]) + Math.abs(p[1] - q[1]),
      constants: () => [],
    },
  });
  const flip = defineInstruction({
    name: "PAIR.FLIP",
    doc: "Swaps the parts.",
    example: "PAIR.FLIP",
    takes: [PAIR],
    gives: [PAIR],
    run: ([a, b]) => [b, a],
  });
  const pairs = definePlugin({ name: "pairs", stacks: [PAIR], instructions: [flip] });
  const table = tableOf(
    { p: "PAIR" },
    { q: "PAIR" },
    (integer) => [[integer(0, 99), integer(0, 99)]],
    ([a, b]) => [[b, a]],
  );
  const { model } = await evolve(table, { plugins: [pairs], method, seed: 1, generations: 100 });
  expect(model.program).toBe("( P PAIR.FLIP )");
});

describe("stopping", () => {
  test("a signal ends a search on this thread, with the best program so far", async () => {
    const controller = new AbortController();
    const onProgress = () => void setTimeout(() => controller.abort());
    const result = await evolve(noise(), { seed: 1, signal: controller.signal, onProgress });
    expect(result.ended).toBe("aborted");
    expect(result.train.passed).toBeGreaterThan(0);
  });

  test("the time limit holds even if no thread answers", async () => {
    const dispatch = () => new Promise(() => {});
    const result = await evolve(noise(), { seconds: 0.1, dispatch });
    expect(result).toMatchObject({ ended: "time", generations: 0, solved: false });
  });

  test("a thread's failure rejects the search", async () => {
    const dispatch = () => Promise.reject(new Error("thread died"));
    await expect(evolve(noise(), { dispatch })).rejects.toThrow("thread died");
  });

  test("progress follows each round, and never worsens", async () => {
    const seen = [];
    await evolve(noise(), {
      method: "genetic",
      seed: 1,
      generations: 25,
      onProgress: (each) => seen.push(each),
    });
    expect(seen.map(({ generations }) => generations)).toEqual([10, 20, 25]);
    const passes = seen.map(({ passed }) => passed);
    expect(passes).toEqual(passes.toSorted((a, b) => a - b));
  });
});

describe("refuses by name", () => {
  const withRow = (row) => ({ ...larger(), rows: [larger().rows[0], row] });
  test.each([
    [{ ...larger(), rows: [] }, {}, "The dataset has no rows"],
    [{ ...larger(), outputs: [] }, {}, "The dataset has no outputs"],
    [withRow({ inputs: [1], outputs: [1] }), {}, 'Row 2 needs one value for each of "a", "b"'],
    [withRow({ inputs: [1, 2 ** 31], outputs: [1] }), {}, 'Row 2, column "b": INTEGER takes'],
    [withRow({ inputs: [1, 2], outputs: ["2"] }), {}, 'Row 2, column "larger": INTEGER takes'],
    [withRow(null), {}, "Row 2 needs"],
    [{ ...larger(), outputs: [{ name: "s", stack: "STRING" }] }, {}, '"s" has the type STRING'],
    [larger(), { time: 5 }, "Unknown option time"],
    [larger(), { generations: 1.5 }, "generations: "],
    [larger(), { seconds: -1 }, "seconds: "],
    [larger(), { limits: { timeoutMs: 5 } }, "timeoutMs would make a search unrepeatable"],
    [larger(), { error: () => -1 }, "The error function must return a number from 0, got -1"],
  ])("%#: $2", async (table, options, message) => {
    await expect(evolve(table, options)).rejects.toThrow(message);
  });
});

test("a search without limits ends with a solution, even where a fit would say more", async () => {
  const rows = Array.from({ length: 20 }, (_, x) => ({
    inputs: [x],
    outputs: [x === 9 ? 990 : 4 * x + 15],
  }));
  const table = {
    inputs: [{ name: "x", stack: "INTEGER" }],
    outputs: [{ name: "y", stack: "INTEGER" }],
    rows,
  };
  expect(await evolve(table, { seed: 1 })).toMatchObject({ solved: true, ended: "solved" });
  expect(await evolve(table, { seed: 1, stopAtBestFit: true })).toMatchObject({
    solved: false,
    outliers: [{ row: 9 }],
  });
});
