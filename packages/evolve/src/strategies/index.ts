import { isNumeric } from "../data/dataset.ts";
import type { Strategy, Task } from "../data/task.ts";
import { across, throughTotals } from "./across/index.ts";
import { affix } from "./affix.ts";
import { cases } from "./cases.ts";
import { enumeration, firstLook } from "./enumeration/index.ts";
import { despiteExceptions } from "./exceptions.ts";
import { filter } from "./filter.ts";
import { formula } from "./formula/index.ts";
import { fold } from "./loops/fold.ts";
import { loop } from "./loops/while.ts";
import { map } from "./map/index.ts";
import { slice } from "./slice.ts";
import { tally } from "./tally/index.ts";
import { text } from "./text/index.ts";
import { tiers } from "./tiers/index.ts";
import { totals } from "./totals/index.ts";
import { unwrap } from "./unwrap.ts";
import { values } from "./values/index.ts";

/** Every way to work back from a wanted column, in the usual order of their jobs. */
export const STRATEGIES: readonly Strategy[] = [
  values,
  text,
  firstLook,
  across,
  tiers,
  formula,
  throughTotals(tiers),
  map,
  slice,
  filter,
  tally,
  affix,
  unwrap,
  cases,
  enumeration,
  totals,
  fold,
  loop,
  despiteExceptions([values, text, formula, enumeration]),
];

/** People round what they work out, so a new fraction with more digits than this comes from a formula. */
const TYPED_DIGITS = 10;

function isComputed({ inputs, goal }: Task): boolean {
  const isLong = (value: unknown, row: number): boolean =>
    typeof value === "number" &&
    !Number.isInteger(value) &&
    Number(value.toPrecision(TYPED_DIGITS)) !== value &&
    inputs.every(({ values }) => values[row] !== value);
  return (
    inputs.every(({ expression, kind }) => isNumeric(expression.stack) && kind !== "money") &&
    2 * goal.values.filter(isLong).length > goal.values.length
  );
}

/** Those that apply to a task, the likeliest first. */
export function strategiesFor(task: Task): Strategy[] {
  const ordered = isComputed(task) ? new Set([formula, ...STRATEGIES]) : STRATEGIES;
  return [...ordered].filter((strategy) => strategy.applies(task));
}
