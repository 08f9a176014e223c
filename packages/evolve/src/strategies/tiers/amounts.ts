// A number that follows one formula here and another there: first its pieces, then what joins them.
import type { Expression } from "@pushvm/expression";
import type { Work } from "../../data/meter.ts";
import type { Task } from "../../data/task.ts";
import { countOf } from "../../decisions/row-set.ts";
import { priceOf } from "../../price/price.ts";
import type { Cases } from "./cases.ts";
import { chosenRules } from "./choices.ts";
import { featuresOf } from "./features.ts";
import { type Joined, joinings } from "./joints.ts";
import { type Answers, Consensus } from "./pieces.ts";
import { Neighbourhoods } from "./seeds.ts";
import { TUNING } from "./tuning.ts";
import { Writer } from "./writing.ts";

const ARITHMETIC_NOISE = 1e-11;
const MOST_WRITTEN = 3;
/** Pieces that leave more than this share of a long table are not those of its rule. */
const MOST_LEFT = 0.3;
/** A long table shows its pieces plainly, so few others are tried beside those that cover it. */
const SPARE_PIECES = 3;
/** A tree is priced a little differently from min and max, so it is sought if it may come this near. */
const NEAR_BITS = 25;

function answersOf({ goal }: Task, isRounded: boolean): Answers {
  const values = Float64Array.from(goal.values as number[]);
  const slack = values.map(
    (value, row) =>
      Math.max(goal.slack?.[row] ?? 0, isRounded ? 0.5 : 0) +
      ARITHMETIC_NOISE * (1 + Math.abs(value)),
  );
  return { values, slack, isRounded };
}

function cheapest(all: readonly Joined[], costOf: (joined: Joined) => number): Joined[] {
  const sorted = all.toSorted((a, b) => costOf(a) - costOf(b)).slice(0, MOST_WRITTEN);
  return sorted.filter((each) => costOf(each) <= costOf(sorted[0] as Joined) + TUNING.rivalBits);
}

/** Those that read best come first. With `isRounded`, the answers were rounded to whole numbers. */
export function* amountRules(task: Task, cases: Cases, isRounded: boolean): Work<Expression[]> {
  const { meter } = task;
  const answers = answersOf(task, isRounded);
  const rows = answers.values.length;
  const features = featuresOf(cases.columns, rows);
  meter.charge(features.length * (20 + rows));
  const columns = cases.columns.map(({ values }) => values as readonly number[]);
  const near = new Neighbourhoods(answers.values, columns, cases.labels);
  const found = yield* new Consensus(answers, features, near, meter.part(0.6)).search();
  const isLong = rows > TUNING.fewRows;
  if (isLong && countOf(found.left) > MOST_LEFT * rows) return [];

  const count = Math.min(TUNING.mostJoined, isLong ? found.cover.length + SPARE_PIECES : Infinity);
  const patchedBits = cases.missBits + TUNING.patchBits;
  const all = yield* joinings(found.pieces.slice(0, count), answers, patchedBits, meter);
  const costAt = (missBits: number) => (each: Joined) =>
    each.bits + cases.missesOf(each) * missBits;
  const joined = [
    ...new Set([patchedBits, cases.missBits].flatMap((bits) => cheapest(all, costAt(bits)))),
  ];
  const rules = joined.map(({ base, joints }) => {
    const writer = new Writer(cases.columns, [base, ...joints.map(({ terms }) => terms)], task);
    const bent = writer.bent(
      base,
      joints.filter(({ kind }) => kind === "bend"),
    );
    return writer.finished(
      bent,
      joints.filter(({ kind }) => kind === "bound"),
      isRounded,
    );
  });
  if (joined.some((each) => each.joints.length === 0 && cases.missesOf(each) === 0)) return rules;

  const limit = Math.min(...joined.map(costAt(patchedBits))) + NEAR_BITS;
  const chosen = yield* chosenRules(found, answers, limit, cases);
  return [...rules, ...chosen.sort((a, b) => priceOf(a, task) - priceOf(b, task))];
}
