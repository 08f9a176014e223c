// What the three steps cannot do alone goes to the other strategies, which get values as further columns.
import { call, type Expression } from "@pushvm/expression";
import { isNumeric } from "../../data/dataset.ts";
import type { Work } from "../../data/meter.ts";
import type { Goal, Input, Solver, Task } from "../../data/task.ts";
import { fingerprintOf } from "../../data/values.ts";
import { priceOf } from "../../price/price.ts";
import type { Attempt } from "./attempt.ts";
import { combinationsOf } from "./compute.ts";
import { likeliest } from "./read.ts";
import { columnOf, inputOf } from "./rows.ts";
import { writtenExpression } from "./rule.ts";
import { shiftsBetween } from "./shifts.ts";
import { invents, type Written } from "./spell.ts";
import { BITS, MOST } from "./tuning.ts";
import { byBits, isGuess, leaf, lineOf, stackOf, type Value } from "./value.ts";

const NUMBERS_SHARE = 0.6;

const varies = ({ values }: Value): boolean => values.length === 1 || new Set(values).size > 1;

const negativesIn = ({ values }: Value): number => values.filter((x) => Number(x) < 0).length;

/** The hours from a to b say all that the seconds from b to a do. Only whole numbers add something. */
function upToScale({ values }: Value): string {
  const unit = Number(values.find(Boolean) ?? 1);
  const shares = values.map((value) => (Number(value) / unit).toPrecision(9));
  return `${values.every(Number.isInteger)} ${shares}`;
}

/** The numbers and truth values that the inputs hold, but for the columns themselves. */
export function quantitiesOf({ readings, task }: Attempt): Value[] {
  const [cheapest] = readings;
  const likely = likeliest(readings, BITS.likely).filter((value) => !isGuess(value));
  const read = likely.filter((value) =>
    lineOf(value).some(({ values }) => typeof values[0] === "string"),
  );
  const seen = new Set(task.inputs.map(({ values }) => fingerprintOf(values)));
  const scales = new Set<string>();
  const rank = (value: Value): number =>
    value.bits - (value.parts.length - 1) * (cheapest?.bits ?? 0) - 2 * value.parts.length;
  return [...read, ...combinationsOf(likely, task)]
    .filter((value) => (isNumeric(stackOf(value)) || stackOf(value) === "BOOLEAN") && varies(value))
    .sort((a, b) => rank(a) - rank(b) || negativesIn(a) - negativesIn(b))
    .filter(({ values }) => seen.size < seen.add(fingerprintOf(values)).size)
    .filter((value) => value.parts.length < 2 || scales.size < scales.add(upToScale(value)).size)
    .slice(0, MOST.columns);
}

/** The written values that cover most of the answers for their price. */
export function stretchesOf({ answers, writers, task }: Attempt): Expression[] {
  const found: (Written & { gain: number })[] = [];
  for (const alike of writers.alikes) {
    const [value] = alike.values.toSorted(byBits) as [Value];
    for (const { texts } of task.meter.isSpent ? [] : alike.fields) {
      for (const find of ["indexOf", "lastIndexOf"] as const) {
        const start = answers.at(
          answers.texts.map((text, row) => text[find](texts[row] as string)),
        );
        for (const stretch of start.isBetweenWords ? writers.stretchesOf(alike, start) : []) {
          const length = stretch.end.offsets.reduce(
            (sum, end, row) => sum + end - (start.offsets[row] as number),
            0,
          );
          const gain = BITS.evidence.character * length - stretch.bits - value.bits;
          if (gain > -BITS.rival && !invents(value, stretch))
            found.push({ value, alike, stretch, start, gain });
        }
      }
    }
  }
  const kept: Written[] = [];
  const span = ({ start, stretch }: Written): [number, number] => [
    start.offsets[0] ?? 0,
    stretch.end.offsets[0] ?? 0,
  ];
  for (const each of found.sort((a, b) => b.gain - a.gain)) {
    const [from, to] = span(each);
    if (kept.map(span).every(([start, end]) => to <= start || from >= end)) kept.push(each);
  }
  return kept.slice(0, MOST.columns).map(writtenExpression);
}

/** Poses a task with further inputs, each of which costs what it does beyond the cheapest. */
export function* solveWith(
  extras: readonly Expression[],
  task: Task,
  share: number,
  solvePart: Solver,
): Work<Expression[]> {
  const prices = extras.map((expression) => priceOf(expression, task));
  const inputs = extras
    .map(
      (expression, at): Input => ({
        ...inputOf(expression, task),
        surcharge: (prices[at] as number) - Math.min(...prices),
      }),
    )
    .filter(({ values }) => !values.includes(undefined));
  const all = { ...task, inputs: [...inputs, ...task.inputs], meter: task.meter.part(share) };
  const numbers = all.inputs.filter((input) => isNumeric(stackOf(input)));
  if (isNumeric(task.goal.stack) && numbers.length < all.inputs.length) {
    // The text that numbers were read from seldom matters any further, and it slows the search.
    const found = yield* solvePart({
      ...all,
      inputs: numbers,
      meter: all.meter.part(NUMBERS_SHARE),
    });
    if (found.length > 0) return found;
  }
  return yield* solvePart(all);
}

/** A number in the answers may have been rounded to the decimals that they show. */
function numberGoal({ values }: Value, answers: readonly string[]): Goal {
  const shown = answers.map((text) => /\d[.,](\d+)(?![.,]?\d)/.exec(text)?.[1]?.length ?? 0);
  const exact = values.map((value) => String(value).split(".")[1]?.length ?? 0);
  const places = Math.max(
    ...(exact.some(Boolean)
      ? [...exact, ...shown]
      : shown.map((count) => (count === 3 ? 0 : count))),
  );
  return { stack: "FLOAT", values, slack: values.map(() => 0.5000001 * 10 ** -places) };
}

/** Values for what is seen in the answers: any formula for a number, and any amount by which to move another value. */
export function* valuesFromParts(attempt: Attempt, solvePart: Solver): Work<Value[]> {
  const { task, seen, readings, answers } = attempt;
  const [target] = seen.filter(varies);
  if (!target) return [];
  const extras = quantitiesOf(attempt).map(({ expression }) => expression);
  const valued = (expression: Expression): Value =>
    leaf({ expression, values: columnOf(expression, task) }, priceOf(expression, task));
  if (isNumeric(stackOf(target))) {
    const goal = numberGoal(target, answers.texts);
    return (yield* solveWith(extras, { ...task, goal }, 0.7, solvePart)).map(valued);
  }
  const start = readings.find((value) => stackOf(value) === stackOf(target));
  const shift = (start ? shiftsBetween(start, target, task) : [])
    .filter(({ amounts }) => !amounts.includes(undefined))
    .map((each) => ({
      ...each,
      bits: Math.max(...each.amounts.map((amount) => Math.abs(amount ?? 0))),
    }))
    .filter(({ amounts }) => amounts.every(Number.isInteger))
    .sort((a, b) => new Set(a.amounts).size - new Set(b.amounts).size || byBits(a, b))[0];
  if (!start || !shift) return [];
  const goal = { stack: shift.operation.takes[1] as string, values: shift.amounts };
  const amounts = yield* solveWith(extras, { ...task, goal }, 0.7, solvePart);
  return amounts.map((amount) => valued(call(shift.operation, start.expression, amount)));
}
