import { compile, formulaOf, literal, variable } from "@pushvm/expression";
import { expect, it } from "vitest";
import complex from "../../../examples/complex.js";
import { language, op, plugins, smallModel } from "./support.ts";

const COLUMNS = "a:INTEGER b:INTEGER x:FLOAT y:FLOAT s:STRING v:INTVECTOR";
const formula = (stack, program, more) =>
  formulaOf(smallModel(program, COLUMNS, `out:${stack}`, more), { plugins })?.replace("out = ", "");

it.each([
  ["FLOAT", "A FLOAT.FROMINTEGER X FLOAT./ X FLOAT./", "a / x^2"],
  [
    "FLOAT",
    "X Y FLOAT.* 6.674e-11 FLOAT.* Y X FLOAT.- -2.0 FLOAT.POW FLOAT.*",
    "6.674e-11 * x * y / (y - x)^2",
  ],
  ["FLOAT", "X Y -2.0 FLOAT.* FLOAT.+ 1.0 FLOAT.* -3.0 FLOAT.+", "x - 2 * y - 3"],
  ["FLOAT", "X Y X FLOAT.+ FLOAT.-", "x - (y + x)"],
  ["FLOAT", "X Y X FLOAT./ FLOAT./", "x / (y / x)"],
  ["FLOAT", "X FLOAT.NEGATE Y FLOAT.POW", "(-x)^y"],
  ["FLOAT", "2.0 3.141592653589793 FLOAT.* X FLOAT.*", "2 * pi * x"],
  ["INTEGER", "A B 2 INTEGER./ INTEGER.*", "a * (b div 2)"],
  ["INTEGER", "A 2 3 INTEGER.* INTEGER.+ INTEGER.INC", "a + 7"],
  ["INTEGER", "INTEGER.+ 7 B A INTEGER.SWAP FLOAT.* X FLOAT.SQRT INTEGER.-", "a - b"],
  ["BOOLEAN", "A B INTEGER.< BOOLEAN.NOT A 0 INTEGER.= BOOLEAN.OR", "a >= b or a == 0"],
  [
    "BOOLEAN",
    "9 A INTEGER.> A 3 INTEGER.ISMULTIPLE BOOLEAN.NOT BOOLEAN.AND",
    "a < 9 and a mod 3 != 0",
  ],
  ["INTEGER", "X Y FLOAT.* FLOAT.ROUND INTEGER.FROMFLOAT", "round(x * y)"],
  ["STRING", "S '.' STRING.AFTERCHAR STRING.UPPERCASE", 'upper(after(s, "."))'],
  ["INTEGER", "A B INTEGER.< EXEC.IF A 0", "if a < b then a else 0"],
  [
    "INTVECTOR",
    "V INTVECTOR.FILTER ( 0 INTEGER.> ) INTVECTOR.MAP INTEGER.ABS",
    "map(filter(v, z => z > 0), z => abs(z))",
  ],
  ["INTEGER", "1 V INTVECTOR.LOOP INTEGER.*", "fold(v, 1, (total, z) => total * z)"],
  ["INTEGER", "V INTVECTOR.FOLD INTEGER.*", "fold(rest(v), first(v), (total, z) => total * z)"],
  [
    "INTEGER",
    "V INTVECTOR.LOOP INTEGER.MAX",
    "fold(rest(v), first(v), (total, z) => max(total, z))",
  ],
  ["INTEGER", "A 2 EXEC.DO*TIMES ( B INTEGER.* )", "a * b^2"],
  [
    "FLOAT",
    "X Y FLOAT.* FLOAT.SIN FLOAT.INC FLOAT.DUP FLOAT.EXP FLOAT./",
    "t / exp(t)\n  where t = sin(x * y) + 1",
  ],
])("prints the %s of %s", (stack, program, wanted) => {
  expect(formula(stack, program)).toBe(wanted);
});

it("prints a chain of tests on one value as a list of cases", () => {
  const program = `S "a" STRING.= EXEC.IF 1 ( S "b" STRING.= EXEC.IF 2 ( S "c" STRING.= EXEC.IF 1 9 ) )`;
  expect(formula("INTEGER", program)).toBe(
    'case s\n  when "a", "c" then 1\n  when "b" then 2\n  else 9',
  );
});

it("lifts a compiled loop to one loop", () => {
  const [n, count] = ["n", "count"].map((name) => variable("INTEGER", name));
  const ten = literal("INTEGER", 10);
  const variables = [
    { name: "n", initial: variable("INTEGER", "A"), next: op("INTEGER./", n, ten) },
    { name: "count", initial: literal("INTEGER", 1), next: op("INTEGER.INC", count) },
  ];
  const [test, result] = [op("INTEGER.>=", n, ten), op("INTEGER.*", n, count)];
  const program = compile({ kind: "while", stack: "INTEGER", variables, test, result }, language);
  expect(formula("INTEGER", program)).toBe(
    "start c = a, i = 1\n  while c >= 10\n  next c = c div 10, i = i + 1\n  result c * i",
  );
});

it("says what the program relies on", () => {
  const relies = ["INTEGER./"];
  expect(formula("INTEGER", "A B INTEGER./", { relies })).toBe("if b == 0 then b else a div b");
});

it("keeps an unused division only if its declining would change the result", () => {
  expect(formula("INTEGER", "A A B INTEGER./ INTEGER.POP")).toBe("a");
  expect(formula("INTEGER", "7 A B INTEGER./ INTEGER.POP")).toBe("7\n  where a div b has a value");
});

it.each([
  "INTEGER.RAND",
  "A V INTVECTOR.LOOP INTEGER.DUP INTEGER.STACKDEPTH",
  "CODE.QUOTE 1 CODE.APPEND CODE.DO",
  "1 EXEC.Y INTEGER.INC",
  "X",
])("has no formula for %s", (program) => {
  expect(formula("INTEGER", program)).toBeUndefined();
});

it("stays short for a program that doubles its work at each step", () => {
  const program = `X ${"FLOAT.DUP FLOAT.SIN FLOAT.+ ".repeat(40)}`;
  expect(formula("FLOAT", program).length).toBeLessThan(2000);
});

it("keeps a heading on its line", () => {
  const model = smallModel("A", "a:INTEGER", "b:INTEGER");
  model.inputs[0].name = "unit\nprice (`$`)";
  expect(formulaOf(model)).toBe("b = `unit\\nprice (\\`$\\`)`");
});

it("prints the instructions of a plugin that declares no notation", () => {
  const model = smallModel("Z 1+2i COMPLEX.* COMPLEX.ABS", "z:COMPLEX", "r:FLOAT");
  expect(formulaOf(model, { plugins: [complex] })).toBe("r = abs(z * (1+2i))");
});
