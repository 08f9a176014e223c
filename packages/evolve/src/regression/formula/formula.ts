// A formula is a sum of products of powers, whose bases are inputs or curves of further sums. In that
// form every constant is a scale or a power, and formulas that differ only in order are the same.
import { BRACKETS, type Curve } from "./curves.ts";

export type Sum = readonly Product[];

export interface Product {
  readonly scale: number;
  /** Whether a fit may change the scale. */
  readonly isFree: boolean;
  readonly factors: readonly Factor[];
}

export interface Factor {
  readonly base: Base;
  readonly power: number;
  /** Whether a fit may change the power. */
  readonly isFree: boolean;
}

/** An input's index, or a group. */
export type Base = number | Group;

export interface Group {
  readonly curve: Curve;
  readonly sum: Sum;
}

/** What holds a constant. */
export type Part = Product | Factor;

export const ONE: Product = fixed(1, []);

export function fixed(scale: number, factors: readonly Factor[]): Product {
  return { scale, isFree: false, factors };
}

export function free(scale: number, factors: readonly Factor[]): Product {
  return { scale, isFree: true, factors };
}

export function raised(base: Base, power = 1, isFree = false): Factor {
  return { base, power, isFree };
}

export function applied(curve: Curve, sum: Sum, power = 1, isFree = false): Factor {
  return raised({ curve, sum }, power, isFree);
}

export function times(product: Product, ...factors: Factor[]): Product {
  return {
    scale: product.scale,
    isFree: product.isFree,
    factors: [...product.factors, ...factors],
  };
}

export function scaled(sum: Sum, by: number): Sum {
  return sum.map(({ scale, isFree, factors }) => ({ scale: scale * by, isFree, factors }));
}

export function isProduct(part: Part): part is Product {
  return "scale" in part;
}

export function isBracketed(base: Base): base is Group {
  return typeof base !== "number" && base.curve === BRACKETS;
}

/** A constant times the test for one label. */
export function isLabelTerm(
  part: Part,
  { isSwitch }: { readonly isSwitch: readonly boolean[] },
): boolean {
  return (
    isProduct(part) &&
    part.factors.length === 1 &&
    isSwitch[part.factors[0]?.base as number] === true
  );
}

export function constantOf(part: Part): number {
  return isProduct(part) ? part.scale : part.power;
}

/** Every product and factor, each before those inside it. */
export function partsOf(sum: Sum, parts: Part[] = []): Part[] {
  for (const product of sum) {
    parts.push(product);
    for (const factor of product.factors) {
      parts.push(factor);
      if (typeof factor.base !== "number") partsOf(factor.base.sum, parts);
    }
  }
  return parts;
}

export function freeParts(sum: Sum): Part[] {
  return partsOf(sum).filter((part) => part.isFree);
}

/** A copy that shares no part with the original, with the constants that `change` gives. */
export function withConstants(
  sum: Sum,
  change: (part: Part) => readonly [value: number, isFree: boolean] | undefined,
): Sum {
  return sum.map((product) => {
    const [scale, isFree] = change(product) ?? [product.scale, product.isFree];
    const factors = product.factors.map((factor) => {
      const [power, isFree] = change(factor) ?? [factor.power, factor.isFree];
      const { base } = factor;
      if (typeof base === "number") return raised(base, power, isFree);
      return applied(base.curve, withConstants(base.sum, change), power, isFree);
    });
    return { scale, isFree, factors };
  });
}

/** A copy in which each product, innermost first, has given way to what `change` makes of it. */
export function rewritten(sum: Sum, change: (product: Product, original: Product) => Sum): Sum {
  return sum.flatMap((product) => {
    const factors = product.factors.map((factor) => {
      const { base, power, isFree } = factor;
      if (typeof base === "number") return factor;
      return applied(base.curve, rewritten(base.sum, change), power, isFree);
    });
    return change({ scale: product.scale, isFree: product.isFree, factors }, product);
  });
}

export function replaced(sum: Sum, old: Product, ...products: Product[]): Sum {
  return rewritten(sum, (product, original) => (original === old ? products : [product]));
}
