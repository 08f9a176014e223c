import { expect } from "vitest";
import { test } from "./playground.ts";

test("completes an instruction, and explains the one at the cursor", async ({ app, page }) => {
  await app.open("");
  await app.editor.pressSequentially("integer.fromfl");
  await page.getByRole("option", { name: /INTEGER\.FROMFLOAT/ }).click();
  expect(await app.program()).toBe("INTEGER.FROMFLOAT");
  await app.expectText("#help", /^INTEGER\.FROMFLOAT FLOAT → INTEGER.+Example: /);
});

test("completes only what the plugins provide", async ({ app, page }) => {
  await app.open("");
  await page.getByLabel("floatVector").uncheck();
  await app.editor.pressSequentially("vector.sum");
  const offered = () => page.locator(".cm-completionLabel").allTextContents();
  await expect.poll(offered).toEqual(["INTVECTOR.SUM"]);
});

test("explains the instruction under the pointer", async ({ app, page }) => {
  await app.open("1 2 integer.max");
  const explanation = async () => {
    await page.mouse.move(0, 0);
    await app.editor.getByText("integer.max").hover();
    return page.locator(".cm-tooltip").textContent({ timeout: 3000 });
  };
  await expect.poll(explanation).toContain("INTEGER INTEGER → INTEGER");
});

test("underlines each error in place, and leads to it", async ({ app, page }) => {
  await app.open('"😀" 1x\nINTEGER.DUPP');
  await app.expectStatus("Cannot run The program has 2 problems.");
  const underlined = page.locator(".cm-lintRange-error");
  expect(await underlined.allTextContents()).toEqual(["1x", "INTEGER.DUPP"]);

  await page.getByRole("button", { name: /^2:1 .*Did you mean INTEGER\.DUP ?\?/ }).click();
  await page.keyboard.insertText("NOOP");
  await page.getByRole("button", { name: /^1:5/ }).click();
  await page.keyboard.insertText("1");
  await app.expectStatus("Ready");
  expect(await app.program()).toBe('"😀" 1\nNOOP');
  expect(await underlined.count()).toBe(0);
});

test("formats, and undoes that", async ({ app }) => {
  await app.open("(1   2 integer.+)");
  await app.press("Format");
  await expect.poll(() => app.program()).toBe("( 1 2 INTEGER.+ )\n");
  await app.editor.press("ControlOrMeta+z");
  expect(await app.program()).toBe("(1   2 integer.+)");
});
