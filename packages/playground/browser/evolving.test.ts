import { readdirSync } from "node:fs";
import { createRandom } from "@pushvm/core";
import { expect } from "vitest";
import { SQUARES, test, UNSOLVABLE } from "./playground.ts";

test("evolves a program from a pasted table, and opens it in the Run tab", async ({ app }) => {
  await app.visit();
  await app.paste(
    "a\tb\tlarger\n-13\t169\t169\n5\t2\t5\n-4\t-9\t-4\n0\t7\t7\n31\t30\t31\n8\t8\t8\n2\t60\t60",
  );
  await app.expectText("#columns", /7 rows.*a INTEGER.*b INTEGER.*larger INTEGER/);
  await app.press("Evolve");
  await app.expectStatus("Solved");
  await app.expectText("#passed", "7 of 7");

  await app.press("Open in Run");
  await app.expectStatus("Ready");
  await app.press("Run");
  await app.expectStatus("Done");
  expect((await app.stack("INTEGER"))[0]).toBe("169");
});

test("shows the formula and the code, and copies them", async ({ app }) => {
  await app.visit();
  await app.paste("w,h,area\n2,3,6\n5,7,35\n4,11,44\n9,8,72\n12,1,12\n6,6,36");
  await app.press("Evolve");
  await app.expectText("#formula", /^area = (w \* h|h \* w)$/);
  await app.press("Copy code");
  const copied = await app.clipboard();
  expect(copied).toContain("export default function area(");
});

test("ends by itself on measured data, and plots the fit", async ({ app, page }) => {
  const random = createRandom(1);
  const rows = Array.from(
    { length: 40 },
    (_, x) => `${x},${(2.5 * x + 12 + random.below(100) / 200).toFixed(3)}`,
  );
  await app.visit();
  await app.paste(["load,length", ...rows].join("\n"));
  await app.press("Evolve");
  await app.expectStatus("Best fit");
  await app.expectText("#formula", /^length = 2\.5\d* \* \(?load \+ [\d.]+\)?$/);
  await app.expectText("#measures", /R² of length0\.999/);
  await page.getByRole("img", { name: "length and the fitted curve" }).waitFor();
  await page.getByRole("img", { name: "Residuals of length" }).waitFor();
  expect(await page.getByText("Rows right", { exact: true }).isVisible()).toBe(false);
});

/** Measurements of 40 years, of which the values differ only in their fourth digit. */
function levels(odd = 0) {
  const random = createRandom(1);
  const rows = Array.from({ length: 40 }, (_, at) => {
    const level = 101.6 + 0.02 * at + random.below(100) / 5000 + (at === 17 ? odd : 0);
    return `${1985 + at},${level.toFixed(3)}`;
  });
  return ["year,level", ...rows].join("\n");
}

test("shows the formula, code and plots of the one chosen on the front", async ({ app, page }) => {
  const shown = () => page.locator("#formula, #search-code pre, #measures").allTextContents();
  const curve = () => page.locator("#plots .line").first().getAttribute("d");
  await app.visit();
  await app.paste(levels(900));
  await app.press("Evolve");
  await app.expectStatus("Best fit");
  await app.expectText("#cautions", "Row 19 does not fit");
  await app.expectText("#front", /These errors leave out 1 row.*above are for all rows/);
  const [before, curveBefore] = [await shown(), await curve()];

  await page.getByRole("radio").first().check();
  await app.expectText("#formula", /^level = [\d.]+$/);
  for (const [at, text] of (await shown()).entries()) expect(text).not.toBe(before[at]);
  expect(await curve()).not.toBe(curveBefore);
});

test("fits a typed law, on axes whose labels differ", async ({ app, page }) => {
  const law = page.getByRole("textbox", { name: "Law" });
  await app.visit();
  await app.paste(levels());
  await law.fill("level = ?start + ?rise * (yaer - 1985)");
  await law.press("Enter");
  await app.expectStatus(/Cannot evolve.*year/);
  await law.fill("level = ?start + ?rise * (year - 1985)");
  await law.press("Enter");
  await app.expectStatus("Fitted");
  await app.expectText(".constants", /start101\.6\d* ± 0\.00\d+rise0\.0(19|2)\d* ± /);
  const labels = (axis: string) =>
    page.locator(`#plots .${axis}`).first().locator("span").allTextContents();
  expect(await labels("horizontal")).toEqual(["1985", "2005", "2024"]);
  expect(new Set(await labels("vertical")).size).toBe(3);
});

