import { streamModel } from "@pushvm/evolve";
import { readLookup } from "@pushvm/table";
import { describe, expect, test } from "vitest";
import { fill, plugins, table } from "./fill.ts";

const PRICES = {
  name: "prices",
  text: table(
    "sku,size,price,title | A-1,S,2.64,Bolt | B-2,S,85.07,Vice | C-3,L,44.27,Saw | D-4,L,40.55,Awl | E-5,S,7.19,Peg",
  ),
};

describe("a context column that a rule gives", () => {
  const SALES = table("region,x | North,5 | South,2.5 | north ,0.1 | South, | North,0.2");

  test.each([
    ["rowNumber()", "1 2 3 4 5"],
    ["runningCount(by region)", "1 1 2 2 3"],
    ["count(by region)", "3 2 3 2 3"],
    ["previous(x)", "- 5 2.5 0.1 -"],
    ["previous(x by region, 0)", "0 0 5 2.5 0.1"],
    ["lastFilled(x)", "5 2.5 0.1 0.1 0.2"],
    ["runningSum(x by region)", "5 2.5 5.1 2.5 5.3"],
    ["total(x)", "7.8 7.8 7.8 7.8 7.8"],
    ["average(x)", "1.95 1.95 1.95 1.95 1.95"],
    ["rank(x by region)", "1 1 3 - 2"],
    ["largest(x by region)", "5 2.5 5 2.5 5"],
    ["smallest(x)", "0.1 0.1 0.1 0.1 0.1"],
    ["2 * previous(y, 1)", "2 4 8 16 32"],
  ])("%s is %s", async (formula, values) => {
    const { cells } = await fill(SALES, { rule: `y = ${formula}` });
    expect(cells.map((cell) => cell ?? "-").join(" ")).toBe(values);
  });

  test("takes the last band that passes, and has no value below the first", async () => {
    const rates = { name: "rates", text: table("from,rate | 10,2 | 25,5 | 50,8") };
    const rule = "y = lookup(rates.rate, rates.from <= qty)";
    const { cells } = await fill(table("qty | 9 | 10 | 49 | 50 | 700"), { rule, lookups: [rates] });
    expect(cells).toEqual([null, "2", "5", "8", "8"]);
  });

  test("matches keys as labels, and names those that are absent or repeated", async () => {
    const lookups = [{ name: "t", text: table("k,v | a,1 | b,2 | c,3 | b,4 | c,3") }];
    const { cells, said } = await fill(table("id,n | A,0 | b,0 | c,0 | z,0 | ,0"), {
      rule: "y = lookup(t.v, t.k == id)",
      lookups,
    });
    expect(cells).toEqual(["1", "2", "3", null, null]);
    expect(said).toEqual([
      expect.stringMatching(/repeats a key .*\("b" in its rows 3 and 5\): row 3$/),
      expect.stringMatching(/lacks the key \("z"\): row 5$/),
      expect.stringMatching(/"id" is missing: row 6$/),
    ]);
  });
});

