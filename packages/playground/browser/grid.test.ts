import { expect } from "vitest";
import { PEOPLE, SURNAMES, test } from "./fill.ts";

test("takes a pasted list whole, with a column for the results", async ({ fill, app, page }) => {
  await fill.pasteSheet("Ada Lovelace\nAlan Turing\nGrace Hopper\nEmmy Noether\n");
  await fill.expectHeadings("column 1", "result");
  await fill.expectColumn(0, ["Ada Lovelace", "Alan Turing", "Grace Hopper", "Emmy Noether"]);
  await app.expectStatus("Type the first few answers");
  await fill.expectFocus(2, 1);
  await page.keyboard.type("Lovelace\nTuring\n");
  await fill.expectColumn(1, SURNAMES.slice(0, 4));

  await page.getByLabel("First row is headings").check();
  await fill.expectHeadings("Ada Lovelace", "result");
});

test("adds a column, edits headings, and keeps both columns filled", async ({
  fill,
  app,
  page,
}) => {
  await fill.open("people.csv", PEOPLE);
  await fill.expectColumn(1, SURNAMES);
  await app.press("Add column");
  await page.keyboard.type("given\n");
  await fill.answer(2, 2, "ADA", "ALAN");
  await fill.expectColumn(2, ["ADA", "ALAN", "GRACE", "EMMY", "MARY"]);
  await fill.expectColumn(1, SURNAMES);

  await page.getByRole("columnheader", { name: "name", exact: true }).click();
  await page.keyboard.type("Given\n");
  await app.expectText("#notice", "already a column");
  await page.getByRole("columnheader", { name: "name", exact: true }).press("F2");
  await page.keyboard.type("person\n");
  await fill.expectHeadings("person", "surname", "given");
  expect((await fill.download()).text).toMatch(
    /^person,surname,given\nAda Lovelace,Lovelace,ADA\n.*\nMary Somerville,Somerville,MARY\n$/s,
  );
});

test("never changes a typed N/A, ? or -, and learns nothing from it", async ({ fill, app }) => {
  await fill.open("doubles.csv", "x,y\n11,22\n35,70\n-8,-16\n140,280\n5,\n6,\n7,\n9,\n");
  await fill.answer(6, 1, "N/A", "?", "-");
  await app.expectText("#fill-findings", "“N/A” in row 6, “?” in row 7, “-” in row 8");
  await fill.expectColumn(1, ["22", "70", "-16", "280", "N/A", "?", "-", "18"]);
  expect((await fill.download()).text).toContain("5,N/A\n6,?\n7,-\n9,18\n");
});

test("leaves a row out, and a column unfilled", async ({ fill, app }) => {
  await fill.open("people.csv", PEOPLE);
  await fill.expectColumn(1, SURNAMES);
  await fill.cell(5, 1).click();
  await app.press("Leave row out");
  await fill.expectColumn(1, SURNAMES.with(3, ""));
  expect((await fill.download()).text).toContain("Hopper\nEmmy Noether,\nMary");
  await app.press("Fill column");
  await app.expectStatus("Nothing to fill");
  expect((await fill.download()).text).toBe(PEOPLE);
});

test("spreads a pasted range over cells, and grows to hold it", async ({ fill, app, page }) => {
  await fill.open("people.csv", PEOPLE);
  await fill.cell(6, 0).click();
  await fill.paste("Sophie Germain\r\nKaren Jones\r\nHedy Lamarr\r\n");
  await fill.expectColumn(1, [...SURNAMES.slice(0, 4), "Germain", "Jones", "Lamarr"]);

  await fill.cell(2, 0).click();
  await page.keyboard.press("F2");
  await fill.paste("Ada King\tKing\nAlan Kay\tKay");
  await fill.expectColumn(1, ["King", "Kay", "Hopper", "Noether", "Germain", "Jones", "Lamarr"]);
  expect((await fill.download()).text).toMatch(/Karen Jones,Jones\nHedy Lamarr,Lamarr\n$/);

  await fill.cell(2, 1).click();
  await app.press("Copy column");
  await app.expectText("#notice", "Copied");
  expect(await app.clipboard()).toBe("King\nKay\nHopper\nNoether\nGermain\nJones\nLamarr");
});

test("edits as a spreadsheet does: F2, Escape, Delete, Undo and Redo", async ({
  fill,
  app,
  page,
}) => {
  const { keyboard } = page;
  const expectFirst = (text: string) => expect.poll(() => fill.cell(2, 0).textContent()).toBe(text);
  await fill.open("people.csv", PEOPLE);
  await fill.cell(2, 0).click();
  await keyboard.type("oops");
  await keyboard.press("Escape");
  await expectFirst("Ada Lovelace");
  await keyboard.press("F2");
  await keyboard.type("!\n");
  await expectFirst("Ada Lovelace!");
  await fill.cell(2, 0).click();
  await keyboard.press("ControlOrMeta+c");
  expect(await app.clipboard()).toBe("Ada Lovelace!");
  await keyboard.press("Delete");
  await expectFirst("");

  await keyboard.press("ControlOrMeta+z");
  await expectFirst("Ada Lovelace!");
  await app.press("Undo");
  await expectFirst("Ada Lovelace");
  await keyboard.press("ControlOrMeta+Shift+z");
  await expectFirst("Ada Lovelace!");
  await app.press("Redo");
  await expectFirst("");

  await fill.cell(2, 0).click();
  await fill.cell(2, 0).dispatchEvent("keydown", { key: "Dead" });
  await keyboard.type("Émilie\n");
  await expectFirst("Émilie");
});

test("reaches, edits and fills the last of 100,000 rows", async ({ fill, app, page }) => {
  const rows = Array.from(
    { length: 100_000 },
    (_, at) => `item-${at + 1},${at < 3 ? `#${at + 1}` : ""}`,
  );
  await fill.open("items.csv", ["item,label", ...rows].join("\n"));
  await app.expectStatus("Filled");
  await page.keyboard.press("Control+End");
  await fill.expectFocus(100_001, 1);
  await expect.poll(() => fill.cell(100_001, 1).textContent()).toMatch(/^#100000, filled in/);
  // What keeps it smooth: only the rows in sight are drawn.
  expect(await page.getByRole("row").count()).toBeLessThan(100);
  await page.keyboard.type("N/A\n");
  expect((await fill.download()).text).toMatch(/item-99999,#99999\nitem-100000,N\/A$/);
});

test("is worked by keyboard alone, and tells a screen reader what a cell is", async ({
  fill,
  app,
  page,
}) => {
  const { keyboard } = page;
  await page.getByRole("tab", { name: "Fill" }).focus();
  await app.tabTo("pasted");
  await fill.paste("file,kind\nreport.pdf,\nphoto.jpeg,\nnotes.txt,\n");
  await app.expectStatus("Type the first few");
  await keyboard.type("pdf\njpeg");
  await page.getByRole("textbox", { name: "kind, row 3" }).press("Enter");
  await page.getByRole("gridcell", { name: /^txt ?, (filled in|in question)/ }).waitFor();

  await app.tabTo("download");
  const { text } = await fill.download(() => keyboard.press("Enter"));
  expect(text).toBe("file,kind\nreport.pdf,pdf\nphoto.jpeg,jpeg\nnotes.txt,txt\n");
  await app.tabTo("grid", "Shift+Tab");
  await fill.expectFocus(4, 1);
});
