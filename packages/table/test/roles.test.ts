import { describe, expect, test } from "vitest";
import { read, refusal } from "./read.ts";

const namesOf = (...table: Parameters<typeof read>) => read(...table).columns.replace(/:\w+/g, "");

test("outputs are the columns named output…, else the last, unless options say otherwise", () => {
  expect(namesOf("OUTPUT1,a,Output2,b\n1,2,3,4")).toBe("a b → OUTPUT1 Output2");
  expect(namesOf("a,b,c\n1,2,3")).toBe("a b → c");
  expect(namesOf("a,b,output\n1,2,3", { outputs: ["A"] })).toBe("b output → a");
  expect(namesOf("a,b,c\n,2,3", { inputs: ["c"] })).toBe("c → b");
  expect(namesOf("x,X,y\n1,2,3", { outputs: ["X"] })).toBe("x y → X");
});

test.each([
  [{ outputs: ["z"] }, 'there is no column "z"; the columns are "a", "b"'],
  [{ types: { z: "float" } }, 'there is no column "z"'],
  [{ outputs: ["a", "b"] }, "no column is left to be an input"],
  [{ inputs: ["a"], outputs: ["A"] }, 'column "a" is asked for twice'],
])("refuses the options %j", (options, message) => {
  expect(refusal("a,b\n1,2", options).message).toContain(message);
});

test("contradictory rows get a warning, and repeated ones none", () => {
  expect(read("a,b\n1,2\n1,2\n3,4").warnings).toEqual([]);
  expect(read("a,b\n1,2\n3,4\n1,5").warnings).toEqual([
    expect.stringContaining("rows 2 and 4 contradict each other"),
  ]);
});

describe("a table that is read like another", () => {
  const zip = { name: "zip", stack: "STRING" };
  const like = {
    inputs: [zip, { name: "size", stack: "FLOAT" }],
    outputs: [{ name: "n", stack: "INTEGER" }],
  };

  test("has its columns by name, in its order, with its types", () => {
    expect(read("N,note, Size ,ZIP\n3.0,,2,01067", { like })).toMatchObject({
      columns: "zip:STRING size:FLOAT → n:INTEGER",
      rows: [["01067", 2, 3]],
    });
  });

  test("is refused if it lacks a column or has another type", () => {
    expect(refusal("zip,n\na,1", { like }).message).toContain('there is no column "size"');
    expect(refusal("zip,size,n\na,1,2.5", { like }).message).toContain('"2.5" is no INTEGER');
  });

  test("may have a single column, whose empty lines are empty text", () => {
    const { rows } = read('Codes\nzip\na;b\n\n"c,d"\n\n', { like: { inputs: [zip], outputs: [] } });
    expect(rows).toEqual([["a;b"], [""], ["c,d"]]);
  });
});
