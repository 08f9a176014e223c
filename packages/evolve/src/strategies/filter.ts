// A wanted sequence that is shorter than a known one may be a filter of it, or a map of a filter.
// Either half can be recognised in a small bank on the elements, which makes the other a search: a
// body by having the wanted elements among its values, and a test by keeping as many as are wanted.
import type { Expression } from "@pushvm/expression";
import { type Elements, wantedElements } from "../bank/elements.ts";
import { type Entry, isTotal, UNIT } from "../bank/entry.ts";
import { bankFor } from "../bank/leaves.ts";
import { narrowed, type Puzzle, sharing, solves } from "../bank/puzzle.ts";
import { elementsOf, Scope } from "../bank/scope.ts";
import { cheapSequences, inputRanges } from "../bank/sources.ts";
import { type Attempt, bestOf, onBank, onSample, type Solve, wantsSequence } from "../bank/step.ts";
import type { Work } from "../data/meter.ts";
import type { Strategy } from "../data/task.ts";
import { isSame, sizeOf, upTo } from "../data/values.ts";

type Row = readonly unknown[];

const MAX_SOURCES = 8;
const MAX_HALVES = 2;
const SOURCE_COST = 8;
const HALF_COST = 12;

/** The earliest place for each wanted element, if they all have one in order. */
function earliest(row: Row, wanted: Row): number[] | undefined {
  const places: number[] = [];
  for (let at = 0; at < row.length && places.length < wanted.length; at++) {
    if (isSame(row[at], wanted[places.length])) places.push(at);
  }
  return places.length === wanted.length ? places : undefined;
}

/** Whether each element was kept, or `undefined` where an equal one may have been kept instead. */
function verdicts(row: Row, wanted: Row): (boolean | undefined)[] {
  const firsts = earliest(row, wanted) ?? [];
  const lasts = (earliest(row.toReversed(), wanted.toReversed()) ?? []).reverse();
  const kept: (boolean | undefined)[] = row.map(() => false);
  firsts.forEach((first, index) => {
    const last = row.length - 1 - (lasts[index] as number);
    for (let at = first; at <= last; at++) {
      if (isSame(row[at], wanted[index])) kept[at] = first === last ? true : undefined;
    }
  });
  return kept;
}

function withBody(scope: Scope, body: Entry, wanted: Elements, solve: Solve): Attempt {
  return function* ({ meter }) {
    const values = scope
      .split(body.values)
      .flatMap((row, at) => verdicts(row, wanted.rows[at] ?? []));
    const certain = upTo(values.length).filter((at) => values[at] !== undefined);
    const tests = yield* solve({
      ...narrowed(scope.puzzle({ stack: "BOOLEAN", values }), certain),
      meter,
    });
    return tests.map((test) => scope.collect(wanted.kit.stack, body.expression, test));
  };
}

function withTest(scope: Scope, test: Entry, { kit, goal }: Elements, solve: Solve): Attempt {
  return function* ({ meter }) {
    const inner = scope.puzzle(goal);
    const kept = upTo(test.values.length).filter((at) => test.values[at]);
    const bodies = yield* solve({ ...inner, inputs: narrowed(inner, kept).inputs, meter });
    return bodies.map((body) => scope.collect(kit.stack, body, test.expression));
  };
}

function* halvesIn(puzzle: Puzzle, source: Entry, wanted: Elements, solve: Solve) {
  const { kit, rows } = wanted;
  const scope = new Scope(puzzle, source);
  const bank = bankFor(scope.puzzle({ stack: kit.element, values: scope.item.values }), 2);
  yield* bank.growTo(HALF_COST, puzzle.meter);
  const halves = (stack: string, fits: (row: Row, wanted: Row) => unknown): Entry[] =>
    bank
      .all(stack)
      .filter(
        (half) =>
          isTotal(half) && scope.split(half.values).every((row, at) => fits(row, rows[at] ?? [])),
      )
      .slice(0, MAX_HALVES);
  const bodies = halves(kit.element, earliest);
  const tests = halves("BOOLEAN", (row, { length }) => row.filter(Boolean).length === length);
  return [
    ...bodies.map((body) => ({
      cost: source.cost + body.cost,
      attempt: withBody(scope, body, wanted, solve),
    })),
    ...tests.map((test) => ({
      cost: source.cost + test.cost,
      attempt: withTest(scope, test, wanted, solve),
    })),
  ];
}

function* filtered(puzzle: Puzzle, solve: Solve): Work<Expression[]> {
  const wanted = wantedElements(puzzle);
  if (!wanted) return [];
  const holdsAll = (source: Entry): boolean =>
    elementsOf(source, puzzle).every((row, at) => earliest(row, wanted.rows[at] ?? []));
  const shapeOf = (source: Entry): number[] => source.values.map(sizeOf);
  const sequences = (yield* cheapSequences(sharing(puzzle, 0.1), SOURCE_COST)).filter(
    (source) => source.cost <= 2 * UNIT + 1 || holdsAll(source),
  );
  const sources = [...sequences, ...inputRanges(puzzle, true)]
    .filter((source) => {
      const spare = elementsOf(source, puzzle).map(
        ({ length }, at) => length - (wanted.rows[at]?.length ?? 0),
      );
      return spare.every((count) => count >= 0) && spare.some((count) => count > 0);
    })
    .filter(
      (source, at, all) =>
        holdsAll(source) ||
        all.findIndex((other) => isSame(shapeOf(other), shapeOf(source))) === at,
    )
    .sort((a, b) => Number(holdsAll(b)) - Number(holdsAll(a)))
    .slice(0, MAX_SOURCES);
  const halves: { cost: number; attempt: Attempt }[] = [];
  for (const [index, source] of sources.entries()) {
    halves.push(...(yield* halvesIn(sharing(puzzle, 0.15 / (1 + index)), source, wanted, solve)));
  }
  const attempts = halves
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MAX_SOURCES)
    .map(
      ({ attempt }): Attempt =>
        function* (part) {
          return (yield* attempt(part)).filter((whole) => solves(whole, puzzle));
        },
    );
  return yield* bestOf(attempts, puzzle);
}

export const filter: Strategy = onBank("filter", wantsSequence, onSample(filtered, 40, 400));
