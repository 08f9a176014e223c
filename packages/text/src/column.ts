import type { Column } from "@pushvm/core";
import { proposeConstants } from "./constants.ts";
import { editDistance } from "./edit-distance.ts";
import { textFrom } from "./text.ts";

const STAPLES = [
  "LENGTH",
  "CONCAT",
  "APPEND",
  "FIRST",
  "TAKE",
  "DROP",
  "SPLIT",
  "LOOP",
  "LOOPWORDS",
];

/** Rewards a right beginning, which edit distance ranks below a whole text that is a little wrong. */
function unwritten(actual: string, expected: string): number {
  const most = Math.min(actual.length, expected.length);
  let right = 0;
  while (right < most && actual.charCodeAt(right) === expected.charCodeAt(right)) right++;
  return expected.length - right + (actual.length > right ? 0.5 : 0);
}

export const stringColumn: Column<string> = {
  read: (cell) => textFrom(cell)?.value,
  write: (value) => value,
  error: editDistance,
  guide: unwritten,
  constants: proposeConstants,
  needs: ["CHAR"],
  staples: STAPLES.map((operation) => `STRING.${operation}`),
  verbatim: true,
};
