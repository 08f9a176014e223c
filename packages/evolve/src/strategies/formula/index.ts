import { isNumeric } from "../../data/dataset.ts";
import type { Strategy } from "../../data/task.ts";
import { numbers } from "./search.ts";

export { numbers };

export const formula: Strategy = {
  name: "formula",
  applies: ({ goal }) => isNumeric(goal.stack),
  solve: numbers,
};
