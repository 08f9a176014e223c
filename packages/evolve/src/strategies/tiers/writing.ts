// Writes pieces and their joints as expressions.
import { type Expression, literal } from "@pushvm/expression";
import type { Task } from "../../data/task.ts";
import type { Measure } from "../../decisions/thresholds.ts";
import { priceOf } from "../../price/price.ts";
import {
  fixed,
  isBracketed,
  type Product,
  raised,
  type Sum,
  scaled,
  times,
} from "../../regression/formula/formula.ts";
import { factorings } from "../../regression/formula/rearrange.ts";
import { converted, type Quantity } from "../../regression/write/quantities.ts";
import { spell, spellWhole } from "../../regression/write/spell.ts";
import { operate } from "../../regression/write/syntax.ts";
import { type Feature, plus, type Terms, tidied } from "./features.ts";
import type { Joint } from "./joints.ts";
import { periodOf } from "./weights.ts";

const SPELLING_WORK = 3000;
/** `0.5 * max(hours - 40, 0)` shows where it bends, which is worth some length; most, for the amount in excess. */
const BARE_BITS = { any: 12, excess: 18 };

function sumOf(terms: Terms): Sum {
  return [...terms].map(([{ factors }, weight]) => fixed(weight, factors));
}

/** The terms of one sign, as positive terms. */
function sideOf(terms: Terms, sign: number): Terms {
  return new Map(
    [...terms].flatMap(([each, weight]) => (weight * sign > 0 ? [[each, weight * sign]] : [])),
  );
}

function holds(base: Terms, sign: number, part: Terms): boolean {
  return part.size > 0 && plus(base, -sign, part).size === base.size - part.size;
}

/** A sum as it is, and with what its terms share in front of it. */
function factored(sum: Sum): { outer: Product; inner: Sum }[] {
  const forms = factorings(sum).flatMap(([product]) => {
    const group = product?.factors.map(({ base }) => base).find(isBracketed);
    if (!product || !group || product.scale < 0) return [];
    const others = product.factors.filter(({ base }) => base !== group);
    return [
      {
        outer: fixed(product.scale, others),
        inner: group.sum.map(({ scale, factors }) => fixed(tidied(scale), factors)),
      },
    ];
  });
  return [...forms, { outer: fixed(1, []), inner: sum }];
}

/** Where a bend on one amount lies, for putting brackets in order. */
function placeOf({ terms }: Joint): number {
  const [first = 0, second = 1] = [...terms]
    .sort(([a], [b]) => a.bits - b.bits)
    .map(([, weight]) => weight);
  return -first / second;
}

function barenessBits(sum: Sum): number {
  const bare = sum.filter(({ scale, factors }) => Math.abs(scale) === 1 && factors.length === 1);
  return bare.some(({ scale }) => scale > 0) ? BARE_BITS.excess : bare.length * BARE_BITS.any;
}

/** A number comes last. */
function extreme(name: string, a: Expression, b: Expression): Expression {
  return a.kind === "literal" ? operate(a.stack, name, b, a) : operate(a.stack, name, a, b);
}

/** Writes one rule. It works in integers where the answers, the columns and the weights all are. */
export class Writer {
  private readonly quantities: Quantity[];
  private readonly stack: string;

  constructor(
    columns: readonly Measure[],
    used: readonly Terms[],
    private readonly task: Task,
  ) {
    this.quantities = columns.map(({ expression, values }) => ({
      expression,
      values: Float64Array.from(values as number[]),
    }));
    const isWhole = ([{ factors }, weight]: [Feature, number]): boolean =>
      Number.isInteger(weight) &&
      factors.every(
        ({ base, power }) => power > 0 && columns[base as number]?.expression.stack === "INTEGER",
      );
    const areWhole = used.every((terms) => [...terms].every(isWhole));
    this.stack = areWhole ? task.goal.stack : "FLOAT";
  }

  number(value: number): Expression {
    return literal(this.stack, value);
  }

  terms(terms: Terms): Expression {
    return this.sum(sumOf(terms));
  }

  /** Some terms, and others whose weights are expressions. */
  weighted(terms: Terms, varying: ReadonlyMap<Feature, Expression>): Expression {
    const products = [...varying].map(([{ factors }, weight]) =>
      this.timesPart(fixed(1, factors), weight),
    );
    return this.sum([...sumOf(terms), ...products]);
  }

  /** `x - max(x - 40, 0)` is `min(x, 40)`, so a bend takes in the part of the base that it can. */
  bent(start: Terms, bends: readonly Joint[]): Expression {
    let base = start;
    const products = bends
      .toSorted((a, b) => placeOf(a) - placeOf(b))
      .map(({ sign, terms }) => {
        const [above, below] = [sideOf(terms, 1), sideOf(terms, -1)];
        const name = holds(base, -sign, above)
          ? "MIN"
          : holds(base, sign, below)
            ? "MAX"
            : undefined;
        if (name) base = name === "MIN" ? plus(base, sign, above) : plus(base, -sign, below);
        const forms = factored(sumOf(terms)).flatMap(({ outer, inner }) => {
          if (this.stack === "INTEGER" && inner.some(({ scale }) => !Number.isInteger(scale)))
            return [];
          const side = (by: number) => this.sum(scaled(inner, by).filter(({ scale }) => scale > 0));
          const part = name
            ? extreme(name, side(1), side(-1))
            : operate(this.stack, "MAX", this.sum(inner), this.number(0));
          // Several rates are each written out, or one that they share would be moved in front of them all.
          const product =
            bends.length > 1 && outer.scale !== 1
              ? this.timesPart(
                  fixed(1, outer.factors),
                  operate(this.stack, "*", this.number(outer.scale), part),
                )
              : this.timesPart(outer, part);
          return [{ product, bits: priceOf(this.sum([product]), this.task) - barenessBits(inner) }];
        });
        const { product } = forms.reduce((a, b) => (b.bits < a.bits ? b : a));
        return scaled([product], name === "MIN" ? -sign : sign);
      });
    return this.sum([...sumOf(base), ...products.flat()]);
  }

  /** The whole rule: within its bounds, and of the answers' own type. */
  finished(body: Expression, bounds: readonly Joint[], isRounded: boolean): Expression {
    const { stack } = this;
    const held = bounds.reduce(
      (inner, { sign, terms }) => extreme(sign > 0 ? "MAX" : "MIN", inner, this.terms(terms)),
      body,
    );
    const needsRounding = stack === "FLOAT" && (isRounded || this.task.goal.stack === "INTEGER");
    return converted(needsRounding ? operate(stack, "ROUND", held) : held, this.task.goal.stack);
  }

  private timesPart(product: Product, expression: Expression, power = 1): Product {
    const count = this.quantities.push({ expression, values: new Float64Array() });
    return times(product, raised(count - 1, power));
  }

  /** What the language cannot say comes out as a number, so the rule fails its check. */
  private sum(sum: Sum): Expression {
    const { language, meter } = this.task;
    if (sum.every(({ factors }) => factors.length === 0)) return this.number(sum[0]?.scale ?? 0);
    meter.spend(SPELLING_WORK * sum.length);
    const shared = sum.map(({ scale, factors }) => {
      const period = periodOf(scale);
      if (!period) return fixed(scale, factors);
      return this.timesPart(fixed(tidied(scale * period), factors), this.number(period), -1);
    });
    const spelled = (this.stack === "INTEGER" ? spellWhole : spell)(
      shared,
      this.quantities,
      language,
    );
    return spelled ?? this.number(0);
  }
}
