import { onBank, onSample } from "../bank/step.ts";
import type { Strategy } from "../data/task.ts";
import { branch } from "../decisions/index.ts";

/** A few expressions that cover the rows, and a decision tree between them. */
export const cases: Strategy = onBank("cases", () => true, onSample(branch, 200, Infinity));
