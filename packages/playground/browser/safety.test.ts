import { expect } from "vitest";
import { startPlayground } from "../../cli/test/playground-server.ts";
import { test } from "./fill.ts";
import { Playground, SQUARES } from "./playground.ts";

const MARKUP = "<img/src=x/onerror=alert`1`><i>";
const INJECTED = "main img, main i";

test("text from a program or a link stays text", async ({ app, page }) => {
  await app.open(`"${MARKUP}" ${MARKUP} "${MARKUP}" ${MARKUP} STRING.DEFINE`, MARKUP);
  await app.press("Run");
  await app.expectStatus("Done");
  expect(await app.stack("STRING")).toEqual([`"${MARKUP}"`]);
  expect(await app.stack("NAME")).toEqual([MARKUP.toUpperCase()]);
  expect(await page.getByRole("textbox", { name: "Seed" }).inputValue()).toBe(MARKUP);
  await page.getByRole("slider").fill("2");
  await app.expectStatus(`ran "${MARKUP}"`);
  await app.editor.fill(`1${MARKUP}`);
  await app.expectText("#problems", "1<img/src=x");
  expect(await page.locator(INJECTED).count()).toBe(0);
});

test("text from a table stays text", async ({ app, page }) => {
  await app.visit();
  await app.paste(`${MARKUP},out\n${MARKUP},${MARKUP}\nb,b\ncd,cd`);
  await app.expectText("#columns", MARKUP);
  await app.press("Evolve");
  await app.expectStatus("Solved");
  await app.expectText("#sample", MARKUP);
  expect(await page.locator(INJECTED).count()).toBe(0);
});

test("text from a sheet stays text", async ({ fill, page }) => {
  await fill.open(
    `${MARKUP.replaceAll("/", " ")}.csv`,
    `${MARKUP},out\nab,ab\ncde,cde\n${MARKUP},`,
  );
  await fill.expectHeadings(MARKUP, "out");
  await fill.expectColumn(1, ["ab", "cde", MARKUP]);
  expect(await page.locator(INJECTED).count()).toBe(0);
});

test("where the clipboard is refused, it shows the text to copy", async ({ fill, app, page }) => {
  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new DOMException("", "NotAllowedError"));
  });
  await app.press("Copy formula");
  const area = page.getByRole("dialog").getByRole("textbox", { name: "Copy the formula" });
  await area.press("ControlOrMeta+c");
  expect(await app.clipboard()).toMatch(/^team = .*address/s);
  await app.press("Close");
  await fill.answer(4, 1, "Legal (Central)");
  await app.expectStatus("from 3 typed answers");
});

test("a damaged link still opens", async ({ app }) => {
  await app.visit(`${app.url}#plugins=__proto__+text&program=%22a%E0%A4%22+%`);
  await app.press("Run");
  await app.expectStatus("Done");
});

/** Runs in the page or a worker: after a timer, since the debugger's own calls are exempt. */
async function abilities(ownUrl: string) {
  await new Promise((resolve) => setTimeout(resolve));
  const works = (action: () => unknown) =>
    new Promise((resolve) => resolve(action())).then(
      () => true,
      () => false,
    );
  return {
    generatesCode: await works(() => new Function("")),
    fetches: await works(() => fetch(ownUrl)),
  };
}

test("only the workers may generate code, and nothing may connect", async ({
  fill: { app },
  page,
}) => {
  await expect.poll(() => page.workers()).toHaveLength(3);
  expect(await page.evaluate(abilities, app.url)).toEqual({ generatesCode: false, fetches: false });
  for (const worker of page.workers()) {
    expect(await worker.evaluate(abilities, app.url)).toEqual({
      generatesCode: true,
      fetches: false,
    });
  }
  // The refusals above are logged.
  app.page.removeAllListeners("console");
  app.complaints.length = 0;
});

test("once loaded, it needs neither the network nor its server", async ({
  browser,
  onTestFinished,
}) => {
  const server = await startPlayground();
  const page = await browser.newPage();
  onTestFinished(async () => void (await Promise.all([page.close(), server.stop()])));
  const app = new Playground(page, server.url);
  await app.visit();
  await app.paste(SQUARES);
  await app.expectText("#columns", "12 rows");
  await server.stop();
  await page.context().setOffline(true);

  await app.press("Evolve");
  await app.expectStatus("Solved");
  await app.press("Open in Run");
  await app.press("Run");
  await app.expectStatus("Done");
  expect(app.complaints).toEqual([]);
});
