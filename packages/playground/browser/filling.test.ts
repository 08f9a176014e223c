import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { type Playground, test } from "./playground.ts";

const FILES = "file,kind\nreport.pdf,\nphoto.jpeg,\nbackup.tar.gz,\nnotes.v2.txt,\n";

const cell = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });
const expectCell = (page: Page, name: string, text: string) =>
  expect.poll(() => cell(page, name).inputValue()).toBe(text);

async function openFill(app: Playground) {
  await app.visit();
  await app.page.getByRole("tab", { name: "Fill" }).click();
  await app.expectStatus("Filled");
}

async function downloaded(page: Page, press: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent("download"), press()]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), "utf8") };
}

test("fills its example at once, and shows the formula", async ({ app, page }) => {
  await openFill(app);
  await expectCell(page, "team, row 4", "Legal (Central)");
  await app.expectText("#fill-rule .formula pre", /^team = .*address/s);
});

test("is worked by keyboard alone: paste, answer, correct, download", async ({ app, page }) => {
  const { keyboard } = page;
  await app.visit();
  await page.getByRole("tab", { name: "Run" }).press("ArrowLeft");
  await app.expectStatus("Filled");
  await page.evaluate((text) => navigator.clipboard.writeText(text), FILES);
  for (const key of ["Tab", "Tab", "Control+v"]) await keyboard.press(key);
  await app.expectText("#fill-findings", "type the first few");

  await keyboard.type("pdf\njpeg\n");
  await app.expectStatus("Filled from 2 typed answers");
  const guess = await cell(page, "kind, row 4").inputValue();
  const [meant, next] = guess === "gz" ? ["tar.gz", "v2.txt"] : ["gz", "txt"];
  await keyboard.type(`${meant}\n`);
  await app.expectStatus("Filled from 3 typed answers");
  await expectCell(page, "kind, row 5", next);

  await keyboard.press("Tab");
  const { text } = await downloaded(page, () => keyboard.press("Enter"));
  expect(text).toBe(
    `file,kind\nreport.pdf,pdf\nphoto.jpeg,jpeg\nbackup.tar.gz,${meant}\nnotes.v2.txt,${next}\n`,
  );
});

test("takes a dropped file, and gives it back in its own format", async ({ app, page }) => {
  await openFill(app);
  const sheet =
    "n;price;total\r\n2;1,50 €;3,00 €\r\n5;2,20 €;11,00 €\r\n3;0,90 €;2,70 €\r\n7;1,10 €;";
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "order.csv"));
    return transfer;
  }, `${sheet}\r\n`);
  await page.dispatchEvent("#grid", "drop", { dataTransfer });
  await expectCell(page, "total, row 5", "7,70 €");
  expect(await downloaded(page, () => app.press("Download"))).toEqual({
    name: "order-filled.csv",
    text: `${sheet}7,70 €\r\n`,
  });
});

test("refuses an old workbook, and keeps the sheet in hand", async ({ app, page }) => {
  await openFill(app);
  const buffer = Buffer.from("d0cf11e0a1b11ae10000", "hex");
  await page.locator("#sheet-file").setInputFiles({ name: "old.xls", mimeType: "", buffer });
  await app.expectStatus(/Cannot read the sheet.*xlsx/);
  await expectCell(page, "team, row 4", "Legal (Central)");
});
