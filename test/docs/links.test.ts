import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import Slugger from "github-slugger";
import { expect, test } from "vitest";
import { root } from "../../scripts/workspace.js";
import { pages, tokensOf } from "./pages.ts";

const tokens = new Map(pages.map((page) => [join(page), tokensOf(page)]));

function anchorsOf(page) {
  const slugger = new Slugger();
  return (tokens.get(page) ?? [])
    .filter(({ type }) => type === "heading")
    .map(({ text }) => slugger.slug(text));
}

function resolves(href, page) {
  const [path, anchor] = href.split("#");
  const target = path ? join(dirname(page), path) : page;
  return existsSync(join(root, target)) && (!anchor || anchorsOf(target).includes(anchor));
}

test.each([...tokens.keys()])("%s has no dead link", (page) => {
  const relative = tokens
    .get(page)
    .flatMap(({ href }) => href ?? [])
    .filter((href) => !URL.canParse(href));
  expect(relative.filter((href) => !resolves(href, page))).toEqual([]);
});
