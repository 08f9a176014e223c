import { vectors } from "@pushvm/vector";
import { describe } from "vitest";
import { INT_MAX, INT_MIN } from "../../../test/support/programs.ts";
import { itDeclines, itLeaves } from "../../../test/support/results.ts";

const options = { plugins: [vectors] };
const leaves = (cases) => itLeaves(cases, options);
const declines = (programs) => itDeclines(programs, options);

describe("elements", () => {
  leaves([
    ["INT[4,5] 9 INTVECTOR.GET -9 INTVECTOR.GET", { INTVECTOR: [[4, 5]], INTEGER: [4, 5] }],
    ["INT[4,5] 7 9 INTVECTOR.SET", { INTVECTOR: [[4, 7]] }],
    ["FLOAT[4,5] FLOATVECTOR.FIRST FLOATVECTOR.LAST", { FLOATVECTOR: [[4, 5]], FLOAT: [5, 4] }],
    ["BOOL[1,0] TRUE BOOLVECTOR.ROTATE", { BOOLVECTOR: [[false, true]] }],
    ["BOOLVECTOR.EMPTY BOOLVECTOR.ISEMPTY", { BOOLVECTOR: [[]], BOOLEAN: [true] }],
    ["INT[0] INTVECTOR.ISEMPTY", { INTVECTOR: [[0]], BOOLEAN: [false] }],
    [
      "-1 2 INTVECTOR.RANGE 2 2 INTVECTOR.RANGE 2 1 INTVECTOR.RANGE",
      { INTVECTOR: [[], [], [-1, 0, 1]] },
    ],
    ["0 FLOATVECTOR.ONES", { FLOATVECTOR: [[]] }],
    ["7 8 9 99 INTVECTOR.FROMINT -1 INTVECTOR.FROMINT", { INTVECTOR: [[], [7, 8, 9]] }],
  ]);
  declines([
    "INT[] 0 INTVECTOR.GET",
    "INT[] 7 0 INTVECTOR.SET",
    "INT[] 7 INTVECTOR.ROTATE",
    "BOOL[] BOOLVECTOR.FIRST",
    "FLOAT[] FLOATVECTOR.LAST",
    "-1 INTVECTOR.ZEROS",
    "-2147483648 2147483647 INTVECTOR.RANGE",
  ]);
});

describe("along and across vectors", () => {
  leaves([
    ["INT[8,8,8] INT[2,3] INTVECTOR.ZIP+", { INTVECTOR: [[10, 11]] }],
    ["INT[8] INT[2,3] INTVECTOR.ZIP-", { INTVECTOR: [[6]] }],
    ["INT[65536,3] INT[65536,3] INTVECTOR.ZIP*", { INTVECTOR: [[0, 9]] }],
    ["INT[7,-7] INT[2,2,0] INTVECTOR.ZIP/", { INTVECTOR: [[3, -3]] }],
    ["FLOAT[1,5] FLOAT[2,3] FLOATVECTOR.ZIPMIN", { FLOATVECTOR: [[1, 3]] }],
    ["FLOAT[1,5] FLOAT[2,3] FLOATVECTOR.ZIPMAX", { FLOATVECTOR: [[2, 5]] }],
    ["INT[3,1,4] INTVECTOR.SCAN+", { INTVECTOR: [[3, 4, 8]] }],
    ["INT[3,2,4] INTVECTOR.SCAN*", { INTVECTOR: [[3, 6, 24]] }],
    ["INT[3,1,4] INTVECTOR.SCANMIN INT[] INTVECTOR.SCANMAX", { INTVECTOR: [[], [3, 1, 1]] }],
    ["INT[3,2,4] INTVECTOR.PRODUCT", { INTVECTOR: [[3, 2, 4]], INTEGER: [24] }],
    ["INT[3,2,4] 2 INTVECTOR.TAKELAST INT[1] -1 INTVECTOR.TAKELAST", { INTVECTOR: [[], [2, 4]] }],
    ["INT[3,2,4] 2 INTVECTOR.DROPLAST INT[1] -1 INTVECTOR.DROPLAST", { INTVECTOR: [[1], [3]] }],
  ]);
  declines([
    "INT[8,8] INT[2,0] INTVECTOR.ZIP/",
    "FLOAT[1e308,1e308] FLOATVECTOR.SCAN+",
    "FLOAT[1e308,1e308] FLOATVECTOR.PRODUCT",
  ]);
});

