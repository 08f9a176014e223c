import type { Browser, BrowserContextOptions, ConsoleMessage, Page } from "playwright-core";
import { test as base, expect } from "vitest";
import { startPlayground } from "../../cli/test/playground-server.ts";
import { DEFAULT_SEED, PLUGIN_NAMES, toFragment } from "../src/setup.ts";
import { launchChromium } from "./browsers.ts";

/** Typing over a coloured word, Chromium tries to keep the colour. The policy refuses, to no harm. */
function isChromiumsOwnStyle(message: ConsoleMessage) {
  const { url, lineNumber, columnNumber } = message.location();
  const hasNoSource = !url.endsWith(".js") && lineNumber + columnNumber === 0;
  return hasNoSource && message.text().includes("inline style");
}

/** The page, as a user finds things on it. */
export class Playground {
  /** Errors, refusals by the page's policy, dialogs, and requests to other origins. */
  readonly complaints: string[] = [];

  constructor(
    readonly page: Page,
    readonly url: string,
  ) {
    page.setDefaultTimeout(90_000);
    page.on("pageerror", (error) => this.complaints.push(error.message));
    page.on("dialog", (dialog) => this.complaints.push(dialog.message()));
    page.on("console", (message) => {
      if (message.type() === "error" && !isChromiumsOwnStyle(message))
        this.complaints.push(message.text());
    });
    page.on("request", (request) => {
      if (!request.url().startsWith(url)) this.complaints.push(request.url());
    });
  }

  async visit(address = this.url) {
    await this.page.goto("about:blank");
    await this.page.goto(address);
    await this.expectStatus(/Ready|Cannot run/);
  }

  open(program: string, seed = DEFAULT_SEED) {
    return this.visit(`${this.url}#${toFragment({ program, seed, plugins: PLUGIN_NAMES })}`);
  }

  async paste(table: string) {
    await this.page.getByRole("tab", { name: "Evolve" }).click();
    await this.page.getByRole("textbox", { name: "Table" }).fill(table);
  }

  get editor() {
    return this.page.getByRole("textbox", { name: "Program" });
  }

  async program() {
    return (await this.editor.locator(".cm-line").allTextContents()).join("\n");
  }

  press(name: string) {
    return this.page.getByRole("button", { name, exact: true }).click();
  }

  /** Presses a key until the focus is on the element, or inside it. */
  async tabTo(id: string, key = "Tab") {
    for (let presses = 0; presses < 30; presses++) {
      await this.page.keyboard.press(key);
      if (await this.page.locator(`#${id}:focus-within`).count()) return;
    }
    throw new Error(`${key} does not reach #${id}`);
  }

  clipboard() {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  expectStatus(text: string | RegExp) {
    return this.expectText(".status:visible", text);
  }

  expectText(selector: string, text: string | RegExp) {
    return expect.poll(() => this.page.locator(selector).textContent()).toMatch(text);
  }

  pile(name: string) {
    return this.page.locator(`.pile[data-name="${name}"]`);
  }

  stack(name: string) {
    return this.pile(name).locator(".value").allTextContents();
  }

  marked() {
    return this.page.locator("#stacks mark").allTextContents();
  }
}

interface Fixtures {
  browser: Browser;
  url: string;
  device: BrowserContextOptions;
  app: Playground;
  page: Page;
}

/** Every test drives the built `pushvm playground`, and fails on any complaint. */
export const test = base.extend<Fixtures>({
  browser: [
    // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's needs from this pattern
    async ({}, use) => {
      const browser = await launchChromium();
      await use(browser);
      await browser.close();
    },
    { scope: "worker" },
  ],
  url: [
    // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's needs from this pattern
    async ({}, use) => {
      const { url, stop } = await startPlayground();
      await use(url);
      await stop();
    },
    { scope: "worker" },
  ],
  device: { viewport: { width: 1280, height: 800 } },
  async app({ browser, url, device }, use) {
    const permissions = ["clipboard-read", "clipboard-write"];
    const context = await browser.newContext({ ...device, permissions });
    const app = new Playground(await context.newPage(), url);
    await use(app);
    await context.close();
    expect(app.complaints).toEqual([]);
  },
  page: ({ app }, use) => use(app.page),
});

function tableOf(rows: number, output: (x: number) => number | string) {
  return ["x,y", ...Array.from({ length: rows }, (_, x) => `${x},${output(x)}`)].join("\n");
}

export const SQUARES = tableOf(12, (x) => x * x);
/** Two rows contradict each other, lists have no best fit, and it is too long to be given up. */
export const UNSOLVABLE = `${tableOf(40, (x) => `[${(x * x * 31) % 97} ${(x ** 3 * 17) % 89}]`)}\n1,[7]`;
/** A million steps of it would take hours. */
export const RUNAWAY = "1000000 FLOATVECTOR.ONES EXEC.Y ( FLOATVECTOR.SORT*ASC 1 )";
