// A wanted sequence that begins with an entry of the bank is that entry and the rest, if the rest is
// in the bank too. Likewise one that ends with it.
import { call, type Expression } from "@pushvm/expression";
import type { Bank } from "../../bank/bank.ts";
import type { Puzzle } from "../../bank/puzzle.ts";
import { toolkitOf } from "../../bank/toolkit.ts";
import { isSame } from "../../data/values.ts";

const MAX_FOUND = 8;

/** Pairs each of the bank's newest entries with all the others. */
export function undoConcatenation({ goal, language, meter }: Puzzle, bank: Bank): Expression[] {
  const kit = toolkitOf(goal.stack, language);
  if (!kit?.concat) return [];
  const wanted = goal.values.map((value) => kit.elements(value));
  const found: Expression[] = [];
  for (const { expression, values } of bank.at(goal.stack, bank.reached)) {
    for (const isFirst of [true, false]) {
      const rests: unknown[] = [];
      const fits = wanted.every((whole, row) => {
        meter.charge(10);
        const part = values[row] === undefined ? undefined : kit.elements(values[row]);
        if (!part || part.length > whole.length) return false;
        const offset = isFirst ? 0 : whole.length - part.length;
        if (!part.every((element, at) => isSame(element, whole[offset + at]))) return false;
        return rests.push(kit.collect(isFirst ? whole.slice(part.length) : whole.slice(0, offset)));
      });
      const rest = fits && bank.find(goal.stack, rests)?.expression;
      if (rest)
        found.push(call(kit.concat, ...(isFirst ? [expression, rest] : [rest, expression])));
    }
    if (found.length >= MAX_FOUND) break;
  }
  return found;
}
