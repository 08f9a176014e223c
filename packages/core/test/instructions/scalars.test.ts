import { describe } from "vitest";
import { INT_MAX, INT_MIN } from "../../../../test/support/programs.ts";
import { itDeclines, itLeaves } from "../../../../test/support/results.ts";

describe("integers", () => {
  itLeaves([
    ["7 2 INTEGER.-", { INTEGER: [5] }],
    ["-7 2 INTEGER./", { INTEGER: [-3] }],
    ["-1 2 INTEGER./", { INTEGER: [0] }],
    ["-7 2 INTEGER.% 7 -2 INTEGER.% -6 2 INTEGER.%", { INTEGER: [0, -1, 1] }],
    ["7 2 INTEGER.MIN 7 2 INTEGER.MAX", { INTEGER: [7, 2] }],
    ["1 2 INTEGER.<= 2 2 INTEGER.<= 3 2 INTEGER.<=", { BOOLEAN: [false, true, true] }],
    ["1 2 INTEGER.>= 2 2 INTEGER.>= 3 2 INTEGER.>=", { BOOLEAN: [true, true, false] }],
    ["7 INTEGER.NEGATE 0 INTEGER.NEGATE", { INTEGER: [0, -7] }],
    ["7 INTEGER.INC 7 INTEGER.DEC", { INTEGER: [6, 8] }],
    ["1 2 INTEGER.DDUP", { INTEGER: [2, 1, 2, 1] }],
    ["-8 2 INTEGER.ISMULTIPLE 2 8 INTEGER.ISMULTIPLE", { BOOLEAN: [false, true] }],
    ["0 0 INTEGER.ISMULTIPLE 8 0 INTEGER.ISMULTIPLE", { BOOLEAN: [false, true] }],
  ]);
  itDeclines(["7 0 INTEGER./", "7 0 INTEGER.%"]);
});

describe("integers wrap at 32 bits", () => {
  itLeaves([
    ["2147483647 1 INTEGER.+", { INTEGER: [INT_MIN] }],
    ["2147483647 INTEGER.INC", { INTEGER: [INT_MIN] }],
    ["-2147483648 INTEGER.DEC", { INTEGER: [INT_MAX] }],
    ["2147483647 2147483647 INTEGER.*", { INTEGER: [1] }],
    ["-2147483648 -1 INTEGER./", { INTEGER: [INT_MIN] }],
    ["-2147483648 -1 INTEGER.%", { INTEGER: [0] }],
    ["-2147483648 INTEGER.ABS", { INTEGER: [INT_MIN] }],
    ["-2147483648 INTEGER.NEGATE", { INTEGER: [INT_MIN] }],
  ]);
});

describe("floats", () => {
  itLeaves([
    ["0.1 0.2 FLOAT.+", { FLOAT: [0.30000000000000004] }],
    ["-7.5 2.0 FLOAT.% 7.5 -2.0 FLOAT.%", { FLOAT: [-0.5, 0.5] }],
    ["1.0 2.0 FLOAT.<= 2.0 2.0 FLOAT.<= 3.0 2.0 FLOAT.<=", { BOOLEAN: [false, true, true] }],
    ["1.0 2.0 FLOAT.>= 2.0 2.0 FLOAT.>= 3.0 2.0 FLOAT.>=", { BOOLEAN: [true, true, false] }],
    ["-1.5 FLOAT.ABS 2.5 FLOAT.ABS", { FLOAT: [2.5, 1.5] }],
    ["1.5 FLOAT.NEGATE 0.0 FLOAT.NEGATE", { FLOAT: [0, -1.5] }],
    ["1.5 FLOAT.INC 1.5 FLOAT.DEC", { FLOAT: [0.5, 2.5] }],
    ["1.5 FLOAT.FLOOR -1.5 FLOAT.FLOOR 1e300 FLOAT.FLOOR", { FLOAT: [1e300, -2, 1] }],
    ["2.5 FLOAT.ROUND -2.5 FLOAT.ROUND -0.4 FLOAT.ROUND", { FLOAT: [0, -3, 3] }],
    ["0.49999999999999994 FLOAT.ROUND", { FLOAT: [0] }],
    ["2.0 3.0 FLOAT.POW -2.0 -1.0 FLOAT.POW 0.0 0.0 FLOAT.POW", { FLOAT: [1, -0.5, 8] }],
    ["6.25 FLOAT.SQRT -0.0 FLOAT.SQRT", { FLOAT: [0, 2.5] }],
    ["1.0 FLOAT.LOG 2.0 FLOAT.LOG", { FLOAT: [Math.LN2, 0] }],
    ["1.0 FLOAT.ASIN -1.0 FLOAT.ACOS", { FLOAT: [Math.PI, Math.PI / 2] }],
    ["1.0 FLOAT.ATAN 0.0 -1.0 FLOAT.ATAN2", { FLOAT: [Math.PI, Math.PI / 4] }],
    ["0.0 FLOAT.SINH 0.0 FLOAT.COSH -99.0 FLOAT.TANH", { FLOAT: [-1, 1, 0] }],
    ["-0.0 0.0 FLOAT.=", { BOOLEAN: [true] }],
  ]);
});

describe("floats stay finite", () => {
  itDeclines([
    "1.0 0.0 FLOAT./",
    "0.0 0.0 FLOAT./",
    "1.0 -0.0 FLOAT.%",
    "1e308 1e308 FLOAT.+",
    "-1e308 1e308 FLOAT.-",
    "1e200 1e200 FLOAT.*",
    "1.0 5e-324 FLOAT./",
    "710.0 FLOAT.EXP",
    "-8.0 0.5 FLOAT.POW",
    "0.0 -1.0 FLOAT.POW",
    "-1.0 FLOAT.SQRT",
    "1.5 FLOAT.ASIN",
    "-1.5 FLOAT.ACOS",
    "720.0 FLOAT.SINH",
    "720.0 FLOAT.COSH",
    "0.0 FLOAT.LOG",
    "-1.0 FLOAT.LOG",
  ]);
});

describe("booleans", () => {
  itLeaves([
    ["TRUE FALSE BOOLEAN.AND TRUE FALSE BOOLEAN.OR", { BOOLEAN: [true, false] }],
    ["TRUE FALSE BOOLEAN.XOR FALSE TRUE BOOLEAN.XOR", { BOOLEAN: [true, true] }],
    ["TRUE TRUE BOOLEAN.XOR FALSE FALSE BOOLEAN.XOR", { BOOLEAN: [false, false] }],
  ]);
});

describe("conversions", () => {
  itLeaves([
    ["-2.7 INTEGER.FROMFLOAT -0.5 INTEGER.FROMFLOAT", { INTEGER: [0, -2] }],
    ["1e10 INTEGER.FROMFLOAT -1e10 INTEGER.FROMFLOAT", { INTEGER: [INT_MIN, INT_MAX] }],
    ["0 BOOLEAN.FROMINTEGER -3 BOOLEAN.FROMINTEGER", { BOOLEAN: [true, false] }],
    ["-0.0 BOOLEAN.FROMFLOAT 5e-324 BOOLEAN.FROMFLOAT", { BOOLEAN: [true, false] }],
    ["TRUE INTEGER.FROMBOOLEAN FALSE FLOAT.FROMBOOLEAN", { INTEGER: [1], FLOAT: [0] }],
  ]);
});
