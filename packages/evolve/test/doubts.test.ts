import { createMachine } from "@pushvm/core";
import { evolve } from "@pushvm/evolve";
import { call, conditional, languageOf, literal, variable } from "@pushvm/expression";
import { text } from "@pushvm/text";
import { vectors } from "@pushvm/vector";
import { describe, expect, test } from "vitest";
import { priceOf } from "../src/price/price.ts";
import { doubtsAbout } from "../src/verdict/doubts/index.ts";

const language = languageOf(createMachine({ plugins: [vectors, text] }));
const op = (instruction, ...args) => call(language.operations.get(instruction), ...args);
const integer = (value) => literal("INTEGER", value);
const string = (value) => literal("STRING", value);

function doubts(stack, cells, chosen, more = {}) {
  return doubtsAbout({
    language,
    inputs: [{ name: "x", binding: "X", stack }],
    rows: cells.map((cell) => [cell]),
    dataBits: 1000,
    chosen,
    priceOf: (rule) => priceOf(rule, { language, inputs: [] }),
    rivals: [],
    unlabelled: [],
    show: () => "RIVAL",
    ...more,
  });
}

describe("an equally simple rule", () => {
  const x = variable("STRING", "X");
  const names = ["Ada Byron", "Tom Finch", "Lu Wei"];
  const last = op("STRING.AFTERLAST", x, string(" "));
  const rest = op("STRING.AFTER", x, string(" "));

  test("is shown with a row that tells the two apart", () => {
    const [first, second] = [0, 1].map((at) =>
      op("STRINGVECTOR.AT", op("STRINGVECTOR.WORDS", x), integer(at)),
    );
    const cells = ["12 12 Oak", "30 30 Elm", "7 7 Ash"];
    const [doubt] = doubts("STRING", cells, first, { rivals: [second] });
    const [, cell, theirs, ours] =
      /RIVAL\. .* like x = "(.*)", .* gives "(.*)" and .* "(.*)"\.$/.exec(doubt);
    expect([ours, theirs]).toEqual(cell.split(" ").slice(0, 2));
    expect(theirs).not.toBe(ours);
  });

  test("is no doubt if it agrees on all text of the examples' shape", () => {
    expect(doubts("STRING", names, last, { rivals: [rest] })).toEqual([]);
  });

  test("is judged by the rows that wait for an answer, where there are some", () => {
    const on = (...cells) =>
      doubts("STRING", names, last, { rivals: [rest], unlabelled: cells.map((cell) => [cell]) });
    expect(on("Bo Li")).toEqual([]);
    expect(on("Bo Li", "Jo de Wit")).toEqual([
      expect.stringContaining('the row with x = "Jo de Wit"'),
    ]);
  });

  test("is found for lists too, and a longer rule is not one", () => {
    const list = variable("INTVECTOR", "X");
    const cells = [
      [1, 2, 9],
      [3, 5],
      [0, 4, 6, 7],
    ];
    const on = (rival) =>
      doubts("INTVECTOR", cells, op("INTVECTOR.MAX", list), { rivals: [rival] });
    expect(on(op("INTVECTOR.LAST", list))).toHaveLength(1);
    expect(on(op("INTEGER.ABS", op("INTVECTOR.LAST", list)))).toEqual([]);
  });
});

describe("a branch", () => {
  const x = variable("INTEGER", "X");
  const sign = conditional(op("INTEGER.<", x, integer(0)), integer(-1), integer(1));

  test("is doubted when two rows take it, but not three", () => {
    expect(doubts("INTEGER", [1, -7, 2, 3, -2], sign)).toEqual([
      "One branch of the rule rests on only 2 rows. Add more rows like the one with x = -7.",
    ]);
    expect(doubts("INTEGER", [1, -7, 2, 3, -2, -1], sign)).toEqual([]);
  });

  test("is counted inside a map", () => {
    const over = variable("INTVECTOR", "X");
    const signs = { kind: "map", stack: "INTVECTOR", over, item: "X", body: sign };
    expect(doubts("INTVECTOR", [[1], [2, 3], [4, -1]], signs)).toEqual([
      expect.stringMatching(/only 1 row\. .*\[4,-1\]/),
    ]);
  });
});

test("a word that every example happens to have is doubted", () => {
  const rule = op("STRING.REMOVE", variable("STRING", "X"), string(" Leeds"));
  expect(doubts("STRING", ["Ann Leeds", "Bo Leeds"], rule)).toEqual([
    expect.stringContaining('"Leeds"'),
  ]);
  expect(doubts("STRING", ["Ann Leeds", "Bo"], rule)).toEqual([]);
});

test("a search doubts a rule as long as its data, until there are more rows", async () => {
  const doubtsOn = async (numbers) => {
    const rows = numbers.map((n) => ({ inputs: [n], outputs: [n * n + 1] }));
    const [inputs, outputs] = ["n", "y"].map((name) => [{ name, stack: "INTEGER" }]);
    return (await evolve({ inputs, outputs, rows }, { seed: 1, method: "build" })).doubts.join();
  };
  expect(await doubtsOn([1, 2])).toContain("about as long as the answers in the 2 rows");
  expect(await doubtsOn([1, 2, 3, 5, 8, 13, 21, 34, 55])).toBe("");
}, 60_000);

test("a step is doubted when one row needs it, but not two", () => {
  const rule = op("INTEGER.ABS", variable("INTEGER", "X"));
  expect(doubts("INTEGER", [4, -7, 2, 3], rule)).toEqual([
    expect.stringContaining("only for the row with x = -7"),
  ]);
  expect(doubts("INTEGER", [4, -7, 2, -3], rule)).toEqual([]);
});
