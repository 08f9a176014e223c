// A sequence whose elements follow from their positions or from one another, and which goes on while a test holds.
import { call, type Expression, substitute, variable } from "@pushvm/expression";
import type { Elements } from "../../bank/elements.ts";
import { type Entry, UNIT } from "../../bank/entry.ts";
import { emptyOf } from "../../bank/forms.ts";
import { columnOf, narrowed, type Puzzle, pick, sharing, solves } from "../../bank/puzzle.ts";
import type { Solve } from "../../bank/step.ts";
import type { Work } from "../../data/meter.ts";
import { upTo } from "../../data/values.ts";
import { answerBits } from "../../price/evidence.ts";
import { recurrences } from "./recurrence.ts";

export function* unfold(puzzle: Puzzle, wanted: Elements, solve: Solve): Work<Expression[]> {
  const { kit, rows } = wanted;
  const { append, length } = kit;
  if (!append || !length) return [];
  const { depth } = puzzle;
  // Each row has one place more than it has elements: the one at which the test fails.
  const places = rows.flatMap((row, owner) => upTo(row.length + 1).map((at) => ({ owner, at })));
  const owners = places.map(({ owner }) => owner);
  const index = variable("INTEGER", `i${depth}`);
  const inputs: Entry[] = [
    { expression: index, values: places.map(({ at }) => at), cost: UNIT },
    ...puzzle.inputs.map((input) => ({ ...input, values: pick(input.values, owners) })),
  ];
  const values = places.map(({ owner, at }) => rows[owner]?.[at]);
  const slack = puzzle.goal.slack && pick(puzzle.goal.slack, owners);
  const inner = {
    ...puzzle,
    inputs,
    goal: { stack: kit.element, values, slack },
    depth: depth + 1,
  };
  const filled = upTo(places.length).filter((place) => values[place] !== undefined);
  const elements = narrowed(inner, filled);
  const given = variable(kit.stack, `given${depth}`);
  const positions = filled.map((place) => places[place]?.at);
  const [byPosition] = yield* solve(sharing(elements, 0.5));
  const body =
    byPosition ?? (yield* recurrences(sharing(elements, 0.6), positions, given, kit, solve))[0];
  if (!body) return [];

  const item = variable(kit.element, `x${depth}`);
  const goal = { stack: "BOOLEAN", values: values.map((value) => value !== undefined) };
  const soFar = places.map(({ owner, at }) => kit.collect(rows[owner]?.slice(0, at) ?? []));
  const read = [{ expression: given, values: soFar }, ...inputs];
  const element = {
    expression: item,
    values: columnOf(body, { ...inner, inputs: read }),
    cost: UNIT,
  };
  const tests = yield* solve({
    ...inner,
    inputs: [element, ...inputs],
    goal,
    evidence: answerBits(goal),
  });
  const inLoop = (part: Expression): Expression =>
    substitute(
      substitute(part, new Map([[item.name, body]])),
      new Map([[index.name, call(length, given)]]),
    );
  const next = call(append, given, inLoop(body));
  const variables = [{ name: given.name, initial: emptyOf(kit), next }];
  return tests
    .map(
      (test): Expression => ({
        kind: "while",
        stack: kit.stack,
        variables,
        test: inLoop(test),
        result: given,
      }),
    )
    .filter((loop) => solves(loop, puzzle));
}
