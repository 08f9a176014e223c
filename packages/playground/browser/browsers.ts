import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import puppeteer from "puppeteer-core";

/** The program at the path in an environment variable, or else the first of `names` on PATH. */
function findProgram(variable: string, names: readonly string[]): string {
  const { [variable]: given, PATH = "" } = process.env;
  const candidates = given
    ? [given]
    : names.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  const found = candidates.find(existsSync);
  if (found) return found;
  throw new Error(
    `Found no ${given || `${names[0]} on PATH`}. Install it, or set ${variable} to its path.`,
  );
}

export function launchChromium() {
  return chromium.launch({
    executablePath: findProgram("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
}

/** Playwright drives only its own build of Firefox. Puppeteer drives any, by WebDriver BiDi. */
export function launchFirefox(downloads: string) {
  return puppeteer.launch({
    browser: "firefox",
    executablePath: findProgram("FIREFOX", ["firefox-esr", "firefox"]),
    defaultViewport: { width: 1280, height: 800 },
    timeout: 180_000,
    extraPrefsFirefox: { "browser.download.folderList": 2, "browser.download.dir": downloads },
  });
}
