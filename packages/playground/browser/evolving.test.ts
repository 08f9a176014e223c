import { readdirSync } from "node:fs";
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

test("draws the curve as it searches, and keeps the best program at Stop", async ({
  app,
  page,
}) => {
  await app.visit();
  await app.paste(UNSOLVABLE);
  await app.expectText("#columns", "contradict each other");
  await app.press("Evolve");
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
    await menu.selectOption({ label: "Your own" });
  }
});
