// A wanted sequence that is as long as a known one is a map, whose body is a smaller search on the
// elements. Failing that, its length is a search too.

import type { Expression } from "@pushvm/expression";
import { type Elements, wantedElements } from "../../bank/elements.ts";
import { type Entry, UNIT } from "../../bank/entry.ts";
import { columnOf, type Puzzle, sharing, shortest } from "../../bank/puzzle.ts";
import { elementsOf, Scope } from "../../bank/scope.ts";
import { cheapSequences, rangeBetween, zeroOf } from "../../bank/sources.ts";
import {
  type Attempt,
  bestOf,
  onBank,
  onSample,
  type Solve,
  wantsSequence,
} from "../../bank/step.ts";
import { isNumeric } from "../../data/dataset.ts";
import type { Work } from "../../data/meter.ts";
import type { Strategy } from "../../data/task.ts";
import { isSame } from "../../data/values.ts";
import { scan } from "./scan.ts";
import { unfold } from "./unfold.ts";

const SOURCE_COST = 8;
const MAX_SOURCES = 4;
const MAX_BESIDE = 6;
/** Elements that are mostly copied say less than their spelling, so a dear body does not end the tries. */
const MOST_EVIDENCE = 60;

function* countedSource(puzzle: Puzzle, lengths: number[], solve: Solve): Work<Entry | undefined> {
  const goal = { stack: "INTEGER", values: lengths };
  const [count] = yield* solve({
    ...puzzle,
    goal,
    evidence: Math.min(puzzle.evidence, 4 * lengths.length),
  });
  if (!count) return undefined;
  const end = { expression: count, values: columnOf(count, puzzle), cost: UNIT };
  return rangeBetween(zeroOf(puzzle), end, puzzle);
}

function mapping(scope: Scope, { kit, goal }: Elements, solve: Solve): Attempt {
  return function* ({ meter }) {
    const bodies = yield* solve({ ...scope.puzzle(goal), meter });
    return bodies.map((body) => scope.collect(kit.stack, body));
  };
}

function* mapped(puzzle: Puzzle, solve: Solve): Work<Expression[]> {
  const wanted = wantedElements(puzzle);
  if (!wanted) return [];
  const lengths = wanted.rows.map(({ length }) => length);
  const sequences = yield* cheapSequences(sharing(puzzle, 0.1), SOURCE_COST);
  const fits = (source: Entry): boolean =>
    isSame(
      elementsOf(source, puzzle).map(({ length }) => length),
      lengths,
    );
  const sources = sequences.filter(fits).slice(0, MAX_SOURCES);
  const [first, ...others] = sources;
  if (!first) {
    // Both are heard: a formula for the length can fit where a test for the end is the plainer rule.
    const unfolded = yield* unfold(
      sharing(puzzle, isNumeric(wanted.kit.element) ? 0.5 : 0.1),
      wanted,
      solve,
    );
    const part = sharing(puzzle, 0.3);
    const source = yield* countedSource(sharing(part, 0.4), lengths, solve);
    const counted = source ? yield* mapping(new Scope(part, source), wanted, solve)(part) : [];
    return shortest([...unfolded, ...counted], puzzle);
  }
  // The body is tried on the source alone first, and then beside its rearrangements.
  const plain = new Scope(puzzle, first);
  const beside = sequences
    .filter(({ cost }) => cost <= 2 * UNIT + 1)
    .filter(fits)
    .slice(0, MAX_BESIDE);
  const attempts: Attempt[] = [
    mapping(plain, wanted, solve),
    (part) => scan(part, plain, wanted, solve),
    ...others.map((source): Attempt => {
      const scope = (part: Puzzle): Scope =>
        new Scope({ ...puzzle, meter: part.meter }, source, [...puzzle.inputs, ...beside]);
      return (part) => mapping(scope(part), wanted, solve)(part);
    }),
  ];
  const evidence = Math.min(puzzle.evidence, MOST_EVIDENCE);
  return yield* bestOf(attempts, { ...puzzle, evidence }, [0.65, 0.6]);
}

export const map: Strategy = onBank("map", wantsSequence, onSample(mapped, 100, 2500));
