/**
 * The strategy for text. It enumerates chains of moves from the inputs (`chains/`), keeps those whose text
 * occurs in every answer, and puts such pieces and constants end to end (`spelling/`). If no plain
 * rule comes of that, it divides the rows by a test and tries each side.
 *
 * A rule is ranked by the length of its description, plus bits for whatever in the rows speaks of a
 * coincidence. Which instruction concatenates, and what arguments mean, comes from the plugins.
 */
import type { Expression } from "@pushvm/expression";
import type { Work } from "../../data/meter.ts";
import type { Strategy, Task } from "../../data/task.ts";
import { priceOf } from "../../price/price.ts";
import { branchingRules } from "./branches.ts";
import { nearestRules } from "./nearest.ts";
import { shareOfWork } from "./share-of-work.ts";
import { bestOf } from "./spelling/rules.ts";
import { type Vocabulary, vocabulariesOf } from "./terms/vocabulary.ts";
import { uniformRules } from "./uniform.ts";

/** Of the work that is left when its turn comes. */
const UNIFORM_SHARE = 0.6;
const BRANCHING_SHARE = 0.8;
/** A rule of more strain may be two formats, or a typing error, forced into one. */
const MOST_STRAIN = { oneFormat: 20, noError: 14 };

function* solve(task: Task, vocabulary: Vocabulary): Work<Expression[]> {
  const { meter } = task;
  const allowed = (share: number): Task => ({ ...task, meter: meter.part(share) });
  const uniform = yield* uniformRules(allowed(UNIFORM_SHARE), vocabulary);
  const strain = uniform[0]?.strain ?? Infinity;
  const branching =
    strain <= MOST_STRAIN.oneFormat
      ? []
      : yield* branchingRules(allowed(BRANCHING_SHARE), vocabulary);
  const rules = bestOf([...uniform, ...branching]);
  const nearest = strain <= MOST_STRAIN.noError ? [] : yield* nearestRules(task, vocabulary);
  // The choice goes by length alone, so a shorter rule that the rows speak against must not be in it.
  const lengths = rules.map(({ expression }) => priceOf(expression, task));
  const credible = rules.filter((_, rank) => (lengths[rank] as number) >= (lengths[0] as number));
  return [...credible.map(({ expression }) => expression), ...nearest];
}

function* joined(task: Task): Work<Expression[]> {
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
}

export const text: Strategy = {
  name: "text",
  applies: (task) => vocabulariesOf(task.language).some((each) => shareOfWork(task, each) > 0),
  solve: joined,
};
