// Pieces that do not meet are chosen by a tree, which a floor or a cap may hold.
import type { Expression } from "@pushvm/expression";
import type { Work } from "../../data/meter.ts";
import { expressionOf } from "../../decisions/branches.ts";
import { countBoth, either, has, rowsWhere } from "../../decisions/row-set.ts";
import { leavesIn, type Tree } from "../../decisions/tree.ts";
import { literalBits } from "../../price/constants.ts";
import { priceOf } from "../../price/price.ts";
import type { Cases } from "./cases.ts";
import { type Feature, isFixed } from "./features.ts";
import { boundsBy, type Candidate, withJoint } from "./joints.ts";
import { type Answers, type Found, type Piece, rowsMeeting } from "./pieces.ts";
import { Writer } from "./writing.ts";

const MOST_LEAVES = 80;
/** A bound may be broken by this share of the rows, which are then misses. */
const MOST_BEYOND = 0.06;

/** No bounds; and a floor, a cap or both, where a fixed amount lies below or above all the answers. */
function boundings(cover: readonly Piece[], { values, slack }: Answers): Candidate[][] {
  const isKept = ({ sign, values: own }: Candidate): boolean =>
    values.filter((value, row) => sign * ((own[row] as number) - value) > (slack[row] as number))
      .length <=
    MOST_BEYOND * values.length;
  const fixed = cover.filter(({ terms }) => isFixed(terms));
  if (fixed.length === cover.length || cover.length < 3) return [[]];
  const kept = fixed.flatMap(boundsBy).filter(isKept);
  const bounds = [1, -1].flatMap((sign) => kept.find((each) => each.sign === sign) ?? []);
  return [[], ...bounds.map((bound) => [bound]), ...(bounds.length > 1 ? [bounds] : [])];
}

/** One formula whose rates are chosen, as in `fee + kg * (if zone == "A" then 1.2 else 1.8)`. */
function* weightByWeight(
  tree: Tree<Piece>,
  writer: Writer,
  cases: Cases,
): Work<Expression | undefined> {
  const { language, goal } = cases.task;
  const pieces = leavesIn(tree);
  if (pieces.every(({ terms }) => isFixed(terms))) return undefined;
  const weightIn = ({ terms }: Piece, feature: Feature): number => terms.get(feature) ?? 0;
  const weightsOf = (feature: Feature): number[] => [
    ...new Set(pieces.map((piece) => weightIn(piece, feature))),
  ];
  const features = [...new Set(pieces.flatMap(({ terms }) => [...terms.keys()]))];
  const varying = features.filter((feature) => weightsOf(feature).length > 1);
  const shared = [...(pieces[0] as Piece).terms].filter(([feature]) => !varying.includes(feature));
  const missed = rowsWhere(goal.values.length, (row) => !has(tree.rows, row));
  const rates = new Map<Feature, Expression>();
  for (const feature of varying) {
    // Of several rates, each may hang on a question of its own.
    const leaves = weightsOf(feature).map((weight) => {
      const alike = pieces.filter((piece) => weightIn(piece, feature) === weight);
      const rows = alike.map(({ rows }) => rows).reduce(either, missed);
      return { ...(alike[0] as Piece), bits: literalBits(weight), rows };
    });
    const own = varying.length > 1 ? yield* cases.exactTree(leaves, tree.bits) : tree;
    if (!own) return undefined;
    rates.set(
      feature,
      expressionOf(own, (piece) => writer.number(weightIn(piece, feature)), language),
    );
  }
  return writer.weighted(new Map(shared), rates);
}

/** No tree is sought that would cost `limit` or more. */
export function* chosenRules(
  { pieces, cover, left }: Found,
  answers: Answers,
  limit: number,
  cases: Cases,
): Work<Expression[]> {
  const { task } = cases;
  const fixed = pieces.filter(({ terms }) => isFixed(terms));
  const leaves = [...new Set([...pieces.slice(0, MOST_LEAVES), ...fixed])];
  const guides = [...new Set([...cover, ...fixed.filter(({ rows }) => countBoth(rows, left) > 0)])];
  const rules: Expression[] = [];
  for (const bounds of boundings(cover, answers)) {
    const held = (some: readonly Piece[]): Piece[] =>
      some
        .filter((piece) => bounds.every(({ terms }) => terms !== piece.terms))
        .map((piece) => ({
          ...piece,
          rows: rowsMeeting(bounds.reduce(withJoint, piece.values), answers),
        }));
    for (const tree of yield* cases.trees(held(leaves), held(guides), limit)) {
      const used = [...leavesIn(tree), ...bounds].map(({ terms }) => terms);
      const writer = new Writer(cases.columns, used, task);
      const whole = expressionOf(tree, ({ terms }) => writer.terms(terms), task.language);
      const byWeight = yield* weightByWeight(tree, writer, cases);
      const isShorter = byWeight && priceOf(byWeight, task) < priceOf(whole, task);
      rules.push(writer.finished(isShorter ? byWeight : whole, bounds, answers.isRounded));
    }
  }
  return rules;
}
