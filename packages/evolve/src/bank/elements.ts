import type { Goal } from "../data/task.ts";
import { type Puzzle, pick } from "./puzzle.ts";
import { isWalkable } from "./sources.ts";
import { type Toolkit, toolkitOf } from "./toolkit.ts";

/** A wanted column of sequences, taken apart. */
export interface Elements {
  readonly kit: Toolkit;
  readonly rows: readonly (readonly unknown[])[];
  /** All the elements, end to end. */
  readonly goal: Goal;
}

/** Walks nest no deeper than this. */
const MAX_DEPTH = 2;

export function wantedElements({ goal, language, depth }: Puzzle): Elements | undefined {
  const kit = toolkitOf(goal.stack, language);
  if (!kit || depth >= MAX_DEPTH || !isWalkable(goal)) return undefined;
  const rows = goal.values.map((value) => kit.elements(value));
  if (rows.every(({ length }) => length < 2)) return undefined;
  const owners = rows.flatMap((row, owner) => row.map(() => owner));
  const slack = goal.slack && pick(goal.slack, owners);
  return { kit, rows, goal: { stack: kit.element, values: rows.flat(), slack } };
}
