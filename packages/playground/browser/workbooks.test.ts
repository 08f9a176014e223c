import { expect } from "vitest";
import { formula, partsOf, STYLE, styled, workbook } from "../../table/test/workbook.ts";
import { test } from "./fill.ts";

const ORDERS = "xl/worksheets/sheet1.xml";
const STAFF = "xl/worksheets/sheet2.xml";
const money = (amount: number) => styled("money", String(amount));
const BOOK = workbook(
  {
    Cover: [["Orders of March"], [formula("Orders!A2", "2")]],
    Orders: [
      ["qty", "price", "total"],
      [2, money(1.5), money(3)],
      [5, money(2.2), money(11)],
      [3, money(0.9), money(2.7)],
      [7, money(1.1)],
      [4, money(6.25)],
    ],
    Staff: [["name"], ["Ada Lovelace"], ["Alan Turing"], ["Grace Hopper"]],
  },
  { parts: { "xl/charts/chart1.xml": "<chart/>" } },
);

test("a workbook comes back whole, with its gaps filled", async ({ fill, app }) => {
  await fill.open("march.xlsx", BOOK);
  await app.expectStatus("Filled from 3");
  const { name, bytes } = await fill.download();
  const parts = partsOf(bytes);
  expect(name).toBe("march-filled.xlsx");
  expect(parts[ORDERS]).toContain(`<c r="C5" s="${STYLE.money}"><v>7.7</v></c>`);
  expect(parts).toEqual({ ...partsOf(BOOK), [ORDERS]: expect.any(String) });
});

test("its worksheets are filled in turn, as formulas", async ({ fill, app, page }) => {
  await fill.open("march.xlsx", BOOK);
  await fill.answer(5, 2, "7.7");
  await page.getByRole("combobox", { name: "Worksheet" }).selectOption("Staff");
  await fill.expectHeadings("name");
  await app.press("Add column");
  await page.keyboard.type("loud\n");
  await fill.answer(2, 1, "ADA LOVELACE", "ALAN TURING");
  await page.getByRole("combobox", { name: "Write the filled cells" }).selectOption("formulas");
  const parts = partsOf((await fill.download()).bytes);
  expect(parts[ORDERS]).toMatch(
    /<c r="C5"[^>]*><v>7\.7<\/v>.*<c r="C6"[^>]*><f>[^<]*A6[^<]*<\/f><v>25</,
  );
  expect(parts[STAFF]).toMatch(
    />loud<.*>ALAN TURING<.*<f>[^<]*UPPER\(A4\)[^<]*<\/f><v>GRACE HOPPER</,
  );
});
