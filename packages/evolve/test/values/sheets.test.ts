// The whole search, where a rule on digits fits the typed rows too.
import { fillSheet } from "@pushvm/evolve";
import { expect, test } from "vitest";
import { PLUGINS } from "./support.ts";

async function lastCells(lines, options = {}) {
  const search = { plugins: PLUGINS, seed: 1, method: "build", ...options };
  const { text } = await fillSheet(lines.join("\n"), search);
  return text
    .trimEnd()
    .split("\n")
    .slice(1)
    .map((line) => line.split(",").at(-1));
}

test("a month is added by the calendar", async () => {
  const typed = ["2024-03-05,2024-04-05", "2024-06-11,2024-07-11", "2023-01-22,2023-02-22"];
  const cells = await lastCells(["start,renewal", ...typed, "2024-01-31,", "2024-12-20,"]);
  expect(cells.slice(3)).toEqual(["2024-02-29", "2025-01-20"]);
});

test("days are counted across months", async () => {
  const typed = ["2023-03-04,2023-03-11,7", "2023-01-12,2023-01-28,16", "2023-12-02,2023-12-27,25"];
  const open = ["2024-02-25,2024-03-02,", "2022-09-10,2022-11-30,"];
  expect((await lastCells(["lent,returned,days", ...typed, ...open])).slice(3)).toEqual([
    "6",
    "81",
  ]);
});

test("a day that does not exist is left empty, and is not rearranged", async () => {
  const typed = ["14/03/2023,2023-03-14", "27/10/2024,2024-10-27", "16/09/2024,2024-09-16"];
  const cells = await lastCells(["uk,iso", ...typed, "31/02/2024,", "05/11/2024,"]);
  expect(cells.slice(3)).toEqual(["", "2024-11-05"]);
});
