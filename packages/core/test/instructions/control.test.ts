import { createMachine } from "@pushvm/core";
import { describe, expect, it } from "vitest";
import { INT_MAX, INT_MIN } from "../../../../test/support/programs.ts";
import { itDeclines, itLeaves } from "../../../../test/support/results.ts";

describe("branches and combinators", () => {
  itLeaves([
    ["TRUE EXEC.IF 1 2 FALSE EXEC.IF 3 4", { INTEGER: [4, 1] }],
    ["TRUE EXEC.IF 1", { BOOLEAN: [true], INTEGER: [1] }],
    ["TRUE EXEC.WHEN 1 FALSE EXEC.WHEN 2 3", { INTEGER: [3, 1] }],
    ["EXEC.WHEN 1", { INTEGER: [1] }],
    ["EXEC.K 1 2 3", { INTEGER: [3, 1] }],
    ["EXEC.S 1 2 3", { INTEGER: [3, 2, 3, 1] }],
    ["CODE.QUOTE 1 CODE.QUOTE 2 FALSE CODE.IF", { INTEGER: [2] }],
    ["CODE.QUOTE CODE.STACKDEPTH CODE.DO", { INTEGER: [1] }],
    ["CODE.QUOTE CODE.STACKDEPTH CODE.DO*", { INTEGER: [0] }],
  ]);
  itDeclines(["FALSE EXEC.WHEN", "TRUE EXEC.WHILE", "EXEC.DO*WHILE"]);
});

describe("counting loops", () => {
  itLeaves([
    ["1 3 EXEC.DO*RANGE NOOP", { INTEGER: [3, 2, 1] }],
    ["3 1 CODE.QUOTE NOOP CODE.DO*RANGE", { INTEGER: [1, 2, 3] }],
    ["2147483646 2147483647 EXEC.DO*RANGE NOOP", { INTEGER: [INT_MAX, INT_MAX - 1] }],
    ["-2147483647 -2147483648 EXEC.DO*RANGE NOOP", { INTEGER: [INT_MIN, INT_MIN + 1] }],
    ["3 EXEC.DO*COUNT NOOP", { INTEGER: [2, 1, 0] }],
    ["2 EXEC.DO*TIMES ( 2 EXEC.DO*COUNT NOOP )", { INTEGER: [1, 0, 1, 0] }],
    ["0 EXEC.DO*TIMES A", { INTEGER: [0], NAME: ["A"] }],
  ]);
  itDeclines(["0 CODE.QUOTE A CODE.DO*COUNT", "-1 CODE.QUOTE A CODE.DO*TIMES"]);
});

describe("conditional loops", () => {
  itLeaves([
    ["FALSE TRUE TRUE EXEC.WHILE A", { NAME: ["A", "A"] }],
    ["FALSE EXEC.WHILE A B", { NAME: ["B"] }],
    ["FALSE EXEC.DO*WHILE A", { NAME: ["A"] }],
    ["1 EXEC.DO*WHILE ( 2 INTEGER.* INTEGER.DUP 100 INTEGER.< )", { INTEGER: [128] }],
    // With no BOOLEAN the test is a NOOP, and the body that follows it runs as ordinary code.
    ["TRUE EXEC.WHILE A", { NAME: ["A", "A"] }],
  ]);
});

describe("a body sees the next pass as one item on EXEC", () => {
  itLeaves([
    ["EXEC.Y CODE.QUOTE", { CODE: ["( EXEC.Y CODE.QUOTE )"] }],
    ["1 5 EXEC.DO*RANGE CODE.QUOTE", { INTEGER: [1], CODE: ["( 2 5 EXEC.DO*RANGE CODE.QUOTE )"] }],
    ["3 EXEC.DO*TIMES CODE.QUOTE", { CODE: ["( 1 2 EXEC.DO*RANGE ( INTEGER.POP CODE.QUOTE ) )"] }],
    [
      "3 CODE.QUOTE CODE.QUOTE CODE.DO*COUNT",
      { INTEGER: [0], CODE: ["( 1 2 CODE.QUOTE CODE.QUOTE CODE.DO*RANGE )"] },
    ],
    ["9 EXEC.DO*COUNT ( INTEGER.DUP 2 INTEGER.= EXEC.WHEN EXEC.POP )", { INTEGER: [2, 1, 0] }],
    [
      "3 EXEC.DO*COUNT ( INTEGER.DUP 0 INTEGER.= EXEC.WHEN EXEC.DUP )",
      { INTEGER: [2, 1, 2, 1, 0] },
    ],
  ]);
});

describe("steps", () => {
  it.each([
    ["7", 1],
    ["( )", 1],
    ["( 1 ( 2 ) )", 4],
    ["7 X INTEGER.DEFINE X", 6],
    ["1 1000 EXEC.DO*RANGE NOOP", 5 * 1000],
    ["1000 EXEC.DO*COUNT NOOP", 3 + 5 * 1000],
    ["1000 EXEC.DO*TIMES NOOP", 3 + 7 * 1000],
    ["1 1000 CODE.QUOTE NOOP CODE.DO*RANGE", 6 * 1000],
  ])("%s takes %i", (program, steps) => {
    expect(createMachine().run(program)).toEqual({ status: "done", steps });
  });
});