describe("arithmetic and logic", () => {
  leaves([
    ["INT[1,2,3] INT[10] 1 INTVECTOR.+", { INTVECTOR: [[1, 12, 3]] }],
    ["INT[8,8,8] INT[2,3] INTVECTOR.ADD", { INTVECTOR: [[10, 11, 8]] }],
    ["INT[8] INT[2,3] INTVECTOR.SUBTRACT", { INTVECTOR: [[6]] }],
    ["INT[8,8] INT[2,3] INTVECTOR.MULTIPLY", { INTVECTOR: [[16, 24]] }],
    ["INT[8,-8] INT[2,3,0] INTVECTOR.DIVIDE", { INTVECTOR: [[4, -2]] }],
    ["FLOAT[8,8] FLOAT[0.5] FLOATVECTOR.ADD", { FLOATVECTOR: [[8.5, 8]] }],
    ["FLOAT[8,8] FLOAT[0.5] FLOATVECTOR.SUBTRACT", { FLOATVECTOR: [[7.5, 8]] }],
    ["FLOAT[8,8] FLOAT[0.5] FLOATVECTOR.MULTIPLY", { FLOATVECTOR: [[4, 8]] }],
    ["FLOAT[8,8] FLOAT[0.5] FLOATVECTOR.DIVIDE", { FLOATVECTOR: [[16, 8]] }],
    ["INT[-2147483648] -1 INTVECTOR./SCALAR", { INTVECTOR: [[INT_MIN]] }],
    ["BOOL[1,1,1] BOOL[1,0] BOOLVECTOR.BOTH", { BOOLVECTOR: [[true, false, true]] }],
    ["BOOL[0,0] BOOL[1,0,1] BOOLVECTOR.EITHER", { BOOLVECTOR: [[true, false]] }],
    ["BOOL[1,0] BOOLVECTOR.INVERT", { BOOLVECTOR: [[false, true]] }],
    ["0.0 0.25 3.0 2 FLOATVECTOR.SINE", { FLOATVECTOR: [[0, 3]] }],
  ]);
  declines([
    "INT[8,8] INT[2,0] INTVECTOR.DIVIDE",
    "INT[8] 0 INTVECTOR./SCALAR",
    "FLOAT[0] -0.0 FLOATVECTOR./SCALAR",
    "FLOAT[1e308,1e308] FLOATVECTOR.SUM",
    "INT[] INTVECTOR.MIN",
    "FLOAT[] FLOATVECTOR.MAX",
    "0.0 1e308 1.0 2 FLOATVECTOR.SINE",
  ]);
});

describe("reshaping", () => {
  leaves([
    ["INT[10,9,-1] INTVECTOR.SORT*ASC", { INTVECTOR: [[-1, 9, 10]] }],
    ["BOOL[0,1,0] BOOLVECTOR.SORT*DESC", { BOOLVECTOR: [[true, false, false]] }],
    ["INT[1,2,3] INTVECTOR.REVERSE", { INTVECTOR: [[3, 2, 1]] }],
    ["INT[1,2,3] INTVECTOR.REST INT[] INTVECTOR.REST", { INTVECTOR: [[], [2, 3]] }],
    ["INT[1,2,3] INTVECTOR.BUTLAST INT[] INTVECTOR.BUTLAST", { INTVECTOR: [[], [1, 2]] }],
    ["FLOAT[1,2,3] 9 FLOATVECTOR.TAKE 2 FLOATVECTOR.TAKE", { FLOATVECTOR: [[1, 2]] }],
    ["INT[1,2,3] -1 INTVECTOR.TAKE", { INTVECTOR: [[]] }],
    ["INT[1,2,3] -1 INTVECTOR.DROP 2 INTVECTOR.DROP", { INTVECTOR: [[3]] }],
    ["INT[1,2,3,4] 1 3 INTVECTOR.SLICE", { INTVECTOR: [[2, 3]] }],
    ["INT[1,2,3] 2 1 INTVECTOR.SLICE", { INTVECTOR: [[]] }],
    ["INT[1,2] -2147483648 2147483647 INTVECTOR.SLICE", { INTVECTOR: [[1, 2]] }],
    ["INT[1,2] INTVECTOR.DUP INTVECTOR.CONCAT", { INTVECTOR: [[1, 2, 1, 2]] }],
  ]);
});

