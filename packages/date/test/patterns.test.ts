import fc from "fast-check";
import { expect, test } from "vitest";
import { apply } from "./support.ts";

test.each([
  ["5/3/2024", "d/M/y", "2024-03-05"],
  [" 05/03/2024 ", "M/d/y", "2024-05-03"],
  ["31/02/2024", "d/M/y", undefined],
  ["29/02/2023", "d/M/y", undefined],
  ["5/3/24", "d/M/y", undefined],
  ["5/3/29", "d/M/yy", "2029-03-05"],
  ["5/3/30", "d/M/yy", "1930-03-05"],
  ["5/3/30", "[2000]d/M/yy", "2030-03-05"],
  ["20240305", "yMMdd", "2024-03-05"],
  ["3. MÄRZ 2024", "d. MMM y", "2024-03-03"],
  ["1er févr. 2024", "do MMM y", "2024-02-01"],
  ["2 de enero de 2024", "d 'de' MMM 'de' y", "2024-01-02"],
  ["Sept 22nd, 2024", "MMM do, y", "2024-09-22"],
  ["29 Feb", "d MMM", "2000-02-29"],
  ["Q3 2024", "'Q'Q y", "2024-07-01"],
  ["Tue", "E", "1900-01-02"],
  ["12:40 a.m.", "h:mm a", "1899-12-30T00:40:00"],
  ["12pm", "ha", "1899-12-30T12:00:00"],
  ["13:00 PM", "h:mm a", undefined],
  ["24:00", "H:mm", undefined],
  ["37:30", "[H]:mm", "1899-12-31T13:30:00"],
  ["2024-03-05T01:00:00+05:30", "y-M-d'T'H:mm:ssX", "2024-03-04T19:30:00"],
  ["2024-03-05T01:00:00-00:30", "y-M-d'T'H:mm:ssX", "2024-03-05T01:30:00"],
  ["2024-03-05T01:00:00+05:30", "y-M-d'T'H:mm:ss*", "2024-03-05T01:00:00"],
  ["😀 12 cats 2020, paid 5 Mar 2024.", "*d MMM y*", "2024-03-05"],
  ["ref 131/3/2024", "*d/M/y*", undefined],
  ["1/2/2024 to 3/4/2024", "*d/M/y", "2024-04-03"],
  ["7 Feb 2025", "y-M-d|d MMM y", "2025-02-07"],
  ["1 1", "d d", undefined],
  ["1", "", undefined],
  ["1", "k", undefined],
])("%s by %s reads as %s", (text, pattern, expected) => {
  expect(apply("PARSE", text, pattern)).toBe(expected);
});

test.each([
  ["2024-03-05T14:07:09.250", "EEE dd.MM.yy h:mm:ss.S aaa", "Tue 05.03.24 2:07:09.2 pm"],
  ["2024-03-05", "[de]EEEE, d. MMMM y", "Dienstag, 5. März 2024"],
  ["2024-02-05", "[fr]EEE d MMM", "lun. 5 févr."],
  ["2024-03-05", "[fr]MMM", "mars"],
  ["2024-03-06", "[es]EEEE d 'de' MMMM", "miércoles 6 de marzo"],
  ["2024-12-30", "Y-'W'ww 'Q'Q D", "2025-W01 Q4 365"],
  ["2024-03-05", "MMM ''yy, h 'o''clock'", "Mar '24, 12 o'clock"],
  ["1900-01-01T02:05:00", "[H]:mm", "50:05"],
  ["1899-12-29", "[H]:mm", undefined],
  ["2024-03-05", "d b", undefined],
  ["2024-03-05", "'open", undefined],
])("%s by %s is written %s", (date, pattern, expected) => {
  expect(apply("FORMAT", date, pattern)).toBe(expected);
});

test("days have their English ordinals", () => {
  const ordinals = [
    "01",
    "02",
    "03",
    "04",
    "11",
    "12",
    "13",
    "20",
    "21",
    "22",
    "23",
    "30",
    "31",
  ].map((day) => apply("FORMAT", `2024-01-${day}`, "do"));
  expect(ordinals.join(" ")).toBe("1st 2nd 3rd 4th 11th 12th 13th 20th 21st 22nd 23rd 30th 31st");
});

test("no pattern and no text makes it throw", () => {
  const pieces = [..."yMdEHhmsSaXoQD'*|[]()\\-/ .😀", "[H]", "[de]", "[0001]", "MMM"];
  const patterns = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 8 });
  const texts = fc.string({ unit: fc.constantFrom(..."0139 -/:😀", "Mar", "pm"), maxLength: 12 });
  const property = fc.property(texts, patterns, (text, pattern) => {
    expect(apply("PARSE", text, pattern) ?? "0001-").toMatch(/^\d{4}-/);
    expect(typeof (apply("FORMAT", "0001-01-01", pattern) ?? "")).toBe("string");
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("a text too long to search in one step is declined", () => {
  expect(apply("PARSE", `${"x ".repeat(500)}5 Mar`, "*d MMM")).toBeUndefined();
});
