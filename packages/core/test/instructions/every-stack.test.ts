import { describe } from "vitest";
import { itDeclines, itLeaves } from "../../../../test/support/results.ts";

describe("rearranging", () => {
  itLeaves([
    ["A B NAME.DUP", { NAME: ["B", "B", "A"] }],
    ["A B NAME.POP", { NAME: ["A"] }],
    ["A B NAME.SWAP", { NAME: ["A", "B"] }],
    ["A B C NAME.ROT", { NAME: ["A", "C", "B"] }],
    ["A B 1 NAME.FLUSH", { INTEGER: [1] }],
    ["EXEC.ROT 1 2 3", { INTEGER: [2, 1, 3] }],
    ["1 EXEC.FLUSH 2 3", { INTEGER: [1] }],
  ]);
});

describe("depths are clamped, and counted without the index", () => {
  itLeaves([
    ["10 20 30 1 INTEGER.YANK", { INTEGER: [20, 30, 10] }],
    ["10 20 30 99 INTEGER.YANK", { INTEGER: [10, 30, 20] }],
    ["10 20 30 -1 INTEGER.YANK", { INTEGER: [30, 20, 10] }],
    ["10 20 30 99 INTEGER.YANKDUP", { INTEGER: [10, 30, 20, 10] }],
    ["10 20 30 1 INTEGER.SHOVE", { INTEGER: [20, 30, 10] }],
    ["10 20 30 99 INTEGER.SHOVE", { INTEGER: [20, 10, 30] }],
    ["7 7 INTEGER.STACKDEPTH", { INTEGER: [2, 7, 7] }],
    ["EXEC.STACKDEPTH NOOP ( NOOP NOOP )", { INTEGER: [2] }],
  ]);
  itDeclines(["0 INTEGER.YANK", "0 FLOAT.YANKDUP", "0 NAME.SHOVE", "0 EXEC.YANK"]);
});

describe("ids", () => {
  itLeaves([
    ["BOOLEAN.ID CODE.ID EXEC.ID FLOAT.ID INTEGER.ID NAME.ID", { INTEGER: [11, 9, 5, 4, 3, 1] }],
  ]);
});

describe("names", () => {
  itLeaves([
    ["7 X INTEGER.DEFINE x X", { INTEGER: [7, 7] }],
    ["7 X INTEGER.DEFINE 1.5 NAME.QUOTE X FLOAT.DEFINE X", { FLOAT: [1.5] }],
    ["7 X INTEGER.DEFINE NAME.QUOTE 1 X X", { INTEGER: [7, 1], NAME: ["X"] }],
    ["7 X INTEGER.DEFINE NAME.QUOTE Y X", { INTEGER: [7], NAME: ["Y"] }],
    ["TWICE EXEC.DEFINE ( 2 INTEGER.* ) 3 TWICE TWICE", { INTEGER: [12] }],
    ["CODE.QUOTE ( 1 Y ) X CODE.DEFINE NAME.QUOTE X CODE.DEFINITION", { CODE: ["( 1 Y )"] }],
    ["7 __proto__ INTEGER.DEFINE __proto__ constructor", { INTEGER: [7], NAME: ["CONSTRUCTOR"] }],
  ]);
  itDeclines(["X CODE.DEFINITION"]);
});
