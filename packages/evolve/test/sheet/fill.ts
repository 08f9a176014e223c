import { readFileSync } from "node:fs";
import { date } from "@pushvm/date";
import { fillSheet } from "@pushvm/evolve";
import { text } from "@pushvm/text";

export const plugins = [text, date];

/** The result of `fillSheet`, with the new cells as `cells` and the warnings as `said`. */
export async function fill(source: string, options = {}) {
  const filled = await fillSheet(source, { plugins, seed: 1, generations: 0, ...options });
  return {
    ...filled,
    cells: filled.values.map(({ value }) => value),
    said: filled.warnings.map(({ message }) => message),
  };
}

/** A table from rows that are parted by `|`. */
export const table = (rows: string) => `${rows.split(/\s*\|\s*/).join("\n")}\n`;

export const stored = (name) =>
  readFileSync(new URL(`tables/${name}.csv`, import.meta.url), "utf8");
