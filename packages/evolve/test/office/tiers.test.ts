import { describe, expect, it } from "vitest";
import { tiers } from "../../src/strategies/tiers/index.ts";
import { like, longSheet, ruleFor, rulesFor } from "./sheets.ts";

const { min, max } = Math;

describe("from a few typed rows, it finds", () => {
  it.each([
    [
      "bands, at the roundest numbers in their gaps",
      "mark,class | 74,1st | 81,1st | 62,2nd | 68,2nd | 52,3rd | 57,3rd | 43,Fail | 36,Fail | 50,",
      'if mark >= 70 then "1st" else if mark >= 60 then "2nd" else if mark >= 50 then "3rd" else "Fail"',
    ],
    [
      "bands that include their upper ends, also where the rows do not show it",
      "kg,fee | 0.4,4.50 | 1.0,4.50 | 1.1,7.90 | 4.6,7.90 | 5.2,14.50 | 19.5,14.50 | 5.0,",
      "if kg > 5 then 14.5 else if kg > 1 then 7.9 else 4.5",
    ],
    [
      "brackets",
      "pay,tax | 8000,0.00 | 4500,0.00 | 15000,600.00 | 30000,3600.00 | 42500,6100.00 | 60000,11600.00 | 85000,21600.00 | 11000,",
      "0.2 * max(pay - 12000, 0) + 0.2 * max(pay - 50000, 0)",
    ],
    [
      "overtime",
      "hours,rate,pay | 38,15.20,577.60 | 45,21.35,1014.13 | 40,18.75,750.00 | 52,30.10,1745.80 | 47,12.45,628.73 | 41,20.00,",
      "rate * (hours + 0.5 * max(hours - 40, 0))",
    ],
    [
      "a floor and a cap",
      "sum,fee | 12.00,1.00 | 250.00,3.75 | 30.00,1.00 | 840.50,12.61 | 3000.00,25.00 | 5200.00,25.00 | 415.25,6.23 | 70.00,",
      "min(max(0.015 * sum, 1), 25)",
    ],
    [
      "a shortfall, in whole numbers",
      "stock,least,order | 12,50,38 | 80,40,0 | 33,100,67 | 65,60,0 | 7,20,13 | 28,60,",
      "max(least - stock, 0)",
    ],
    [
      "a rate for each label, one of them from a single row",
      "zone,kg,fee | A,3.5,8.20 | B,10.2,22.36 | C,7.3,22.25 | A,21.9,30.28 | B,4.4,11.92 | A,9.1,14.92 | C,2.0, | B,3.0,",
      /^4 \+ kg \* \(case zone (?=.*1\.2)(?=.*1\.8)(?=.*2\.5)/,
    ],
    [
      "two conditions",
      "exam,present,result | 72,90,Pass | 50,80,Pass | 49,95,Fail | 85,79,Fail | 30,60,Fail | 64,84,Pass | 91,55,Fail | 45,82,Fail | 99,88,",
      'if exam >= 50 and present >= 80 then "Pass" else "Fail"',
    ],
    [
      "a keyword in any case, with a default",
      "subject,rank | URGENT server down,High | Lunch today,Low | This is urgent,High | Minutes,Low | Urgent bill,High | Holiday,Low | Hello,",
      'if contains(lower(subject), "urgent") then "High" else "Low"',
    ],
    [
      "a choice between two columns",
      "who,home,work,use | own,Leeds,York,Leeds | firm,Bath,Hull,Hull | own,Ely,Rye,Ely | firm,Diss,Deal,Deal | own,Looe,Bude, | firm,Ayr,Oban,",
      'if who == "own" then home else work',
    ],
  ])("%s", (_, sheet, formula) => {
    expect(ruleFor(tiers, sheet)).toEqual(like(formula));
  });

  it("a rival, where two columns part the rows alike", () => {
    const sheet =
      "age,pay,band | 22,900,low | 25,1200,low | 28,1500,low | 41,3100,high | 55,4000,high | 23,5000,";
    expect(
      rulesFor(tiers, sheet)
        .map(({ formula }) => /age|pay/.exec(formula)[0])
        .sort(),
    ).toEqual(["age", "pay"]);
  });
});

describe("beside columns that play no part, and despite three overrides, it finds", () => {
  const OVERRIDDEN = [5, 48, 101];

  it.each([
    [
      "the dearer of two charges",
      "kg,a,b,c",
      ({ money, whole }) => [money(1, 30), whole(20, 80), whole(20, 60), whole(10, 50)],
      (kg, a, b, c) => 6 + 2.4 * max(kg, (a * b * c) / 5000),
      "6 + 2.4 * max(0.0002 * a * b * c, kg)",
    ],
    [
      "two caps",
      "meals,hotel",
      ({ money }) => [money(5, 80), money(50, 220)],
      (meals, hotel) => min(meals, 45) + min(hotel, 150),
      "min(meals, 45) + min(hotel, 150)",
    ],
    [
      "a yearly rate by the day",
      "owed,days",
      ({ money, whole }) => [money(100, 9000), whole(0, 120)],
      (owed, days) => (0.08 * owed * max(days - 30, 0)) / 365,
      "0.08 * owed * max(days - 30, 0) / 365",
    ],
    [
      "rates under one cap",
      "grade,sales",
      ({ money, among }) => [among("junior", "senior"), money(1000, 90000)],
      (grade, sales) => min(2500, sales * (grade === "junior" ? 0.03 : 0.05)),
      /^min\(sales \* \(if grade == "\w+" then 0\.0[35] else 0\.0[35]\), 2500\)$/,
    ],
    [
      "a distance",
      "plan,spent",
      ({ money }) => [money(100, 900), money(100, 900)],
      (plan, spent) => Math.abs(plan - spent),
      /^abs\((plan - spent|spent - plan)\)$/,
    ],
    [
      "a threshold on a product",
      "qty,price",
      ({ money, whole }) => [whole(1, 40), money(5, 90)],
      (qty, price) => qty * price * (qty * price >= 1000 ? 0.92 : 1),
      "qty * price * (if qty * price >= 1000 then 0.92 else 1)",
    ],
  ])("%s", (_, headings, drawCells, rule, formula) => {
    const sheet = longSheet(`desk,week,${headings},answer`, (draw, row) => {
      const cells = drawCells(draw);
      const change = OVERRIDDEN.includes(row) ? draw.whole(3, 40) : 0;
      return [draw.among("N", "S", "W"), draw.whole(1, 52), ...cells, rule(...cells) + change];
    });
    expect(rulesFor(tiers, sheet)).toContainEqual({
      formula: like(formula),
      misses: OVERRIDDEN,
    });
  });
});

it("says a cap by a test, where the language has no min or max", () => {
  const sheet =
    "sum,fee | 250.00,3.75 | 840.50,12.61 | 3000.00,25.00 | 5200.00,25.00 | 415.25,6.23 | 70.00,";
  expect(rulesFor(tiers, sheet, { without: ["*.MIN", "*.MAX"] })[0].formula).toBe(
    "if sum >= 2000 then 25 else 0.015 * sum",
  );
});

it("finds no pieces in noise", () => {
  const sheet = longSheet("a,b,c", ({ money }) => [money(1, 99), money(1, 99), money(1, 999)]);
  expect(rulesFor(tiers, sheet)).toEqual([]);
});