describe("searching", () => {
  leaves([
    ["FLOAT[1,2.5] 2.5 FLOATVECTOR.CONTAINS", { BOOLEAN: [true] }],
    ["INT[5,7,7] 7 INTVECTOR.INDEXOF", { INTEGER: [1] }],
    ["BOOL[1,0,1] TRUE BOOLVECTOR.REMOVE", { BOOLVECTOR: [[false]] }],
    ["FLOAT[-0,1,0] 0.0 FLOATVECTOR.REMOVE", { FLOATVECTOR: [[1]] }],
    ["INT[7,5,7] 7 1 INTVECTOR.REPLACE", { INTVECTOR: [[1, 5, 1]] }],
    ["BOOL[1,0] TRUE FALSE BOOLVECTOR.REPLACE", { BOOLVECTOR: [[false, false]] }],
    [
      "1 INTVECTOR.SET*INSERT 2 INTVECTOR.SET*INSERT 1 INTVECTOR.SET*INSERT",
      { INTVECTOR: [[1, 2]] },
    ],
    ["INT[1] INT[1,0] INTVECTOR.EQUAL", { BOOLEAN: [false] }],
    ["CODE.QUOTE INT[] CODE.QUOTE FLOAT[] CODE.=", { BOOLEAN: [false] }],
  ]);
});

describe("conversions", () => {
  leaves([
    ["BOOL[1,0,1] INTVECTOR.BOOLINDEX", { INTVECTOR: [[0, 2]] }],
    ["INT[0,256] BOOLVECTOR.FROMINTVECTOR", { BOOLVECTOR: [[false, true]] }],
    ["FLOAT[-0,0.5] BOOLVECTOR.FROMFLOATVECTOR", { BOOLVECTOR: [[false, true]] }],
    ["BOOL[1,0] INTVECTOR.FROMBOOLVECTOR", { INTVECTOR: [[1, 0]] }],
    ["FLOAT[-2.7,1e10,-1e10] INTVECTOR.FROMFLOATVECTOR", { INTVECTOR: [[-2, INT_MAX, INT_MIN]] }],
    ["BOOL[1,0] FLOATVECTOR.FROMBOOLVECTOR", { FLOATVECTOR: [[1, 0]] }],
    ["INT[2147483647] FLOATVECTOR.FROMINTVECTOR", { FLOATVECTOR: [[INT_MAX]] }],
  ]);
});

describe("loops", () => {
  leaves([
    ["BOOL[1,0] BOOLVECTOR.LOOP NOOP", { BOOLEAN: [false, true] }],
    ["INT[] INTVECTOR.LOOP 7", {}],
    [
      "INT[1,2] INTVECTOR.LOOP CODE.QUOTE",
      { INTEGER: [1], CODE: ["( INT[2] INTVECTOR.LOOP CODE.QUOTE )"] },
    ],
    [
      "INT[1] INTVECTOR.LOOP CODE.QUOTE",
      { INTEGER: [1], CODE: ["( INT[] INTVECTOR.LOOP CODE.QUOTE )"] },
    ],
    ["INT[1,2] INTVECTOR.MAP ( 10 INTEGER.* )", { INTVECTOR: [[10, 20]] }],
    ["BOOL[1,0] BOOLVECTOR.MAP BOOLEAN.NOT", { BOOLVECTOR: [[false, true]] }],
    ["FLOAT[] FLOATVECTOR.MAP 7", { FLOATVECTOR: [[]] }],
    ["INT[1,2] INTVECTOR.MAP ( INT[10,20] INTVECTOR.LOOP INTEGER.+ )", { INTVECTOR: [[31, 32]] }],
    ["FLOAT[3,1,4] FLOATVECTOR.FILTER ( 2.0 FLOAT.> )", { FLOATVECTOR: [[3, 4]] }],
    ["BOOL[1,0,0] BOOLVECTOR.FILTER BOOLEAN.NOT", { BOOLVECTOR: [[false, false]] }],
    ["INT[10,2,3] INTVECTOR.FOLD INTEGER.-", { INTEGER: [5] }],
    ["FLOAT[2] FLOATVECTOR.FOLD 7", { FLOAT: [2] }],
    ["INT[] INTVECTOR.FOLD 7", { INTVECTOR: [[]], INTEGER: [7] }],
  ]);
});
