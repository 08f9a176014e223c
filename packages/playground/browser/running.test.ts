import { readdirSync, readFileSync } from "node:fs";
import { expect } from "vitest";
import { pushvm } from "../../cli/test/pushvm.ts";
import { RUNAWAY, test } from "./playground.ts";

test("runs a program and draws its stacks, top first", async ({ app }) => {
  await app.open('( 1 2 3 INTEGER.+ "hi" 2.5 X FLOAT.DEFINE )');
  await app.press("Run");
  await app.expectStatus("Done after 9 steps");
  expect(await app.stack("INTEGER")).toEqual(["5", "1"]);
  expect(await app.stack("STRING")).toEqual(['"hi"']);
  expect(await app.stack("Bindings")).toEqual(["X = 2.5"]);
});

test("steps forward and back, marking what each step changed", async ({ app, page }) => {
  await app.open("( 7 2 3 INTEGER.* )");
  for (let step = 0; step < 5; step++) await app.press("Step");
  await app.expectStatus("Done after 5 steps; the last ran INTEGER.*");
  expect(await app.marked()).toEqual(["6"]);
  expect(await app.pile("INTEGER").locator(".growth").textContent()).toBe("−1");

  await app.press("Back");
  await app.expectStatus("Step 4 ran 3");
  expect(await app.stack("INTEGER")).toEqual(["3", "2", "7"]);
  expect(await app.marked()).toEqual(["3"]);

  await page.getByRole("slider").fill("2");
  await app.expectStatus("Step 2 ran 7");
  await app.press("Reset");
  await app.expectStatus("Ready");
  expect(await app.stack("INTEGER")).toEqual([]);
});

test("plots a vector, with a bar for each element", async ({ app }) => {
  await app.open("INT[4,-2,9] BOOL[1,0] FLOAT[]");
  await app.press("Run");
  await app.expectStatus("Done");
  const plot = app.pile("INTVECTOR").getByRole("figure");
  expect(await plot.textContent()).toBe("3 elements, -2 to 9");
  expect((await plot.locator("path").getAttribute("d"))?.match(/M/g)).toHaveLength(3);
  expect(await app.pile("BOOLVECTOR").getByRole("figure").count()).toBe(1);
  expect(await app.stack("FLOATVECTOR")).toEqual(["FLOAT[]"]);
});

test("offers every example, and runs each as the command does", async ({ app, page }) => {
  const folder = new URL("../../../examples/", import.meta.url);
  const files = readdirSync(folder).filter((name) => name.endsWith(".push"));
  expect(files).not.toEqual([]);
  await app.open("MINE");
  const menu = page.getByRole("combobox", { name: "Example" });
  for (const file of files) {
    const input = readFileSync(new URL(file, folder));
    const { stdout } = await pushvm(["run", "-", "--seed", "1", "--json"], { input });
    await menu.selectOption(file.replace(".push", ""));
    await app.expectStatus("Ready");
    await app.press("Run");
    await app.expectStatus(`Done after ${JSON.parse(stdout).steps.toLocaleString("en")} steps`);
  }
  await menu.selectOption({ label: "MINE" });
  expect(await app.program()).toBe("MINE");
});

test("switches plugins off and on", async ({ app, page }) => {
  await app.open("INT[1,2] INTVECTOR.SUM");
  await page.getByLabel("intVector").uncheck();
  await app.expectText("#problems", "no loaded plugin provides the INTVECTOR stack");
  await page.getByLabel("intVector").check();
  await app.press("Run");
  await app.expectStatus("Done");
  expect(await app.stack("INTEGER")).toEqual(["3"]);
});

test("shares the program, the seed and the plugins by a link", async ({ app, page }) => {
  const program = "; 100% + é & #\nFLOAT.RAND";
  await app.open(program);
  await page.getByRole("textbox", { name: "Seed" }).fill("a&b c");
  await page.getByRole("checkbox", { name: "text" }).uncheck();
  await app.press("Share");
  await app.expectText("#notice", "Copied");

  await app.visit(await app.clipboard());
  expect(await app.program()).toBe(program);
  expect(await page.getByRole("checkbox", { name: "text" }).isChecked()).toBe(false);
  await app.press("Run");
  await app.expectStatus("Done");
  const { stdout } = await pushvm(["run", "-e", program, "--seed", "a&b c", "--json"]);
  expect((await app.stack("FLOAT")).map(Number)).toEqual(JSON.parse(stdout).stacks.FLOAT);
});

test("keeps an edit across a reload, and follows a changed address", async ({ app, page }) => {
  await app.visit();
  await app.editor.fill("41");
  await page.waitForURL(/program=41$/);
  await page.reload();
  await expect.poll(() => app.program()).toBe("41");
  await page.goto(`${app.url}#program=42`);
  await expect.poll(() => app.program()).toBe("42");
});

test("pauses an endless loop at the step limit, and goes on or back from there", async ({
  app,
}) => {
  await app.open("EXEC.Y 1");
  await app.press("Run");
  await app.expectStatus("Step limit after 1,000,000 steps");
  await app.press("Run");
  await app.expectStatus("Step limit after 2,000,000 steps");
  await app.press("Back");
  await app.expectStatus("Step 1,999,999");
});

test("draws only the top of a million copies of a huge vector", async ({ app, page }) => {
  await app.open(`1000000 FLOATVECTOR.ONES EXEC.Y ( ${"FLOATVECTOR.DUP ".repeat(50)})`);
  await app.press("Run");
  await app.expectStatus("Step limit");
  await app.press("Run");
  await app.expectStatus("Stack limit");
  expect(await app.pile("FLOATVECTOR").textContent()).toMatch(/and 1,048,5\d\d more$/);
  expect((await page.locator("#stacks").textContent())?.length).toBeLessThan(50_000);
});

test("stops a runaway program with its stacks intact, or drops it at an edit", async ({ app }) => {
  await app.open(RUNAWAY);
  await app.press("Run");
  await app.expectStatus(/Running step \d\d/);
  await app.press("Stop");
  await app.expectStatus("Stopped after");
  expect(await app.stack("INTEGER")).toContain("1");

  await app.press("Run");
  await app.expectStatus("Running");
  await app.editor.fill("5");
  await app.expectStatus("Ready");
  await app.press("Run");
  await app.expectStatus("Done after 1 step");
});

test("takes a program of megabytes, and says that no link can hold it", async ({ app, page }) => {
  await app.open("");
  await app.editor.focus();
  await page.evaluate(() =>
    navigator.clipboard.writeText(`"${"a".repeat(3e6)}" ${"1 ".repeat(5e5)}`),
  );
  await page.keyboard.press("ControlOrMeta+v");
  await app.expectText('[data-name="EXEC"]', "aaa");
  await app.press("Run");
  await app.expectStatus("Done after 500,002 steps");
  await app.press("Share");
  await app.expectText("#notice", "too long for a link");
});