test("solves for the chosen output, and says when that is out of date", async ({ app, page }) => {
  await app.visit();
  await app.paste("sum,a,b\n15,2,13\n12,5,7\n45,4,41\n17,9,8\n13,12,1\n36,30,6");
  await page.getByRole("combobox", { name: "Output" }).selectOption("sum");
  await app.press("Evolve");
  await app.expectStatus("Solved");
  await app.expectText("#formula", /^sum = (a \+ b|b \+ a)$/);
  await page.getByRole("textbox", { name: "Table" }).press("Backspace");
  await app.expectStatus("Out of date");
});

test("says so once every row is right, while it still looks for a simpler rule", async ({
  app,
  page,
}) => {
  await app.visit();
  await page.getByRole("tab", { name: "Evolve" }).click();
  // The moment may be short, so each state is recorded as it passes.
  const seen = await page.evaluateHandle(() => {
    const states: string[] = [];
    const text = (id: string) => document.getElementById(id)?.textContent;
    const record = () => states.push(`${text("passed")}: ${text("evolve-status")}`);
    new MutationObserver(record).observe(document.body, { childList: true, subtree: true });
    return states;
  });
  await app.press("Evolve");
  await app.expectStatus("Solved");
  const whileRight = (await seen.jsonValue()).filter((state) => /^(\d+) of \1:/.test(state));
  expect(whileRight.join()).toContain("Every row is right");
  expect(whileRight.join()).not.toContain("Evolving");
});

test("draws the curve as it searches, and keeps the best program at Stop", async ({
  app,
  page,
}) => {
  await app.visit();
  await app.paste(UNSOLVABLE);
  await app.expectText("#columns", "contradict each other");
  // A double click is one press.
  await page.getByRole("button", { name: "Evolve" }).dblclick();
  await page.getByRole("img", { name: /^Error curve, now at/ }).waitFor();
  const axis = () => page.locator("#curve .horizontal").textContent();
  await expect.poll(axis).not.toBe(await axis());

  await page.getByRole("tab", { name: "Run" }).click();
  await app.press("Run");
  await app.expectStatus("Done");

  await page.getByRole("tab", { name: "Evolve" }).click();
  await app.press("Stop");
  await app.expectStatus("Stopped");
  await app.expectText("#best", /\S/);
});

test("stops a search whose worker no longer answers, and can search again", async ({
  app,
  page,
}) => {
  await app.visit();
  await app.paste(UNSOLVABLE);
  await app.press("Evolve");
  await app.expectText("#generations", /\d/);
  for (const worker of page.workers()) {
    await worker.evaluate(
      () =>
        void setTimeout(() => {
          for (;;);
        }),
    );
  }
  await app.press("Stop");
  await app.expectStatus("Stopped");
  await app.paste(SQUARES);
  await app.press("Evolve");
  await app.expectStatus("Solved");
});

test("names the fault in a bad table", async ({ app }) => {
  await app.visit();
  await app.paste("1,2\n3,4");
  await app.expectText("#columns", "The table has no header");
  await app.press("Evolve");
  await app.expectStatus("Cannot evolve The table has no header");
});

test("lets the user settle how a doubtful column is read", async ({ app, page }) => {
  await app.visit();
  await app.paste("code,y\n007,1\n012,2\n100,3");
  await page.getByRole("button", { name: /STRING/ }).click();
  await app.expectText("#columns", /read as.*code STRING/);
});

test("offers every example table, and loses no pasted one", async ({ app, page }) => {
  const files = readdirSync(new URL("../../../examples/", import.meta.url));
  const names = files.filter((name) => name.endsWith(".csv")).map((name) => name.slice(0, -4));
  expect(names).not.toEqual([]);
  await app.visit();
  await app.paste("mine,y\n1,2");
  await page.reload();
  await page.getByRole("tab", { name: "Evolve" }).click();
  const menu = page.getByRole("combobox", { name: "Example" });
  for (const name of names) {
    await app.expectText("#columns", "mine");
    await menu.selectOption(name);
    await app.expectText("#columns", /^\d+ rows, read as/);
    await menu.selectOption({ label: "mine, y" });
  }
});
