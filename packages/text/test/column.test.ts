import { STRING } from "@pushvm/text";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { string } from "./helpers.ts";

const { column } = STRING;

function levenshtein(a, b) {
  let row = Array.from({ length: b.length + 1 }, (_, k) => k);
  for (const [i, x] of a.entries()) {
    const next = [i + 1];
    for (const [k, y] of b.entries()) {
      next.push(Math.min(next[k] + 1, row[k + 1] + 1, row[k] + (x === y ? 0 : 1)));
    }
    row = next;
  }
  return row.at(-1);
}

test("a cell is read as it stands", () => {
  for (const cell of ["", " a ", '"q"', "\\n", "12"]) {
    expect(column.write(column.read(cell))).toBe(cell);
  }
  expect(column.read("\ud800")).toBeUndefined();
});

test("the error is the edit distance in characters", () => {
  expect(column.error("a😀", "a")).toBe(1);
  fc.assert(
    fc.property(string, string, (a, b) => {
      expect(column.error(a, b)).toBe(levenshtein([...a], [...b]));
    }),
    { numRuns: 500 },
  );
});

describe("constants", () => {
  const shown = (constants) =>
    constants.map(({ stack, value }) => (stack === "CHAR" ? `'${value}'` : value));
  const ofInput = (values) => shown(column.constants(values, "input"));
  const ofOutput = (inputs, answer) =>
    shown(column.constants(inputs.map(answer), "output", [inputs]));
  const numbers = Array.from({ length: 100 }, (_, k) => k + 1);
  const names = ["Ada Byron", "Tom Finch", "Lu Wei", "Kip Grosz", "Max Quist", "Eve Jhund"];
  const noise = fc.sample(fc.string({ minLength: 4, maxLength: 20, size: "max" }), 200);

  test("labels, the commonest first", () => {
    const label = (n) => (n > 40 ? "large" : n > 10 ? "" : "small");
    expect(ofOutput(numbers, label)).toEqual(["large", "", "small"]);
    expect(ofOutput(numbers, (n) => (n % 3 ? String(n) : "third"))).toEqual(["third"]);
  });

  test("what outputs add", () => {
    expect(ofOutput(names, (name) => `Dear ${name}!`)).toEqual(["Dear ", "!"]);
    expect(ofOutput(names, (name) => name.replace(" ", " von "))).toEqual(["von", "' '"]);
    expect(ofOutput(names, (name) => name.split(" ").reverse().join(", "))).toEqual([", ", "','"]);
  });

  test("characters that outputs replace or repeat", () => {
    expect(ofOutput(noise, (s) => s.replaceAll(" ", "\n"))).toEqual(["'\n'", "' '"]);
    expect(ofOutput(noise, (s) => s.replace(/[a-z]/gi, "$&$&").replaceAll("?", "???"))).toEqual([
      "'?'",
    ]);
  });

  test("nothing for a change of case or order", () => {
    expect(ofOutput(names, (name) => name.toUpperCase())).toEqual([]);
    expect(ofOutput(names, (name) => [...name].reverse().join(""))).toEqual([]);
  });

  test("the separators and categories of inputs", () => {
    expect(ofInput(["a@b.org", "cd@e.net", "f-g@h.io"])).toEqual(["'@'", "'.'"]);
    expect(ofInput(["red", "blue", "red", "blue", "red"])).toEqual(["red", "blue"]);
    expect(ofInput(noise)).toEqual([]);
  });

  test("all are valid, for any table", () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(string, string)), (rows) => {
        const [inputs, outputs] = [0, 1].map((side) => rows.map((row) => row[side]));
        const constants = [
          ...column.constants(inputs, "input"),
          ...column.constants(outputs, "output", [inputs]),
        ];
        for (const { stack, value } of constants) {
          expect(value.isWellFormed() && (stack === "STRING" || [...value].length === 1)).toBe(
            true,
          );
        }
      }),
    );
  });
});
