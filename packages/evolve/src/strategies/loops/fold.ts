// A number that is carried along a sequence and changed by each element, or so many times as an input says.
import { call, type Expression, literal, substitute, variable } from "@pushvm/expression";
import { constantEntry, type Entry, isTotal, UNIT } from "../../bank/entry.ts";
import { foldOver } from "../../bank/forms.ts";
import { type Puzzle, rowsOf, sharing, shortest } from "../../bank/puzzle.ts";
import { elementsOf } from "../../bank/scope.ts";
import { inputRanges, inputSequences } from "../../bank/sources.ts";
import { type Attempt, bestOf, onBank } from "../../bank/step.ts";
import { collectorOf, operationLike, type Toolkit, toolkitOf } from "../../bank/toolkit.ts";
import { isNumeric } from "../../data/dataset.ts";
import type { Strategy } from "../../data/task.ts";
import { meetsRow, upTo } from "../../data/values.ts";
import { type Formula, formulasOf, STATES, stepsOf } from "./steps.ts";

const NAMES = { state: "total", item: "each" };
const MOST = { sources: 3, scalars: 4 };
/** A row of so many elements is the quickest to show that a step is wrong. */
const TELLING_LENGTH = 3;
const SAVED_ON_CONDITIONS = 4;
const WORK = { step: 8, element: 5 };

/** The greatest of the states that a fold goes through, if the language can say that. */
function peakOf(
  over: Expression,
  start: Expression,
  step: Expression,
  { language }: Puzzle,
): Expression[] {
  const kit = collectorOf(start.stack, language);
  if (!kit?.append || !kit.last) return [];
  const greatest = operationLike(language, [kit.stack], kit.element, (all) => {
    const numbers = kit.elements(all) as number[];
    return numbers.length > 0 ? Math.max(...numbers) : undefined;
  });
  if (!greatest) return [];
  const states = variable(kit.stack, "totals");
  const next = substitute(step, new Map([[NAMES.state, call(kit.last, states)]]));
  const first = call(kit.append, literal(kit.stack, kit.collect([])), start);
  const names = { item: NAMES.item, state: states.name };
  return [call(greatest, foldOver(over, names, first, call(kit.append, states, next)))];
}

function folding(source: Entry): Attempt {
  return function* (puzzle) {
    const { goal, language, meter } = puzzle;
    const elements = elementsOf(source, puzzle);
    const { element } = toolkitOf(source.expression.stack, language) as Toolkit;
    const scalars = puzzle.inputs
      .filter((input) => isNumeric(input.expression.stack) && isTotal(input))
      .slice(0, MOST.scalars);
    // The counter of a range is seldom read.
    const itemCost = source.expression.kind === "variable" ? UNIT : 2 * UNIT;
    const variables: Entry[] = [
      { expression: variable(goal.stack, NAMES.state), values: STATES, cost: UNIT },
      {
        expression: variable(element, NAMES.item),
        values: elements.flat(),
        cost: itemCost,
        kind: source.kind,
      },
      ...scalars,
    ];
    const formulas = yield* formulasOf(variables, sharing(puzzle, 0.5));
    const starts = [
      ...[0, 1].map((value) => constantEntry(goal.stack, value, rowsOf(puzzle), UNIT)),
      ...scalars.filter(({ expression }) => expression.stack === goal.stack),
    ];
    const oddness = (row: number): number =>
      Math.abs((elements[row]?.length ?? 0) - TELLING_LENGTH - 0.25);
    const rows = upTo(rowsOf(puzzle)).sort((a, b) => oddness(a) - oddness(b));
    const states = upTo(rowsOf(puzzle)).map((row) => [
      0,
      0,
      ...scalars.map(({ values }) => values[row]),
    ]);

    const attempt = (step: Formula, start: Entry): Expression[] => {
      let [isLast, isPeak] = [true, source.expression.kind === "variable"];
      for (const row of rows) {
        const [state, all] = [states[row] as unknown[], elements[row] as unknown[]];
        let peak = start.values[row] as number;
        state[0] = peak;
        meter.charge(WORK.step + WORK.element * all.length);
        for (const each of all) {
          state[1] = each;
          state[0] = step.of(state);
          if (state[0] === undefined) return [];
          peak = Math.max(peak, state[0] as number);
        }
        isLast &&= meetsRow(goal, row, state[0]);
        isPeak &&= meetsRow(goal, row, peak);
        if (!isLast && !isPeak) return [];
      }
      return isLast
        ? [foldOver(source.expression, NAMES, start.expression, step.expression)]
        : peakOf(source.expression, start.expression, step.expression, puzzle);
    };
    for (const step of stepsOf(NAMES.state, formulas, SAVED_ON_CONDITIONS)) {
      const found = starts.flatMap((start) => attempt(step, start));
      if (found.length > 0) return shortest(found, puzzle);
      if (meter.spend(WORK.step)) yield;
      if (meter.isSpent) break;
    }
    return [];
  };
}

export const fold: Strategy = onBank(
  "fold",
  ({ goal, inputs, language }) =>
    isNumeric(goal.stack) &&
    inputs.some(
      ({ expression: { stack } }) => stack === "INTEGER" || language.sequences.has(stack),
    ),
  (puzzle) => {
    const lengthOf = (source: Entry): number => elementsOf(source, puzzle).flat().length;
    const ranges = inputRanges(puzzle, false).sort((a, b) => lengthOf(a) - lengthOf(b));
    const sequences = inputSequences(puzzle).filter(({ kind }) => kind !== "label");
    const sources = sequences.length > 0 ? sequences : ranges.slice(0, 2);
    return bestOf(sources.slice(0, MOST.sources).map(folding), puzzle);
  },
);
