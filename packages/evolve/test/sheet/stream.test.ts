import { streamModel, withTraining } from "@pushvm/evolve";
import { readTable } from "@pushvm/table";
import { text } from "@pushvm/text";
import { vectors } from "@pushvm/vector";
import { describe, expect, test } from "vitest";

const plugins = [vectors, text];

/** A model of the program as release 1.0.0 would have saved it, and as it is saved now. */
function modelsOf(program: string, training: string) {
  const table = readTable(training, { plugins });
  const inputs = table.dataset.inputs.map((field) => ({
    ...field,
    binding: field.name.toUpperCase(),
  }));
  const old = { program, inputs, outputs: table.dataset.outputs, limits: {} };
  return { old, model: withTraining(old, table, { plugins }) };
}

function run(model, data: string) {
  const stream = streamModel(model, { plugins, write: "json" });
  const values = JSON.parse(stream.end(data)).map((row) => row.y);
  return { values, warnings: stream.warnings.map(({ message }) => message) };
}

// Measuring its own code keeps a program from being read as an expression.
const OPAQUE =
  "A INTEGER.DUP CODE.FROMINTEGER CODE.RAND CODE.POP INTEGER.DUP INTEGER.YANK INTEGER.FLUSH";

describe.each([
  ["a formula", ""],
  ["a program that has no formula", OPAQUE],
])("in %s,", (_, start) => {
  test("an instruction that declines empties the cell, and one warning names the rows", () => {
    const { model, old } = modelsOf(`( ${start} A B INTEGER./ )`, "a,b,y\n6,2,3\n9,3,3");
    const data = "a,b\n8,0\n8,2\n1,0";
    expect(run(model, data)).toEqual({
      values: [null, 4, null],
      warnings: [
        "left 2 rows empty, where INTEGER./ has no result (division by zero): rows 2 and 4",
      ],
    });
    expect(run(old, data)).toEqual({
      values: [0, 4, 0],
      warnings: [expect.stringMatching(/likely wrong in 2 rows: rows 2 and 4/)],
    });
  });

  test("but not if it declined in training too", () => {
    const { model } = modelsOf(`( ${start} A B INTEGER./ )`, "a,b,y\n6,2,3\n9,0,0");
    expect(run(model, "a,b\n8,0")).toEqual({ values: [0], warnings: [] });
  });

  test("an integer does not wrap", () => {
    const { model, old } = modelsOf(`( ${start} A B INTEGER.* )`, "a,b,y\n6,2,12\n9,3,27");
    const data = "a,b\n60000,40000\n2000000000,2000000001";
    expect(run(model, data).values).toEqual([start ? null : 2_400_000_000, null]);
    expect(run(model, data).warnings.at(-1)).toMatch(/INTEGER\.\* overflows.* 3$/);
    expect(run(old, data)).toMatchObject({
      values: [-1_894_967_296, expect.any(Number)],
      warnings: [expect.stringContaining("rows 2 and 3")],
    });
  });
});

test("a plugin's integers do not wrap either", () => {
  const { model } = modelsOf("( V INTVECTOR.SUM )", "v,y\n[1 2],3");
  expect(run(model, "v\n[2000000000 2000000000]\n[4 5]").values).toEqual([4e9, 9]);
});

test("a missing input empties the cell, unless the program does not read it", () => {
  const { model } = modelsOf("( A NAME STRING.LENGTH INTEGER.+ )", "a,b,name,y\n1,1,x,2\n2,1,yz,4");
  expect(run(model, "a,b,name\nNA,1,x\n1,oops,x\n1,1,")).toEqual({
    values: [null, 2, null],
    warnings: [
      'left 1 row empty, where "a" is missing: row 2',
      'left 1 row empty, where "name" is missing: row 4',
    ],
  });
  expect(run(model, "name,a\nx,1").values).toEqual([2]);
});

test("a fraction is taken where the rule means the same for it", () => {
  const training = "a,y\n4,0";
  expect(
    run(modelsOf("( A 4 INTEGER.- 0 INTEGER.MAX )", training).model, "a\n70.5").values,
  ).toEqual([66.5]);
  expect(run(modelsOf("( A 2 INTEGER.% )", training).model, "a\n70.5\n71.0")).toEqual({
    values: [null, 1],
    warnings: [expect.stringMatching(/no 32-bit integer.*row 2/)],
  });
});

describe("a label that training never saw", () => {
  const rows = (repeats) => `tier,y\n${"basic,5\nplus,4\n".repeat(repeats)}`;

  test.each([
    ['( TIER "basic" STRING.= EXEC.IF 5 4 )', 1],
    ['( TIER "basic" STRING.CONTAINS EXEC.IF 5 4 )', 1],
    ['( TIER "b" STRING.STARTSWITH EXEC.IF 5 4 )', 2],
    ["( TIER STRING.LENGTH )", 3],
  ])("gets nothing from %s", (program, repeats) => {
    const { values, warnings } = run(
      modelsOf(program, rows(repeats)).model,
      "tier\nsuper\n Plus\nbasic",
    );
    expect(values).toEqual([null, 4, 5]);
    expect(warnings).toEqual([
      expect.stringContaining('never seen in training ("super"): row 2'),
      '" Plus" in "tier" is read as "plus", in 1 row: row 3',
    ]);
  });

  test("is just new text to a rule about text", () => {
    expect(run(modelsOf("( TIER STRING.LENGTH )", rows(1)).model, "tier\nsuper").values).toEqual([
      5,
    ]);
    const { model } = modelsOf(
      "( TIER STRING.DUP STRING.CONCAT )",
      `tier,y\n${"a,aa\nb,bb\n".repeat(5)}`,
    );
    expect(run(model, "tier\nc").values).toEqual(["cc"]);
  });
});

test("plain numbers where training had percentages get a warning", () => {
  const { model } = modelsOf("( A )", "a,y\n10%,0.1");
  expect(run(model, "a\n10").warnings).toEqual([
    'column "a" is plain numbers here, but was in % in training',
  ]);
  expect(run(model, "a\n0.2").warnings).toEqual([]);
});
