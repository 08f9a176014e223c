import { expect } from "vitest";
import { PEOPLE, test } from "./fill.ts";

test("takes a dropped file, and gives it back in its own format", async ({ fill, page }) => {
  const sheet =
    "n;price;total\r\n2;1,50 €;3,00 €\r\n5;2,20 €;11,00 €\r\n3;0,90 €;2,70 €\r\n7;1,10 €;";
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "order.csv"));
    return transfer;
  }, `${sheet}\r\n`);
  await page.dispatchEvent("#grid", "drop", { dataTransfer });
  await fill.expectColumn(2, ["3,00 €", "11,00 €", "2,70 €", "7,70 €"]);
  expect(await fill.download()).toMatchObject({
    name: "order-filled.csv",
    text: `${sheet}7,70 €\r\n`,
  });
});

test("gives a file back in its own encoding", async ({ fill, app }) => {
  const sheet = (last: string) => `city,loud\nKöln,KÖLN\nNîmes,NÎMES\nMálaga,${last}\n`;
  for (const [encoding, mark] of [
    ["utf16le", "\uFEFF"],
    ["latin1", ""],
  ] as const) {
    await fill.open(`${encoding}.csv`, Buffer.from(mark + sheet(""), encoding));
    expect((await fill.download()).bytes).toEqual(Buffer.from(mark + sheet("MÁLAGA"), encoding));
  }
  await fill.answer(4, 0, "Gdańsk");
  expect((await fill.download()).text).toMatch(/^\uFEFFcity.*Gdańsk,GDAŃSK\n$/s);
  await app.expectText("#download-notes", "UTF-8");
});

test("downloads what is half typed, even with no gap left", async ({ fill, page }) => {
  await fill.open("two.csv", "a,b\nx,1\ny,\n");
  await fill.cell(3, 1).click();
  await page.keyboard.type("17");
  expect((await fill.download()).text).toBe("a,b\nx,1\ny,17\n");
});

test("downloads the typed answers when no rule fits", async ({ fill, app }) => {
  await fill.open("people.csv", PEOPLE);
  await fill.useRule("surname = upper(name)");
  await fill.answer(4, 1, "mine");
  await app.expectStatus("Your rule misses 3");
  expect((await fill.download()).text).toBe(PEOPLE.replace("Hopper,", "Hopper,mine"));
});

test("refuses an old workbook, and keeps the sheet in hand", async ({ fill, app, page }) => {
  const buffer = Buffer.from("d0cf11e0a1b11ae10000", "hex");
  await page.locator("#sheet-file").setInputFiles({ name: "old.xls", mimeType: "", buffer });
  await app.expectStatus(/Cannot read the sheet.*xlsx/);
  await fill.answer(4, 1, "Legal (Central)");
  await app.expectStatus("from 3 typed answers");
});
