import { parseFormula } from "@pushvm/expression";
import { describe, expect, test } from "vitest";
import { faultFinder } from "../../src/strategies/values/faults.ts";
import { values } from "../../src/strategies/values/index.ts";
import { answersOf, PLUGINS, rows, rulesOf, taskOf } from "./support.ts";

// In each, the last row is open.
test.each([
  ["a format", "3/14/2023 | Tue, March 14th", "8/1/2019 | Thu, August 1st"],
  ["a language", "19/09/2015 | 19 de septiembre", "30/08/2022 | 30 de agosto"],
  ["capitals", "2017-06-20 | 20JUN17", "2022-10-08 | 08OCT22"],
  ["a format that no typed row has", "23/11/2023 | 2023-11-23", "7 Feb 2025 | 2025-02-07"],
  [
    "a month later",
    "2024-03-05 | 2024-04-05",
    "2023-04-22 | 2023-05-22",
    "2024-01-31 | 2024-02-29",
  ],
  ["a fitted count of days", "26/08/2016 | 10 Oct 2016", "28/11/2019 | 12 Jan 2020"],
  [
    "days between",
    "2023-03-04 | 2023-03-11 | #7",
    "2023-01-12 | 2023-01-28 | #16",
    "2022-09-10 | 2022-11-30 | #81",
  ],
  [
    "days from a column",
    "2017-09-11 | Net 45 | 2017-10-26",
    "2025-03-12 | Net 7 | 2025-03-19",
    "2019-12-22 | Net 30 | 2020-01-21",
  ],
  [
    "the later of two",
    "24/09/2015 | 12/02/2015 | 24/09/2015",
    "04/10/2024 | 10/11/2024 | 10/11/2024",
    "27/11/2022 | 29/04/2022 | 27/11/2022",
  ],
  [
    "a comparison",
    "9/3/2015 | 7/30/2015 | On time",
    "12/6/2018 | 12/28/2018 | Late",
    "11/17/2020 | 11/9/2020 | On time",
    "9/2/2019 | 9/9/2019 | Late",
    "7/18/2022 | 6/24/2022 | On time",
    "6/25/2024 | 7/1/2024 | Late",
  ],
  ["Unix time", "#1712277309 | 2024-04-05", "#1703995155 | 2023-12-31"],
  ["packed numbers", "Mar 5 2024 | #20240305", "Nov 23 2021 | #20211123", "Jan 1 2020 | #20200101"],
  ["a slot", "9:10 | 9:00-9:30", "23:42 | 23:30-0:00"],
  [
    "a slot off the hour",
    "6:25PM | 6:15PM-6:45PM",
    "7:50PM | 7:45PM-8:15PM",
    "1:05AM | 12:45AM-1:15AM",
  ],
  ["a long duration", "#3725 | 1:02:05", "#145805 | 40:30:05"],
  [
    "the time between two, as a duration",
    "09:00:00 | 17:30:00 | 08:30:00",
    "08:15:00 | 12:00:00 | 03:45:00",
    "10:00:00 | 18:40:00 | 08:40:00",
    "22:00:00 | 23:15:00 | 01:15:00",
  ],
  [
    "a shift over midnight",
    "09:00 | 17:30 | #8.5",
    "22:00 | 06:00 | #8",
    "23:30 | 07:15 | #7.75",
    "21:00 | 03:15 | #6.25",
  ],
  [
    "a time and a length",
    "09:00 | 1:30 | 10:30",
    "13:15 | 0:45 | 14:00",
    "10:20 | 2:05 | 12:25",
    "16:50 | 0:20 | 17:10",
    "08:05 | 3:10 | 11:15",
  ],
  ["the second date", "12/02/2023 - 13/04/2023 | 13 Apr", "07/11/2025 - 05/12/2025 | 5 Dec"],
  [
    "a date and a word",
    "Lamp;3/14/2023 | Tuesday: LAMP",
    "Desk;8/1/2019 | Thursday: DESK",
    "Tent;8/3/2019 | Saturday: TENT",
  ],
  ["a missing date", "1/27/2021 | 27 Jan", "TBD | unknown", "11/5/2020 | 5 Nov", "TBD | unknown"],
  ["a range", "#82 | 80-89", "#107 | 100-109"],
  ["a range from one", "#23 | 21-25", "#47 | 46-50", "#25 | 21-25"],
  ["cash", "#61.14 | #61.15", "#39.61 | #39.6", "#28.43 | #28.45"],
  ["a suffix", "#1377 | 1.4K", "#41370258 | 41.4M", "#2500000000 | 2.5B"],
  ["a decimal comma", "1.234,5 kg netto | #1234.5", "7,25 kg | #7.25", "12.000 kg | #12000"],
  ["a formula", "43.3 in | 110.0 cm", "3.8 in | 9.7 cm", "45.5 in | 115.6 cm", "10 in | 25.4 cm"],
  ["units", "250 g | #0.25", "1.5 kg | #1.5", "875 g | #0.875", "12.4 kg | #12.4", "3 kg | #3"],
])("it learns %s", (_, ...lines) => {
  const all = rows(...lines);
  const last = all.pop();
  expect(answersOf(all, [last.slice(0, -1)])[0]).toEqual([last.at(-1)]);
});

