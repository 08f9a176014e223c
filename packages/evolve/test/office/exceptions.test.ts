import { evolve } from "@pushvm/evolve";
import { readSheet } from "@pushvm/table";
import { describe, expect, it } from "vitest";
import { allowedExceptions } from "../../src/data/exceptions.ts";
import { despiteExceptions } from "../../src/strategies/exceptions.ts";
import { text } from "../../src/strategies/text/index.ts";
import { plugins, table } from "../sheet/fill.ts";
import { longSheet, rulesFor } from "./sheets.ts";

const TYPO =
  "net,gross | 100.00,119.00 | 20.00,23.80 | 50.00,59.50 | 80.00,59.20 | 10.00,11.90 | 200.00,238.00 | 30.00,";

const APPROVALS = longSheet("score,amount,decision", ({ whole }, row) => {
  const [score, amount] = [whole(500, 820), 100 * whole(10, 200)];
  const decision = score < 600 ? "Reject" : amount > 10000 ? "Review" : "Approve";
  const other = decision === "Approve" ? "Reject" : "Approve";
  return [score, amount, row % 40 === 7 ? other : decision];
});

/** It stops when a plain rule leads, as a limit of time would, but at the same point on any host. */
function search(sheet: string, options = {}, leadsWith = Infinity) {
  const stop = new AbortController();
  const { dataset } = readSheet(table(sheet), { plugins });
  const onProgress = ({ passed }) => passed >= leadsWith && stop.abort();
  return evolve(dataset, {
    plugins,
    seed: 1,
    generations: 0,
    signal: stop.signal,
    onProgress,
    ...options,
  });
}

describe("a plain rule that fits all but a few rows", () => {
  const exceptions = [{ row: 3, output: "gross", actual: 59.2, expected: expect.closeTo(95.2) }];

  it("names them, and is not accepted unasked", async () => {
    expect(await search(TYPO, {}, 5)).toMatchObject({ solved: false, accepted: false, exceptions });
  });

  it("is accepted within the option, and ends the search", async () => {
    const result = await search(TYPO, { exceptions: 1, generations: undefined });
    expect(result).toMatchObject({
      solved: false,
      accepted: true,
      ended: "fit",
      generations: 0,
      exceptions,
    });
  });

  it("is preferred to branches that spell out overridden labels", async () => {
    const { formula, accepted, exceptions } = await search(APPROVALS, { exceptions: "5%" });
    expect(formula.match(/\bif\b/g)).toHaveLength(2);
    expect([accepted, exceptions.map(({ row }) => row)]).toEqual([true, [7, 47, 87]]);
  });

  it("is not bent to fit an option that allows too few", async () => {
    const { accepted, exceptions } = await search(APPROVALS, { exceptions: 2 }, 117);
    expect([accepted, exceptions.length]).toEqual([false, 3]);
  });

  it("is found for any strategy, from parts of the table", () => {
    const names = "ann raj mei tom eva luis noor kofi".split(" ");
    const rows = names.map(
      (name, at) => `${name},${at},${at === 2 ? "see note" : `${name.toUpperCase()}-${at}`}`,
    );
    expect(
      rulesFor(despiteExceptions([text]), ["name,n,code", ...rows, "ida,9,"].join("|")),
    ).toContainEqual({
      formula: 'upper(name) + "-" + text(n)',
      misses: [2],
    });
  });

  it("may be the caller's own", async () => {
    const audit = (count) => search(TYPO, { rule: "net * 1.19", exceptions: count });
    expect(await audit(1)).toMatchObject({ accepted: true, exceptions });
    expect(await audit(0)).toMatchObject({ accepted: false, exceptions });
  });
});

it.each([
  [
    "a cap that one row reaches",
    "sales,pay | 12000,600.00 | 55000,2000.00 | 8450,422.50 | 31200,1560.00 | 38900,1945.00 | 7010,350.50 | 100,",
  ],
  [
    "a division by zero",
    "a,b,share | 35,8,4.375 | 91,4,22.75 | 17,0,0 | 63,5,12.6 | 29,16,1.8125 | 47,20,2.35 | 1,2,",
  ],
  [
    "a row of a truth table",
    "a,b,c,most | true,true,true,true | true,true,false,true | true,false,true,true | true,false,false,false | false,true,true,true | false,true,false,false | false,false,true,false | false,false,false,false | true,true,true,",
  ],
])("%s is no exception", async (_, sheet) => {
  expect(await search(sheet, { exceptions: 1 })).toMatchObject({ solved: true, exceptions: [] });
});

describe("the option", () => {
  it.each([
    [3, 3],
    ["5%", 7],
    ["0.5%", 0],
    [1000, 75],
  ])("%s allows %i of 150 rows", (exceptions, count) => {
    expect(allowedExceptions({ exceptions }, 150)).toBe(count);
  });

  it.each([-1, 1.5, "3", "60%", "few"])("cannot be %s", async (exceptions) => {
    await expect(search(TYPO, { exceptions })).rejects.toThrow(
      /^exceptions must be a whole number/,
    );
  });
});
