// A number that follows one formula here and another there.
import type { Expression } from "@pushvm/expression";
import type { Work } from "../../data/meter.ts";
import type { Task } from "../../data/task.ts";
import { expressionOf } from "../../decisions/branches.ts";
import type { Leaf } from "../../decisions/parts.ts";
import { countOf, either, has, rowsWhere, without } from "../../decisions/row-set.ts";
import { leavesIn, type Tree } from "../../decisions/tree.ts";
import { literalBits } from "../../price/constants.ts";
import { priceOf } from "../../price/price.ts";
import type { Cases } from "./cases.ts";
import { type Feature, featuresOf, isConstant } from "./features.ts";
import { boundsBy, type Joined, type Joint, joinings, withJoint } from "./joints.ts";
import { type Answers, Consensus, type Piece, rowsMeeting } from "./pieces.ts";
import { Neighbourhoods } from "./seeds.ts";
import { TUNING } from "./tuning.ts";
import { Writer } from "./writing.ts";

const ARITHMETIC_NOISE = 1e-11;
const MOST_LEAVES = 80;
const MOST_WRITTEN = 3;
/** Pieces that leave more than this share of a long table are not those of its rule. */
const MOST_LEFT = 0.3;
/** A bound may be broken by this share of the rows, which are then misses. */
const MOST_BEYOND = 0.06;
/** A tree and min or max are priced a little differently, so either is written if it comes this near. */
const NEAR_BITS = 25;

function answersOf({ goal }: Task, isRounded: boolean): Answers {
  const values = Float64Array.from(goal.values as number[]);
  const slack = values.map(
    (value, row) =>
      Math.max(goal.slack?.[row] ?? 0, isRounded ? 0.5 : 0) +
      ARITHMETIC_NOISE * (1 + Math.abs(value)),
  );
  return { values, slack };
}

export class Amounts {
  private readonly answers: Answers;

  /** With `isRounded`, the answers are taken to have been rounded to whole numbers. */
  constructor(
    private readonly task: Task,
    private readonly cases: Cases,
    private readonly isRounded: boolean,
  ) {
    this.answers = answersOf(task, isRounded);
  }

  /** Those that read best come first. */
  *rules(): Work<Expression[]> {
    const { task, cases, answers } = this;
    const rows = answers.values.length;
    const features = featuresOf(cases.columns, rows);
    task.meter.spend(features.length * (20 + rows));
    const orders = [answers.values, ...cases.columns.map(({ values }) => values)];
    const near = new Neighbourhoods(orders, cases.labels);
    const { pieces, cover } = yield* new Consensus(
      answers,
      features,
      near,
      task.meter.part(0.6),
    ).search();
    const left = cover.reduce(
      (set, piece) => without(set, piece.rows),
      rowsWhere(rows, () => true),
    );
    if (rows > TUNING.fewRows && countOf(left) > MOST_LEFT * rows) return [];

    const some = pieces.slice(
      0,
      rows > TUNING.fewRows ? Math.min(cover.length + 3, TUNING.mostJoined) : TUNING.mostJoined,
    );
    const joined = this.bestOf(
      yield* joinings(some, answers, cases.missBits + TUNING.patchBits, task.meter),
    );
    const rules = joined.map((each) => this.written(each));
    const exact = joined.find((each) => cases.missesOf(each) === 0);
    if (exact?.joints.length === 0) return rules;
    const limit = Math.min(
      ...joined.map(
        (each) => each.bits + cases.missesOf(each) * (cases.missBits + TUNING.patchBits),
      ),
    );
    const lone = pieces.filter((piece) => [...piece.terms.keys()].every(isConstant));
    const leaves = [...new Set([...pieces.slice(0, MOST_LEAVES), ...lone])];
    const guides = [
      ...new Set([...cover, ...lone.filter((piece) => countOf(without(piece.rows, left)) === 0)]),
    ];
    const trees: Expression[] = [];
    for (const bounds of this.boundings(cover))
      trees.push(...(yield* this.chosen(leaves, guides, bounds, limit + NEAR_BITS)));
    return [...rules, ...trees.sort((a, b) => priceOf(a, task) - priceOf(b, task))];
  }

