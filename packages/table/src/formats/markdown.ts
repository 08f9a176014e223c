import { isBlank } from "../base/grid.ts";

export const BAR = "|";

/** A noncharacter stands in for an escaped bar, so that offsets in the text stay as they are. */
const HIDDEN_BAR = "\\\uFDD0";
const RULE_CELL = /^\s*(?::-+:?|-+:|--+)\s*$/;

/** The line of dashes under a Markdown table's header. */
export function isRule(cells: readonly string[]): boolean {
  const filled = cells.filter((cell) => !isBlank(cell));
  return filled.length > 0 && filled.every((cell) => RULE_CELL.test(cell));
}

/** If the text is a Markdown table: the same text, in which no escaped bar parts cells. */
export function asMarkdown(text: string): string | undefined {
  const lines = text.slice(0, 100_000).split("\n", 100);
  const hasRule = lines.some((line) => line.includes(BAR) && isRule(line.split(BAR)));
  return hasRule ? text.replaceAll("\\|", HIDDEN_BAR) : undefined;
}

/** Spaces only align the bars. */
export function readMarkdownCell(cell: string): string {
  return cell.trim().replaceAll(HIDDEN_BAR, BAR);
}

export function writeMarkdownCell(text: string, width: number): string {
  return ` ${text.replaceAll(BAR, "\\|").replace(/\r\n?|\n/g, "<br>")} `.padEnd(width);
}
