// The join for text: chains of extractions from the inputs, put end to end with constants.
import type { Expression } from "@pushvm/expression";
import { descriptionLength } from "../description.ts";
import type { Work } from "../meter.ts";
import type { Join, Task } from "../task.ts";
import { branchingRules } from "./branches.ts";
import { nearestRules } from "./nearest.ts";
import { shareOfWork } from "./prospects.ts";
import { bestOf } from "./rules.ts";
import { uniformRules } from "./uniform.ts";
import { type Vocabulary, vocabulariesOf } from "./vocabulary.ts";

/** Of the work that is left when its turn comes. */
const UNIFORM_SHARE = 0.6;
const BRANCHING_SHARE = 0.8;
/** A rule of more strain may be two formats forced into one. */
const MOST_STRAIN = 20;

function* solve(task: Task, vocabulary: Vocabulary): Work<Expression[]> {
  const { meter, language } = task;
  const uniform = yield* uniformRules({ ...task, meter: meter.part(UNIFORM_SHARE) }, vocabulary);
  const isPlain = (uniform[0]?.strain ?? Infinity) <= MOST_STRAIN;
  const rules = bestOf([
    ...uniform,
    ...(isPlain
      ? []
      : yield* branchingRules({ ...task, meter: meter.part(BRANCHING_SHARE) }, vocabulary)),
  ]);
  if (rules.length === 0) return yield* nearestRules(task, vocabulary);
  // The choice goes by length alone, so a shorter rule that the rows speak against must not be in it.
  const lengths = rules.map(({ expression }) => descriptionLength(expression, language));
  return rules
    .filter((_, rank) => (lengths[rank] as number) >= (lengths[0] as number))
    .map(({ expression }) => expression);
}

export const joinText: Join = function* (task) {
  const inputs = task.inputs.filter(
    ({ expression, values }) => expression.kind === "variable" && !values.includes(undefined),
  );
  for (const vocabulary of vocabulariesOf(task.language)) {
    const share = shareOfWork({ ...task, inputs }, vocabulary);
    if (share === 0) continue;
    const rules = yield* solve({ ...task, inputs, meter: task.meter.part(share) }, vocabulary);
    if (rules.length > 0) return rules;
  }
  return [];
};
