import axe from "axe-core";
import type { Page } from "playwright-core";
import { describe, expect } from "vitest";
import { test } from "./fill.ts";
import { SQUARES } from "./playground.ts";

/** The ids of what Tab reaches, from the focus until it leaves the page or comes round. */
async function tabStops(page: Page) {
  const stops: string[] = [];
  for (let presses = 0; presses < 40; presses++) {
    await page.keyboard.press("Tab");
    const id = await page.evaluate(() => document.activeElement?.closest("[id]")?.id);
    if (!id || id === "run-tab") return [...new Set(stops)];
    stops.push(id);
  }
  throw new Error(`Tab is trapped: ${stops}`);
}

test("Tab passes every control of Run and Evolve, the editor included", async ({ app, page }) => {
  await app.open("1");
  await page.getByRole("tab", { name: "Run" }).focus();
  expect((await tabStops(page)).join(" ")).toBe(
    "evolve-tab fill-tab programs format share editor plugins seed run reset back step position clear",
  );
  await page.getByRole("tab", { name: "Run" }).press("ArrowRight");
  expect((await tabStops(page)).join(" ")).toBe(
    "fill-tab tables table output search-seed law evolve copy-program open-program clear",
  );
});

test("shortcuts run and step without leaving the editor", async ({ app, page }) => {
  await app.open("1 2");
  await app.editor.press("Control+Enter");
  await app.expectStatus("Done");
  await page.keyboard.press("Control+,");
  await app.expectStatus("Step 2 ran 1");
  await page.keyboard.press("Control+.");
  await app.expectStatus("Done");
  expect(await app.program()).toBe("1 2");

  await app.paste(SQUARES);
  await page.keyboard.press("Control+Enter");
  await app.expectStatus("Solved");
});

async function expectUsable(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run({ preload: false })");
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual(
    [],
  );
  const beyondTheEdge = await page
    .locator("html, button:visible, select:visible, input:visible, .pile:visible, .tile:visible")
    .evaluateAll(
      (all, width) => all.filter((each) => each.getBoundingClientRect().right > width).length,
      page.viewportSize()?.width ?? 0,
    );
  expect(beyondTheEdge).toBe(0);
}

describe.each([
  { name: "a light desktop", viewport: { width: 1280, height: 800 }, colorScheme: "light" },
  {
    name: "a dark phone",
    viewport: { width: 320, height: 640 },
    colorScheme: "dark",
    hasTouch: true,
    isMobile: true,
  },
] as const)("on $name", ({ name: _, ...device }) => {
  test.override({ device });

  test("all tabs fit, and pass an accessibility audit", async ({ app, page }) => {
    await app.open(
      `; a comment\n${"LONG".repeat(99)} "text" INT[1,2] ${"0 ".repeat(60)} EXEC.K INTEGER.DUP 1`,
    );
    await app.press("Run");
    await app.press("Back");
    await app.expectStatus("Step");
    await expectUsable(page);

    await app.paste(SQUARES.replace("x", "long".repeat(40)));
    await app.press("Evolve");
    await app.expectStatus("Solved");
    await expectUsable(page);

    await page.getByRole("tab", { name: "Fill" }).click();
    await app.expectStatus("Filled");
    await expectUsable(page);
  });
});

describe("on a phone with its keyboard up", () => {
  test.override({
    device: { viewport: { width: 360, height: 340 }, hasTouch: true, isMobile: true },
  });

  test("a tap opens a cell, and the status stays in sight above it", async ({ fill, page }) => {
    await fill.cell(7, 1).tap();
    const field = await page.getByRole("textbox", { name: "team, row 7" }).boundingBox();
    const status = await page.locator("#verdict").boundingBox();
    expect(await page.evaluate(() => scrollY)).toBeGreaterThan(0);
    expect(status?.y).toBeGreaterThanOrEqual(0);
    expect(field?.y).toBeGreaterThanOrEqual(Number(status?.y) + Number(status?.height));
  });
});
