// Writes pieces and their joints as expressions.
import { type Expression, literal } from "@pushvm/expression";
import type { Task } from "../../data/task.ts";
import type { Measure } from "../../decisions/thresholds.ts";
import { priceOf } from "../../price/price.ts";
import {
  fixed,
  type Product,
  raised,
  type Sum,
  scaled,
  times,
} from "../../regression/formula/formula.ts";
import { converted, type Quantity } from "../../regression/write/quantities.ts";
import { spell, spellWhole } from "../../regression/write/spell.ts";
import { operate } from "../../regression/write/syntax.ts";
import { barenessBits, factored, placeOf, type Shape, shapeOf, sumOf } from "./bends.ts";
import { type Feature, plus, type Terms, tidied } from "./features.ts";
import type { Joint } from "./joints.ts";
import { periodOf } from "./weights.ts";

const SPELLING_WORK = 3000;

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

  bent(start: Terms, bends: readonly Joint[]): Expression {
    let base = start;
    const products = bends
      .toSorted((a, b) => placeOf(a) - placeOf(b))
      .map((bend) => {
        const { name, weight, rest } = shapeOf(bend, base);
        base = rest;
        const forms = factored(sumOf(plus(new Map(), Math.abs(weight), bend.terms)))
          .filter(
            ({ inner }) =>
              this.stack === "FLOAT" || inner.every(({ scale }) => Number.isInteger(scale)),
          )
          .map(({ outer, inner }) => {
            const product = this.rated(outer, this.part(name, inner), bends.length > 1);
            return { product, bits: priceOf(this.sum([product]), this.task) - barenessBits(inner) };
          });
        const { product } = forms.reduce((a, b) => (b.bits < a.bits ? b : a));
        return scaled([product], Math.sign(weight));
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

  private part(name: Shape["name"], inner: Sum): Expression {
    const side = (sign: number) => this.sum(scaled(inner, sign).filter(({ scale }) => scale > 0));
    if (name === "ABS") return operate(this.stack, name, this.sum(inner));
    return name
      ? extreme(name, side(1), side(-1))
      : extreme("MAX", this.sum(inner), this.number(0));
  }

  /** Of several rates each stays with its part, or one that they share would be moved in front of them all. */
  private rated(outer: Product, part: Expression, isOneOfSeveral: boolean): Product {
    if (!isOneOfSeveral || outer.scale === 1) return this.timesPart(outer, part);
    const rated = operate(this.stack, "*", this.number(outer.scale), part);
    return this.timesPart(fixed(1, outer.factors), rated);
  }

  private timesPart(product: Product, expression: Expression, power = 1): Product {
    const count = this.quantities.push({ expression, values: new Float64Array() });
    return times(product, raised(count - 1, power));
  }

  /** What the language cannot say comes out as a number, so the rule fails its check. */
  private sum(sum: Sum): Expression {
    const { language, meter } = this.task;
    if (sum.every(({ factors }) => factors.length === 0)) return this.number(sum[0]?.scale ?? 0);
    meter.charge(SPELLING_WORK * sum.length);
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
