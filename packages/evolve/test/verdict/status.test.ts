import { evolve, learnSheet } from "@pushvm/evolve";
import { readSheet } from "@pushvm/table";
import { expect, test } from "vitest";
import { fill, plugins, table } from "../sheet/fill.ts";

const TRIPS = "miles,fare | 12,42 | 31,108.5 | 20,70 | 47,164.5 | 25, | 40,";

test("a rule is sure where the open rows are like the typed ones", async () => {
  expect(await fill(table(TRIPS))).toMatchObject({ status: "sure", ask: null, doubts: [] });
});

test("a number far below the typed ones is asked about, the furthest first", async () => {
  expect(await fill(table(`${TRIPS} | 3, | 1,`))).toMatchObject({
    status: "unsure",
    ask: 9,
    disputed: [8, 9],
    doubts: [expect.stringMatching(/^In row 9, "miles" is 1, far below/)],
  });
});

test("a new label is asked about, though the rule does not read it", async () => {
  const rows = "zone,x,y | a,12,42 | a,31,108.5 | a,20,70 | a,47,164.5 | a,25, | b,40, | b,30,";
  expect(await fill(table(rows))).toMatchObject({ status: "unsure", ask: 7 });
});

test("text of another shape is asked about", async () => {
  const rows =
    "name,last | Ada Quill,Quill | Bo Varnell,Varnell | Cy Ostrave,Ostrave | Di Marsh, | Ed van Tor,";
  expect(await fill(table(rows))).toMatchObject({ status: "unsure", ask: 6, disputed: [6] });
});

test("a date that its pattern reads is of no other shape", async () => {
  const rows =
    "sent,due | 2024-10-14,2024-10-24 | 2024-11-25,2024-12-05 | 2023-12-28,2024-01-07 | 2024-02-03,";
  expect(await fill(table(rows))).toMatchObject({ status: "sure", cells: ["2024-02-13"] });
});

test("a row in the gap around a threshold is asked about", async () => {
  const rows =
    "x,y | 10,low | 90,high | 20,low | 80,high | 15,low | 95,high | 25,low | 85,high | 12, | 45,";
  expect(await fill(table(rows))).toMatchObject({ status: "unsure", ask: 11 });
});

test("a column that agrees on the typed rows alone is a rival", async () => {
  const rows = "list,paid,y | 12,12,42 | 31,31,108.5 | 20,20,70 | 47,47,164.5 | 25,25, | 40,33,";
  expect(await fill(table(rows))).toMatchObject({ status: "unsure", ask: 7, disputed: [7] });
});

test("a row that is to be ignored is not asked about", async () => {
  expect((await fill(table(`${TRIPS} | 1,`), { ignore: [8] })).status).toBe("sure");
});

test("an answer that the rule gives needs no new search, and another one does", async () => {
  const previous = await fill(table(`${TRIPS} | 1,`));
  const searches = async (fare) => {
    let count = 0;
    const stop = new AbortController();
    await fill(table(`${TRIPS} | 1,${fare}`), {
      previous,
      onProgress() {
        count++;
        stop.abort();
      },
      signal: stop.signal,
    });
    return count > 0;
  };
  expect([await searches(3.5), await searches(20)]).toEqual([false, true]);
});

/** The verdict on a rule that a search is taken to have found. */
async function judged(rows, rule) {
  const sheet = readSheet(table(rows), { plugins });
  const search = async ({ dataset }) => evolve(dataset, { plugins, rule });
  return learnSheet(sheet, table(rows), { plugins, search });
}

test.each([
  [
    "a threshold would do for a second column",
    "km,batch,y | 196,19,49 | 9,12,0 | 64,7,16 | 4,15,0 | 120,3,30 | 6,8,0 | 80,11,20 | 8,3,",
    "y = if km > batch then 0.25 * km else 0",
  ],
  [
    "the answers may have been cut off",
    "x,y | 14.2616,14.26 | 88.1219,88.12 | 5.7733,5.77 | 41.3341,41.33 | 40.5083,",
    "y = x",
  ],
  [
    "one row alone shows a cap",
    "paid,y | 5213,1200 | 817,817 | 433,433 | 951,951 | 689,689 | 4800,",
    "y = min(paid, 1200)",
  ],
])("the last row is asked about where %s", async (_, rows, rule) => {
  const last = rows.split("|").length;
  expect(await judged(rows, rule)).toMatchObject({ status: "unsure", disputed: [last] });
});

test("a long rule is not sure of a few texts that share their layout", async () => {
  const rows =
    "a,b,y | 9:00,17:30,8:30 | 8:15,12:00,3:45 | 10:00,18:45,8:45 | 7:30,16:10,8:40 | 9:15,17:15,";
  const rule =
    'y = if contains(a, ":00") then "8:" + after(b, ":") else drop(text(codePoint(last(a))), 1) + ":4" + takeLast(a, 1)';
  expect((await judged(rows, rule)).doubts).toContainEqual(expect.stringContaining("by chance"));
});
