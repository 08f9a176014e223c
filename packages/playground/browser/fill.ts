import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { test as base, type Playground } from "./playground.ts";

/** The Fill tab, as a user works it. Rows have the numbers that it shows. */
export class Fill {
  constructor(readonly app: Playground) {}

  get page() {
    return this.app.page;
  }

  async start() {
    await this.app.visit();
    await this.page.getByRole("tab", { name: "Fill" }).click();
    await this.app.expectStatus("Filled");
  }

  async open(name: string, content: string | Uint8Array, picker = "#sheet-file") {
    const file = { name, mimeType: "", buffer: Buffer.from(content) };
    await this.page.locator(picker).setInputFiles(file);
    await this.app.expectText(
      picker === "#sheet-file" ? "#sheets :checked" : "#lookups",
      name.replace(/\.\w+$/, ""),
    );
  }

  /** Into whatever has the focus. */
  async paste(text: string) {
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.page.keyboard.press("ControlOrMeta+v");
  }

  async pasteSheet(text: string) {
    const count = () => this.page.locator("#sheets option").count();
    const before = await count();
    await this.page.getByRole("textbox", { name: "Paste a sheet" }).focus();
    await this.paste(text);
    await expect.poll(count).toBe(before + 1);
  }

  /** Columns count from 0. */
  cell(row: number, column: number) {
    const number = this.page.locator(".row-number", { hasText: new RegExp(`^${row}$`) });
    return this.page.getByRole("row").filter({ has: number }).locator(`[col-id="${column}"]`);
  }

  /** Types each in turn, from `row` down. Each cell is clicked, since a question moves the focus. */
  async answer(row: number, column: number, ...texts: string[]) {
    for (const [down, text] of texts.entries()) {
      await this.cell(row + down, column).click();
      await this.page.keyboard.type(`${text}\n`);
    }
  }

  /** The cells in sight. */
  expectColumn(column: number, texts: readonly unknown[]) {
    const cells = this.page.locator(`.ag-cell[col-id="${column}"] .text`);
    return expect.poll(() => cells.allTextContents()).toEqual(texts);
  }

  expectHeadings(...names: string[]) {
    return expect.poll(() => this.page.locator(".heading").allTextContents()).toEqual(names);
  }

  expectFocus(row: number, column: number) {
    const isFocused = () => this.cell(row, column).evaluate((cell) => cell.matches(":focus"));
    return expect.poll(isFocused).toBe(true);
  }

  async useRule(formula: string) {
    const field = this.page.getByRole("textbox", { name: /^Rule for/ });
    await field.fill(formula);
    await field.press("Enter");
  }

  async download(press = () => this.app.press("Download")) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), press()]);
    const bytes = readFileSync(await download.path());
    return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
  }
}

export const test = base.extend<{ fill: Fill }>({
  async fill({ app }, use) {
    const fill = new Fill(app);
    await fill.start();
    await use(fill);
  },
});

export const PEOPLE = [
  "name,surname",
  "Ada Lovelace,Lovelace",
  "Alan Turing,Turing",
  "Grace Hopper,",
  "Emmy Noether,",
  "Mary Somerville,",
  "",
].join("\n");
export const SURNAMES = ["Lovelace", "Turing", "Hopper", "Noether", "Somerville"];
