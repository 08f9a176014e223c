import { readLookup } from "@pushvm/table";
import { text } from "@pushvm/text";
import { expect, test } from "vitest";

const read = (source) => readLookup("t", source, { plugins: [text] });

test("a stray word among numbers is no value, and an empty column is no obstacle", () => {
  const table = read("sku,price,note\na,1.5,\nb,soon,\nc,3,\nd,4,\ne,5,\nf,6,");
  expect(table.column("price")).toEqual([1.5, null, 3, 4, 5, 6]);
  expect(table.warnings.map(({ message }) => message)).toEqual([
    'column "price" has no number in row 3',
  ]);
});

test("a column is given as the type that is asked for, or refused by name", () => {
  const table = read("Code,label\n1.50,a\n2,b");
  expect([table.column("code"), table.column("code", "STRING")]).toEqual([
    [1.5, 2],
    ["1.50", "2"],
  ]);
  expect(() => table.column("label", "FLOAT")).toThrow('in the table "t"');
});
