import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "vitest";
import { launchFirefox } from "./browsers.ts";
import { PEOPLE, SURNAMES } from "./fill.ts";
import { test } from "./playground.ts";

test("in Firefox: run, evolve, then open, answer, reload and download a sheet", async ({
  url,
  onTestFinished,
}) => {
  const folder = mkdtempSync(join(tmpdir(), "pushvm-firefox-"));
  const browser = await launchFirefox(folder);
  onTestFinished(async () => {
    await browser.close();
    rmSync(folder, { recursive: true });
  });
  const page = await browser.newPage();
  const errors: unknown[] = [];
  page.setDefaultTimeout(90_000);
  page.on("pageerror", (error) => errors.push(error));
  const texts = (selector: string) =>
    page.$$eval(selector, (all) => all.map(({ textContent }) => textContent));
  const expectText = (selector: string, text: string) =>
    expect.poll(async () => String(await texts(selector))).toContain(text);

  await page.goto(url);
  await expectText("#run-status", "Ready");
  await page.click("#run");
  await expectText("#run-status", "Done");
  await page.click("#evolve-tab");
  await page.select("#tables", "fahrenheit");
  await page.click("#evolve");
  await expectText("#evolve-status", "Solved");

  await page.click("#fill-tab");
  await expectText("#fill-status", "Filled");
  writeFileSync(join(folder, "people.csv"), PEOPLE.replace(/,[A-Z]\w+/g, ","));
  await (await page.$("input#sheet-file"))?.uploadFile(join(folder, "people.csv"));
  await expectText("#fill-status", "Type the first few");
  await page.keyboard.type("Lovelace\nTuring");
  await page.reload();
  await expect.poll(() => texts('.ag-cell[col-id="1"] .text')).toEqual(SURNAMES);

  await page.click("#download");
  const saved = join(folder, "people-filled.csv");
  await expect
    .poll(() => (existsSync(saved) ? readFileSync(saved, "utf8") : ""))
    .toContain("Mary Somerville,Somerville\n");
  expect(errors).toEqual([]);
});
