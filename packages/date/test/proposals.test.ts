import { DATE } from "@pushvm/date";
import { expect, test } from "vitest";
import { apply } from "./support.ts";

const [{ readings }] = DATE.textForms;
const proposals = (typed, open = []) =>
  readings[0].propose(typed, open).toSorted((a, b) => a.bits - b.bits);

test.each([
  ["03/04/2024", "2024-03-04"],
  ["03.04.24", "2024-04-03"],
  ["20240305T1430", "2024-03-05T14:30:00"],
  ["Tue Mar 05 14:22:01 EST 2024", "2024-03-05T14:22:01"],
  ["Wed, 6 Mar 2024 14:22:01 +0100", "2024-03-06T14:22:01"],
  ["5 March 2024 at 3:05 p.m.", "2024-03-05T15:05:00"],
  ["the 22nd of May, 2021", "2021-05-22"],
  ["martes, 5 de marzo de 2024", "2024-03-05"],
  ["2024年3月5日", "2024-03-05"],
  ["Q3 2024", "2024-07-01"],
  ["4.30pm", "1899-12-30T16:30:00"],
  ["9:00-10:30", "1899-12-30T09:00:00"],
  ["37:30:00", "1899-12-31T13:30:00"],
  ["report_2024-03-05_v2.pdf", "2024-03-05"],
  ["12/02/2023 - 12/04/2023", "2023-12-02"],
])("the likeliest reading of %s is %s", (cell, expected) => {
  expect(apply("PARSE", cell, ...proposals([cell])[0].args)).toBe(expected);
});

test.each(["31/02/2024", "2024-13-45", "192.168.0.25", "555-0142", "12 cats", "may I", "", "7"])(
  "%s holds no date",
  (cell) => {
    expect(proposals([cell])).toEqual([]);
  },
);

test("each shape in a column gets one pattern, with the day on one side", () => {
  const [{ args }] = proposals(["23/11/2023"], ["03/04/2024", "7 Feb 2025", "01-02-2020", "n/a"]);
  expect(args[0].split("|").sort()).toEqual(["d MMM y", "d-M-y", "d/M/y"]);
});