  /** The cheapest that miss no row, and the cheapest with their misses. */
  private bestOf(all: readonly Joined[]): Joined[] {
    const { cases } = this;
    const cheapest = (missBits: number): Joined[] => {
      const costOf = (each: Joined): number => each.bits + cases.missesOf(each) * missBits;
      const sorted = all.toSorted((a, b) => costOf(a) - costOf(b)).slice(0, MOST_WRITTEN);
      return sorted.filter(
        (each) => costOf(each) <= costOf(sorted[0] as Joined) + TUNING.rivalBits,
      );
    };
    return [
      ...new Set([...cheapest(cases.missBits + TUNING.patchBits), ...cheapest(cases.missBits)]),
    ];
  }

  private written({ base, joints }: Joined): Expression {
    const writer = new Writer(
      this.cases.columns,
      [base, ...joints.map(({ terms }) => terms)],
      this.task,
    );
    const [bends, bounds] = (["bend", "bound"] as const).map((wanted) =>
      joints.filter(({ kind }) => kind === wanted),
    ) as [Joint[], Joint[]];
    return writer.finished(writer.bent(base, bends), bounds, this.isRounded);
  }

  /** No bounds; and a floor, a cap or both, where one piece lies below or above all the answers. */
  private boundings(cover: readonly Piece[]): Joint[][] {
    const { values, slack } = this.answers;
    const isKept = ({ sign, values: own }: Joint): boolean =>
      values.filter((value, row) => sign * ((own[row] as number) - value) > (slack[row] as number))
        .length <=
      MOST_BEYOND * values.length;
    const kept = cover.filter(({ terms }) => [...terms.keys()].every(isConstant));
    if (kept.length === cover.length || cover.length < 3) return [[]];
    const bounds = [1, -1].flatMap(
      (sign) => kept.flatMap(boundsBy).find((each) => each.sign === sign && isKept(each)) ?? [],
    );
    return [[], ...bounds.map((bound) => [bound]), ...(bounds.length > 1 ? [bounds] : [])];
  }

  /** Trees between the pieces, within some bounds. */
  private *chosen(
    leaves: readonly Piece[],
    guides: readonly Piece[],
    bounds: readonly Joint[],
    limit: number,
  ): Work<Expression[]> {
    const { task, cases, answers, isRounded } = this;
    const held = (pieces: readonly Piece[]): Piece[] =>
      pieces
        .filter((piece) => bounds.every(({ terms }) => terms !== piece.terms))
        .map((piece) => ({
          ...piece,
          rows: rowsMeeting(bounds.reduce(withJoint, piece.values), answers),
        }));
    const rules: Expression[] = [];
    for (const tree of yield* cases.trees(held(leaves), held(guides), limit)) {
      const used = [...leavesIn(tree), ...bounds].map(({ terms }) => terms);
      const writer = new Writer(cases.columns, used, task);
      const whole = expressionOf(tree, ({ terms }) => writer.terms(terms), task.language);
      const byWeight = yield* this.weightByWeight(tree, writer);
      const isShorter = byWeight && priceOf(byWeight, task) < priceOf(whole, task);
      rules.push(writer.finished(isShorter ? byWeight : whole, bounds, isRounded));
    }
    return rules;
  }

  /** One formula whose rates are chosen, as in `fee + kg * (if zone == "A" then 1.2 else 1.8)`. */
  private *weightByWeight(tree: Tree<Piece>, writer: Writer): Work<Expression | undefined> {
    const pieces = leavesIn(tree);
    const features = new Set(pieces.flatMap(({ terms }) => [...terms.keys()]));
    if ([...features].every(isConstant)) return undefined;
    const missed = rowsWhere(this.answers.values.length, (row) => !has(tree.rows, row));
    const [shared, varying] = [new Map<Feature, number>(), new Map<Feature, Expression>()];
    for (const feature of features) {
      const weightIn = ({ terms }: Piece): number => terms.get(feature) ?? 0;
      const leaves = [...new Set(pieces.map(weightIn))].map(
        (weight): Leaf & { weight: number } => ({
          weight,
          bits: literalBits(weight),
          rows: pieces
            .filter((each) => weightIn(each) === weight)
            .map(({ rows }) => rows)
            .reduce(either, missed),
        }),
      );
      if (leaves.length === 1) shared.set(feature, weightIn(pieces[0] as Piece));
      else {
        const own = yield* this.cases.exactTree(leaves, tree.bits);
        if (!own) return undefined;
        varying.set(
          feature,
          expressionOf(own, ({ weight }) => writer.number(weight), this.task.language),
        );
      }
    }
    return writer.weighted(shared, varying);
  }
}