describe("a date that can be read both ways", () => {
  const typed = rows("04/04/2024 | 4 April", "11/11/2023 | 11 November");

  test("is settled by an open row", () => {
    expect(answersOf(typed, rows("03/04/2024", "31/01/2024"))[0]).toEqual([
      "3 April",
      "31 January",
    ]);
    expect(answersOf(typed, rows("03/04/2024", "01/31/2024"))[0]).toEqual([
      "4 March",
      "31 January",
    ]);
  });

  test("or else gives both rules", () => {
    expect(answersOf(typed, rows("03/04/2024")).flat()).toEqual(
      expect.arrayContaining(["4 March", "3 April"]),
    );
  });
});

test("a day that an open row lacks is not made up, but its year is read", () => {
  const open = rows("March 2021");
  expect(answersOf(rows("24/11/2023 | 24 Nov"), open)[0]).toEqual([undefined]);
  expect(answersOf(rows("23/11/2023 | FY 2023"), open)[0]).toEqual(["FY 2021"]);
});

test.each([
  ["words", "Ada Lovelace | A. L."],
  ["a numeral that is copied", "room 007 east | 007"],
  ["a date inside text that is copied", "433M 10 Oct 13:24 a.tar | 10 Oct"],
])("it leaves %s to the others", (_, line) => {
  expect(values.applies(taskOf(rows(line)))).toBe(false);
});

test("days with both ends are counted in whole numbers, with no rounding to pay for", () => {
  const typed = rows(
    "2024-03-05 | 2024-03-09 | #5",
    "2023-11-21 | 2023-12-02 | #12",
    "2022-07-14 | 2022-07-16 | #3",
  );
  expect(rulesOf(taskOf(typed))[0]).toMatchObject({
    instruction: "INTEGER.+",
    args: [{ instruction: "DATE.DAYSBETWEEN" }, { value: 1 }],
  });
});

test("a duration that is written as one may pass the hours of a day", () => {
  const task = taskOf(rows("#1.5 | 1:30", "#2.25 | 2:15"));
  const { expressions } = parseFormula('format(fromSerial(1.1), "[H]:mm")', {
    plugins: PLUGINS,
    columns: [{ name: "x", stack: "FLOAT" }],
    output: "y",
  });
  expect(faultFinder(task)("26:24")).toBe("impossible");
  expect(faultFinder(task)("26:24", expressions[0])).toBeUndefined();
});

test("an answer is faulted only where the typed ones are surely dates", () => {
  const faultIn = faultFinder(taskOf(rows("a | 2024-04-05", "b | 2023-12-22")));
  const answers = ["2024-02-29", "2024-02-31", "2024-113-20", "soon"];
  expect(answers.map((answer) => faultIn(answer))).toEqual([
    undefined,
    "impossible",
    "impossible",
    "unlike",
  ]);
  expect(faultFinder(taskOf(rows("a | 1.2.10", "b | 3.11.12")))).toBeUndefined();
});
