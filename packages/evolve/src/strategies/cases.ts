import { onBank, onSample } from "../bank/step.ts";
import type { Strategy } from "../data/task.ts";
import { sizeOf } from "../data/values.ts";
import { branch } from "../decisions/index.ts";

const MOST_ROWS = 200;
/** A tree compares whole cells with one another, which on longer ones outlasts a pause. */
const LONGEST_CELL = 4000;

/** A few expressions that cover the rows, and a decision tree between them. */
export const cases: Strategy = onBank(
  "cases",
  ({ inputs }) =>
    inputs.every(({ values }) => values.every((cell) => sizeOf(cell) <= LONGEST_CELL)),
  onSample(branch, MOST_ROWS, Infinity),
);
