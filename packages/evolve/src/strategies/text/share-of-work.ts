import type { Task } from "../../data/task.ts";
import { givenTexts, textOf } from "./terms/chain.ts";
import { folded, isWordy } from "./terms/tokens.ts";
import type { Vocabulary } from "./terms/vocabulary.ts";

const ROWS = 12;
const UNLIKELY = 0.1;

/** How much of its meter a task deserves: where numbers are given or wanted, little unless they are copied. */
export function shareOfWork({ inputs, goal }: Task, { text, lists }: Vocabulary): number {
  const isTextual = (stack: string): boolean => stack === text || lists.has(stack);
  const readsText = inputs.some(({ expression }) => isTextual(expression.stack));
  const isNumber = typeof goal.values[0] === "number";
  if (goal.values.length === 0 || !(isTextual(goal.stack) || (readsText && isNumber))) return 0;
  if (readsText && !isNumber) return 1;
  const wanted = goal.values.slice(0, ROWS).map((value) => folded(textOf(value)));
  const given = givenTexts(inputs, wanted.length).map(folded);
  const copied = wanted.filter((answer, row) => {
    const own = [...new Set(answer)].filter(
      (each) => isWordy(each) && !wanted.every((other) => other.includes(each)),
    );
    const missing = own.filter((each) => each !== "0" && !given[row]?.includes(each));
    return missing.length <= (isNumber ? 0 : own.length / 2);
  });
  return copied.length >= 0.75 * wanted.length ? 1 : UNLIKELY;
}
