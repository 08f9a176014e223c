import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { marked } from "marked";
import { afterAll } from "vitest";
import { root } from "../../scripts/workspace.js";

/** Every Markdown token of a page, nested ones too. Paths are from the repository's root. */
export function tokensOf(page) {
  const tokens = [];
  marked.walkTokens(marked.lexer(readFileSync(join(root, page), "utf8")), (token) => {
    tokens.push(token);
  });
  return tokens;
}

/** The fenced blocks of a page. A fence may name its file: ```push file=square.push */
export function blocksOf(page) {
  return tokensOf(page)
    .filter(({ type }) => type === "code")
    .map(({ lang = "", text }) => {
      const [language, file] = lang.split(" file=");
      return { language, file, text };
    });
}

export const pages = [
  "README.md",
  ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`),
  ...readdirSync(join(root, "packages")).map((name) => `packages/${name}/README.md`),
].filter((page) => page.endsWith(".md") && existsSync(join(root, page)));

/** An empty folder, removed after the tests of the file that asks for it. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "pushvm-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}
