import { expect, it } from "vitest";
import { across, throughTotals } from "../../src/strategies/across/index.ts";
import { tiers } from "../../src/strategies/tiers/index.ts";
import { fill, table } from "../sheet/fill.ts";
import { like, ruleFor } from "./sheets.ts";

const CELLS = [
  "7,12,61,35,50",
  "8,70,49,55,20",
  "9,45,30,98,11",
  "10,52,50,64,83",
  "11,3,18,47,26",
];
const sheet = (...answers) =>
  [
    "id,a,b,c,d,answer",
    ...CELLS.map((cells, row) => `${cells},${answers[row]}`),
    "12,1,2,3,4,",
  ].join("|");

it.each([
  ["a sum", [158, 194, 184, 249, 94], "a + b + c + d"],
  ["a mean", [39.5, 48.5, 46, 62.25, 23.5], "(a + b + c + d) / 4"],
  ["a rounded mean", [40, 49, 46, 62, 24], "round((a + b + c + d) / 4)"],
  ["the least of the last three", [35, 20, 11, 50, 18], /^min\((min\()?b, c\)?, d\)$/],
  [
    "how many pass",
    [2, 2, 1, 4, 0],
    "number(a >= 50) + number(b >= 50) + number(c >= 50) + number(d >= 50)",
  ],
  [
    "how many fail",
    [2, 2, 3, 0, 4],
    "number(a < 50) + number(b < 50) + number(c < 50) + number(d < 50)",
  ],
])("finds %s of the right columns", (_, answers, formula) => {
  expect(ruleFor(across, sheet(...answers))).toEqual(like(formula));
});

it("counts a label", () => {
  expect(ruleFor(across, "mon,tue,wed,days | P,A,P,2 | A,L,P,1 | P,P,P,3 | L,A,A,0 | P,L,L,")).toBe(
    'number(mon == "P") + number(tue == "P") + number(wed == "P")',
  );
});

it("gives a run's totals to another strategy", () => {
  expect(ruleFor(throughTotals(tiers), sheet(158, 190, 184, 190, 94))).toBe(
    "min(a + b + c + d, 190)",
  );
});

it("names the winner, also a column that has not won yet", async () => {
  const { cells } = await fill(
    table(
      "North,South,East,best | 120,45,99,North | 31,87,12,South | 410,388,15,North | 7,95,60,South | 5,6,70, | 8,8,2,",
    ),
  );
  expect(cells).toEqual(["East", "North"]);
});

it("believes a sum of twelve months from four rows", async () => {
  const months = (row) => Array.from({ length: 12 }, (_, at) => ((row + 3) * (at + 7) ** 3) % 997);
  const total = (row) => months(row).reduce((a, b) => a + b);
  const rows = [0, 1, 2, 3, 4].map((row) => [...months(row), row < 4 ? total(row) : ""]);
  const { cells } = await fill(table(["a,b,c,d,e,f,g,h,i,j,k,l,year", ...rows].join("|")));
  expect(cells).toEqual([String(total(4))]);
});
