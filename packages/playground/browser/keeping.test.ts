import { expect } from "vitest";
import { Fill, PEOPLE, SURNAMES, test } from "./fill.ts";
import { Playground, SQUARES } from "./playground.ts";

test("a reload keeps the tab, the sheet, its rule and a half-typed cell", async ({
  fill,
  app,
  page,
}) => {
  await fill.open("people.csv", PEOPLE);
  await fill.answer(4, 1, "Hopper");
  await fill.useRule('surname = after(name, " ")');
  await fill.cell(6, 0).click();
  await page.keyboard.type("Hedy Lamarr");
  await page.reload();
  await fill.expectColumn(1, SURNAMES.with(4, "Lamarr"));
  await app.expectStatus("by your rule");
  await app.press("Undo");
  await fill.expectColumn(1, SURNAMES);
});

test("a new paste, or typing in an example, leaves the user's sheet in the menu", async ({
  fill,
  page,
}) => {
  const menu = page.getByRole("combobox", { name: "your own sheet" });
  await fill.open("people.csv", PEOPLE);
  await fill.answer(6, 1, "N/A");
  await fill.pasteSheet("a,b\nx,\ny,\n");
  await menu.selectOption("contacts");
  await fill.expectHeadings("address", "team");
  await fill.answer(4, 1, "?");
  await menu.selectOption({ label: "people.csv" });
  await fill.expectColumn(1, SURNAMES.with(4, "N/A"));
  expect(await menu.locator("optgroup").first().locator("option").allTextContents()).toEqual([
    "contacts.csv",
    "pasted.csv",
    "people.csv",
  ]);
});

test("a reload keeps Evolve's table, seed, law and reading choices", async ({ app, page }) => {
  await app.visit();
  await app.paste("code,y\n007,1\n012,2\n100,3");
  await page.getByRole("button", { name: /STRING/ }).click();
  await page.getByRole("textbox", { name: "Seed" }).fill("42");
  await page.getByRole("textbox", { name: "Law" }).fill("y = ?a");
  await page.getByRole("textbox", { name: "Table" }).press("Control+End");
  await page.keyboard.type("\n200,4");
  await page.reload();
  await app.expectText("#columns", /4 rows, read as.*code STRING/);
  expect(await page.getByRole("textbox", { name: "Seed" }).inputValue()).toBe("42");
  expect(await page.getByRole("textbox", { name: "Law" }).inputValue()).toBe("y = ?a");

  await app.paste(SQUARES);
  await page.getByRole("combobox", { name: "your own table" }).selectOption({ label: "code, y" });
  await app.expectText("#columns", /4 rows, read as.*code STRING/);
});

test("a program outlasts a reload, an edited example, Open in Run and a link", async ({
  app,
  page,
}) => {
  const menu = page.getByRole("combobox", { name: "your own program" });
  await app.open("MINE");
  await app.editor.press("End");
  await page.keyboard.type(" 1 2");
  await page.reload();
  await expect.poll(() => app.program()).toBe("MINE 1 2");

  await menu.selectOption("primes");
  await app.editor.pressSequentially("7 ");
  await app.paste(SQUARES);
  await app.press("Evolve");
  await app.expectStatus("Solved");
  await app.press("Open in Run");
  await app.open("THEIRS");
  await menu.selectOption({ label: "MINE 1 2" });
  await app.editor.press("ControlOrMeta+z");
  expect(await app.program()).toBe("MINE 1 2");
});

test("two of the browser's tabs do not overwrite each other", async ({ fill, app, page }) => {
  await fill.open("people.csv", PEOPLE);
  const other = new Fill(new Playground(await page.context().newPage(), app.url));
  await expect
    .poll(async () => {
      await other.page.goto(app.url);
      return other.page.locator("#sheets :checked").textContent({ timeout: 10_000 });
    })
    .toBe("people.csv");
  await other.answer(5, 1, "?");
  await other.expectColumn(1, SURNAMES.with(3, "?"));
  await fill.answer(6, 1, "-");
  await other.page.close();
  await page.reload();
  await fill.expectColumn(1, SURNAMES.with(4, "-"));
  await page.locator("#sheets").selectOption({ label: "people.csv" });
  await fill.expectColumn(1, SURNAMES.with(3, "?"));
});

test("clears all that it keeps, after asking", async ({ fill, app, page }) => {
  await fill.open("people.csv", PEOPLE);
  await app.press("Clear it");
  await app.press("Keep it");
  await fill.expectColumn(1, SURNAMES);
  await app.press("Clear it");
  await app.press("Clear everything");
  await app.expectStatus("Ready");
  await page.getByRole("tab", { name: "Fill" }).click();
  await fill.expectHeadings("address", "team");
  expect(await page.locator("#sheets").textContent()).not.toContain("people");
});

test("says so when the browser keeps nothing, and works on", async ({ app, page }) => {
  await page.addInitScript(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("The disk is full.", "QuotaExceededError");
    };
  });
  const fill = new Fill(app);
  await fill.start();
  await fill.open("people.csv", PEOPLE);
  await app.expectText("#unkept", /cannot keep your work.*The disk is full/);
  await fill.expectColumn(1, SURNAMES);
});
