import { expect } from "vitest";
import { PEOPLE, SURNAMES, test } from "./fill.ts";

test("fills its example at once, and shows the formula", async ({ fill, page }) => {
  await expect.poll(() => fill.cell(4, 1).textContent()).toContain("Legal (Central)");
  expect(await page.locator("#rule").inputValue()).toMatch(/^team = .*address/s);
});

test("moves to the row that it asks about, marks it, and is then sure", async ({
  fill,
  app,
  page,
}) => {
  const names = [
    "Ada Lovelace",
    "Alan Turing",
    "Grace Hopper",
    "Emmy Noether",
    "Mary Ann Evans",
    "Kurt Mahler",
    "Edith May Clarke",
  ];
  await fill.open("names.csv", ["name,last", ...names.map((name) => `${name},`)].join("\n"));
  await app.expectStatus("Type the first few");
  await page.keyboard.type("Lovelace\nTuring\n");
  await app.expectStatus(/^Not sure Filled from 2 typed answers.*row 6/);
  await fill.expectFocus(6, 1);
  await app.expectText("#fill-findings", "row 6");
  expect(await fill.cell(6, 1).textContent()).toContain("in question");
  expect(await fill.cell(8, 1).textContent()).toContain("in dispute");

  await page.keyboard.type("Evans\n");
  await app.expectStatus("from 3 typed answers");
  await fill.expectColumn(
    1,
    names.map((name) => name.replace(/.* /, "")),
  );
  for (let typed = 4; await page.getByRole("button", { name: "Yes" }).isVisible(); typed++) {
    await app.press("Yes");
    await app.expectStatus(`from ${typed} typed answers`);
  }
  await app.expectStatus(/^Sure/);
});

test("takes Enter twice as a yes to a guess", async ({ fill, app, page }) => {
  await fill.open("people.csv", PEOPLE);
  await fill.expectColumn(1, SURNAMES);
  await fill.cell(5, 1).click();
  await page.keyboard.type("\n\n");
  await app.expectStatus("from 3 typed answers");
  expect(await fill.cell(5, 1).textContent()).toBe("Noether");
});

test("marks an exception with the value expected, and fills once it is allowed", async ({
  fill,
  app,
}) => {
  const rows = [10, 25, 40, 80, 55, 120, 35, 64, 18].map(
    (net) => `${net},${net === 80 ? "59.20" : (net * 1.19).toFixed(2)}`,
  );
  await fill.open("prices.csv", ["net,gross", ...rows, "30,"].join("\n"));
  await app.expectStatus("misses 1 of the 9");
  expect(await fill.cell(5, 1).textContent()).toBe("59.20, an exception expected 95.20");
  await app.press("Allow 1 exception");
  await app.expectStatus("with 1 exception");
  expect((await fill.download()).text).toMatch(/80,59\.20\n.*30,35\.70$/s);
});

test("uses a rule that is typed over its own, and shows a fault in place", async ({
  fill,
  app,
  page,
}) => {
  await fill.open("empty.csv", "name,loud\nAda,\nAlan,\n");
  await fill.useRule("loud = upper(nmae)");
  await app.expectStatus(/Cannot use the rule.*name/);
  await app.expectText("#rule-fault mark", "nmae");
  await fill.useRule('loud = upper(name) + "!"');
  await fill.expectColumn(1, ["ADA!", "ALAN!"]);
  await app.press("Learn it again");
  await fill.expectColumn(1, ["", ""]);
  expect(await page.locator("#rule").inputValue()).toBe("");
});

test("copies the rule in each language", async ({ fill, app, page }) => {
  await fill.open("people.csv", "name,loud\nAda,\nAlan,\n");
  await fill.useRule("loud = upper(name)");
  await app.expectStatus("by your rule");
  for (const [language, code] of [
    ["Excel", /UPPER\(\[@name\]\)/],
    ["SQL (DuckDB)", /SELECT.*upper\(.*FROM/is],
    ["Python", /def loud\(/],
    ["TypeScript", /export default function loud\(/],
  ] as const) {
    await page.getByRole("combobox", { name: "Language" }).selectOption(language);
    await app.press("Copy code");
    await expect.poll(() => app.clipboard()).toMatch(code);
  }
});

test("looks values up in a second table, also after a reload", async ({ fill, app, page }) => {
  const makers = ["Birch & Co", "Northwind", "Okafor Ltd", "Zephyr", "Halden"];
  const codes = ["K-17", "B-02", "X-44", "M-90", "D-31"];
  const orders = [2, 0, 4, 1, 3].map((at, row) => `${codes[at]},${row < 3 ? makers[at] : ""}`);
  const filled = ["Okafor Ltd", "Birch & Co", "Halden", "Northwind", "Zephyr"];
  await fill.open("orders.csv", ["sku,maker", ...orders].join("\n"));
  await fill.open(
    "stock.csv",
    ["sku,maker", ...codes.map((code, at) => `${code},${makers[at]}`)].join("\n"),
    "#lookup-file",
  );
  await fill.expectColumn(1, filled);
  await page.reload();
  await fill.expectColumn(1, filled);
  expect(await page.locator("#rule").inputValue()).toContain("lookup(stock.maker");
  await app.press("Remove stock");
  await app.expectText("#lookups", /^$/);
});