describe("the search finds", () => {
  test.each([
    [
      "a running total",
      "x,y | 13.25,13.25 | 7.10,20.35 | 41.99,62.34 | 5.05,67.39 | 1.11,",
      "68.50",
    ],
    [
      "a balance",
      "in,out,y | 50.10,3.25,1046.85 | 7.30,20.00,1034.15 | 0.00,11.45,1022.70 | 81.15,2.00,1101.85 | 9.99,0.50,1111.34 | 5.00,1.00, | 1.00,0.00,",
      "1115.34 1116.34",
    ],
    [
      "a balance of debits and credits",
      "in,out,y | 50.10,,50.10 | ,20.35,29.75 | ,11.45,18.30 | 81.15,,99.45 | 3.33,,102.78 | ,1.00, | 2.00,,",
      "101.78 103.78",
    ],
    ["a difference", "x,y | 1040, | 1177,137 | 1302,125 | 1391,89 | 1563,172 | 1600,", "- 37"],
    [
      "filling down",
      "x,n,y | Tools,7,Tools | ,3,Tools | Paint,4,Paint | ,9,Paint | ,1,Paint | Wood,2, | ,5,",
      "Wood Wood",
    ],
    [
      "numbering",
      "x,y | pear,INV-1001 | fig,INV-1002 | lime,INV-1003 | plum,INV-1004 | kiwi,",
      "INV-1005",
    ],
    ["a rank", "x,y | 310,5 | 977,1 | 15,9 | 420,4 | 650,2 | 88,8 | 530, | 99, | 200,", "3 7 6"],
    ["a share", "x,y | 310,15.5% | 978,48.9% | 16,0.8% | 420,21.0% | 76, | 200,", "3.8% 10.0%"],
    [
      "a share of a group",
      "g,x,y | a,310,0.4613 | b,978,0.6995 | a,162,0.2411 | b,420,0.3004 | c,76,0.76 | a,200, | c,24,".replace(
        "0.6995",
        "0.6996",
      ),
      "0.2976 0.24",
    ],
  ])("%s", async (_, rows, values) => {
    const { cells } = await fill(table(rows), { outputs: ["y"] });
    expect(cells.map((cell) => cell ?? "-").join(" ")).toBe(values);
  });

  test("first and again, in which equal inputs are no contradiction", async () => {
    const rows =
      "x,y | a,new | b,new | a,again | c,new | b,again | d,new | e,new | c,again | f, | e,";
    expect(await fill(table(rows))).toMatchObject({ cells: ["new", "again"], said: [] });
  });

  test("bands that do not ascend, with a warning", async () => {
    const rule = "y = lookup(rates.rate, rates.from <= qty)";
    const saidOf = async (bands) => {
      const lookups = [{ name: "rates", text: table(`from,rate | ${bands}`) }];
      return (await fill(table("qty | 120"), { rule, lookups })).said;
    };
    expect(await saidOf("0,0 | 50,5 | 100,10")).toEqual([]);
    expect(await saidOf("0,0 | 100,10 | 50,5")).toEqual([
      expect.stringMatching(/"rates" do not ascend.*rows 3 and 4/),
    ]);
  });

  test("an amount times a price that it looks up", async () => {
    const rows = "sku,qty,y | A-1,3,7.92 | C-3,2,88.54 | B-2,5,425.35 | D-4,10, | Z-9,1,";
    expect(await fill(table(rows), { lookups: [PRICES] })).toMatchObject({
      cells: ["405.50", null],
      formula: expect.stringContaining("lookup(prices.price, prices.sku == sku)"),
    });
  });

  test("a lookup by two keys", async () => {
    const text = table(
      "zone,size,fee | N,S,3.15 | N,L,7.45 | W,S,4.85 | W,L,9.95 | E,S,5.35 | E,L,12.05",
    );
    const rows = "z,s,y | N,L,7.45 | W,S,4.85 | N,S,3.15 | E,L, | W,L,";
    expect((await fill(table(rows), { lookups: [{ name: "fees", text }] })).cells).toEqual([
      "12.05",
      "9.95",
    ]);
  });

  test("the default that the typed rows show, but none in one number", async () => {
    const titles = "sku,y | A-1,Bolt | Q-7,unknown | C-3,Saw | B-2,Vice | Z-9, | E-5,";
    expect((await fill(table(titles), { lookups: [PRICES] })).cells).toEqual(["unknown", "Peg"]);
    const prices = "sku,y | A-1,2.64 | Q-7,9.99 | C-3,44.27 | B-2,85.07 | Z-9, | E-5,";
    expect((await fill(table(prices), { lookups: [PRICES] })).cells).toEqual([null, "7.19"]);
  });

  test("no context where a plain rule does", async () => {
    const { sheet } = await fill(table("x,y | 1,2 | 2,4 | 3,6 | 4,8 | 9,"), {
      neighbours: [PRICES],
    });
    expect(sheet.dataset.inputs).toHaveLength(1);
  });
});

describe("a model with context columns", () => {
  const modelOf = async (rule, options = {}) =>
    (await fill(table("sku,x | A-1,1"), { rule, ...options })).rule.model;

  test("holds a table's name and not its contents, and asks for it", async () => {
    const model = await modelOf("y = lookup(prices.price, prices.sku == sku)", {
      lookups: [PRICES],
    });
    expect(JSON.stringify(model)).not.toContain("85.07");
    expect(() => streamModel(model, { plugins })).toThrow(
      /table "prices" with the columns "sku", "price"/,
    );
    const lookups = [readLookup("renamed", "price,sku\n9.5,B-2", { plugins })];
    expect(streamModel(model, { plugins, lookups }).end("sku\nB-2\n")).toBe("sku,y\nB-2,9.5\n");
  });

  const long = `x\n${"2\n".repeat(100_000)}`;

  test("streams if it looks only upwards", async () => {
    const stream = streamModel(await modelOf("y = runningSum(x)"), { plugins });
    expect([stream.survey, stream.push(long).length > 0]).toEqual([undefined, true]);
    expect(stream.end("3\n")).toMatch(/\n3,200003\n$/);
  });

  test("streams after a survey if it needs a whole column, and else holds the table", async () => {
    const model = await modelOf("y = total(x)");
    const [surveyed, held] = [0, 1].map(() => streamModel(model, { plugins }));
    surveyed.survey.end(long);
    expect([surveyed.push(long).slice(0, 13), held.push(long)]).toEqual(["x,y\n2,200000\n", ""]);
    expect(held.end().slice(0, 13)).toBe("x,y\n2,200000\n");
  });
});
