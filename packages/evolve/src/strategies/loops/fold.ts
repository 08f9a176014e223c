// An integer that is carried along a sequence, and changed by each element.
import type { Expression } from "@pushvm/expression";
import { type Entry, UNIT } from "../../bank/entry.ts";
import { foldOver, integer } from "../../bank/forms.ts";
import { nameOf, type Puzzle, sharing, shortest } from "../../bank/puzzle.ts";
import { elementsOf } from "../../bank/scope.ts";
import { cheapSequences } from "../../bank/sources.ts";
import type { Work } from "../../data/meter.ts";
import { FORMULA_COST, type Formula, formulasOf } from "./steps.ts";

const NAMES = { state: "total", item: "each" };
const STARTS = [0, 1];
const MAX_SOURCES = 3;
const MAX_SCALARS = 2;

export function* fold(puzzle: Puzzle): Work<Expression[]> {
  const { goal, language, meter, depth } = puzzle;
  const holdsIntegers = ({ expression }: Entry): boolean =>
    language.sequences.get(expression.stack)?.element === "INTEGER";
  if (goal.stack !== "INTEGER" || depth > 0 || !puzzle.inputs.some(holdsIntegers)) return [];
  const sequences = yield* cheapSequences(sharing(puzzle, 0.05), 2 * UNIT);
  const sources = sequences.filter(holdsIntegers).slice(0, MAX_SOURCES + puzzle.inputs.length);
  const walks = sources.map((source) => ({
    over: source.expression,
    rows: elementsOf(source, puzzle),
  }));
  const scalars = puzzle.inputs
    .filter(({ expression }) => expression.stack === "INTEGER")
    .slice(0, MAX_SCALARS);
  const formulas = yield* formulasOf(
    [NAMES.state, NAMES.item, ...scalars.map(nameOf)],
    sharing(puzzle, 0.6),
  );

  const gives = (
    step: Formula,
    start: number,
    elements: readonly unknown[],
    row: number,
  ): boolean => {
    const state = [start, 0, ...scalars.map(({ values }) => values[row])];
    meter.spend(10 + 6 * elements.length);
    for (const element of elements) {
      state[1] = element;
      state[0] = step.of(state);
      if (state[0] === undefined) return false;
    }
    return state[0] === goal.values[row];
  };
  for (const step of formulas("INTEGER", FORMULA_COST)) {
    const found = walks.flatMap(({ over, rows }) =>
      STARTS.filter((start) =>
        rows.every((elements, row) => gives(step, start, elements, row)),
      ).map((start) => foldOver(over, NAMES, integer(start), step.expression)),
    );
    if (found.length > 0) return shortest(found, puzzle);
    if (meter.spend(1)) yield;
    if (meter.isSpent) break;
  }
  return [];
}
