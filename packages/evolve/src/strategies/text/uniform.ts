// One rule for all rows. It is sought on a few, and a row that it fails joins them.

import { columnOf, narrowed } from "../../bank/puzzle.ts";
import type { Work } from "../../data/meter.ts";
import type { Task } from "../../data/task.ts";
import { meetsRow } from "../../data/values.ts";
import { search } from "./search.ts";
import type { Wording } from "./spelling/rules.ts";
import type { Vocabulary } from "./terms/vocabulary.ts";

const FIRST_ROWS = 6;

export function* uniformRules(task: Task, vocabulary: Vocabulary): Work<Wording[]> {
  const rows = [...task.goal.values.keys()].slice(0, FIRST_ROWS);
  for (;;) {
    const rules = yield* search(narrowed(task, rows), vocabulary);
    if (rules.length === 0 || rows.length === task.goal.values.length) return rules;
    const misses = rules.map(({ expression }) =>
      columnOf(expression, task).findIndex((value, row) => !meetsRow(task.goal, row, value)),
    );
    const fitting = rules.filter((_, index) => misses[index] === -1);
    const [miss = -1] = misses;
    if (fitting.length > 0 || rows.includes(miss) || task.meter.isSpent) return fitting;
    rows.push(miss);
  }
}
