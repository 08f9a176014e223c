import { ABS, BRACKETS, COS, EXP, LOG, SIN } from "./curves.ts";
import {
  applied,
  type Factor,
  isBracketed,
  type Product,
  raised,
  type Sum,
  scaled,
} from "./formula.ts";
import { baseKey, factorsKey } from "./key.ts";

/** Sorts items by their keys, and merges those with the same. */
function merged<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
  merge: (a: Item, b: Item) => Item,
): readonly Item[] {
  if (items.length < 2) return items;
  const byKey = new Map<string, Item>();
  let fitted = 0;
  for (const item of items) {
    const shape = keyOf(item);
    // Parts with free constants inside may look alike and differ in value.
    const key = shape.includes("?") ? `${shape}#${fitted++}` : shape;
    const twin = byKey.get(key);
    byKey.set(key, twin === undefined ? item : merge(twin, item));
  }
  return [...byKey.keys()].sort().map((key) => byKey.get(key) as Item);
}

function isQuarterTurns({ scale, isFree, factors }: Product): boolean {
  return !isFree && factors.length === 0 && Math.abs(Math.sin(2 * scale)) < 1e-12;
}

export function isGrowing({ factors }: Product): boolean {
  return factors.some(({ base }) => typeof base !== "number" && base.curve === EXP);
}

/** In an exponent, a constant is a scale and a multiple of a logarithm is a power. */
function exponential(sum: Sum): Product {
  const offset = sum.find(({ factors }) => factors.length === 0);
  const factors = sum.flatMap((product) => {
    const [only, ...others] = product.factors;
    if (!only) return [];
    const { base, power } = only;
    const isLog =
      others.length === 0 && power === 1 && typeof base !== "number" && base.curve === LOG;
    return [
      isLog ? applied(BRACKETS, base.sum, product.scale, product.isFree) : applied(EXP, [product]),
    ];
  });
  return { scale: Math.exp(offset?.scale ?? 0), isFree: offset?.isFree ?? false, factors };
}

/** A factor as a product, with whatever constant can come out of it as the scale. */
function opened(factor: Factor, mayRescale: boolean): Product {
  const { base, power, isFree } = factor;
  const whole = (scale: number, ...factors: Factor[]): Product => ({
    scale,
    isFree: false,
    factors,
  });
  if (power === 0 && !isFree) return whole(1);
  if (typeof base === "number") return whole(1, factor);
  const { curve } = base;
  const sum = tidy(base.sum);
  const lead = sum.find(({ factors }) => factors.length > 0);
  if (!lead) {
    const scale = curve.at(sum[0]?.scale ?? 0) ** power;
    return { scale, isFree: sum[0]?.isFree ?? false, factors: [] };
  }
  const phase = curve === SIN || curve === COS ? sum.find(isQuarterTurns) : undefined;
  if (phase) {
    const turns =
      (((Math.round(phase.scale / (Math.PI / 2)) + (curve === COS ? 1 : 0)) % 4) + 4) % 4;
    const wave = applied(
      turns % 2 ? COS : SIN,
      sum.filter((each) => each !== phase),
      power,
      isFree,
    );
    if (turns < 2 || Number.isInteger(power)) return whole(turns < 2 ? 1 : (-1) ** power, wave);
  }
  if (curve === EXP)
    return exponential(scaled(sum, power).map((each) => (isFree ? { ...each, isFree } : each)));
  if (curve === BRACKETS && sum.length === 1 && Number.isFinite(lead.scale ** power)) {
    const factors = lead.factors.map((each) =>
      // The root of a square is a magnitude.
      isBracketed(each.base) &&
      each.base.sum.some(({ scale }) => scale < 0) &&
      each.power % 2 === 0 &&
      (each.power * power) % 2 !== 0 &&
      !isFree &&
      !each.isFree
        ? applied(ABS, each.base.sum, each.power * power)
        : raised(each.base, each.power * power, each.isFree || isFree),
    );
    return { scale: lead.scale ** power, isFree: lead.isFree, factors };
  }
  // One scale inside brackets says nothing that the scale outside does not.
  if ((curve === BRACKETS || curve === ABS) && mayRescale && sum.every((each) => each.isFree)) {
    const anchor = sum.find((each) => !isGrowing(each)) ?? lead;
    const size = Math.abs(anchor.scale);
    const unit = { scale: Math.sign(anchor.scale), isFree: false, factors: anchor.factors };
    const inner = scaled(sum, 1 / size).map((each, at) => (sum[at] === anchor ? unit : each));
    if (size > 0) return whole(size ** power, applied(curve, inner, power, isFree));
  }
  return whole(1, applied(curve, sum, power, isFree));
}

function tidyProduct(product: Product): Sum {
  let { scale, isFree } = product;
  if (scale === 0 && !isFree) return [];
  const plain: Factor[] = [];
  const exponents: Product[] = [];
  for (const factor of product.factors) {
    const part = opened(factor, product.isFree);
    scale *= part.scale;
    isFree ||= part.isFree;
    for (const each of part.factors) {
      const { base, power } = each;
      if (typeof base === "number" || base.curve !== EXP) plain.push(each);
      else exponents.push(...scaled(base.sum, power));
    }
  }
  if (scale === 0 && !isFree) return [];
  if (exponents.length > 0) plain.push(applied(EXP, gathered(exponents)));
  const factors = merged(
    plain,
    ({ base }) => baseKey(base),
    (a, b) => raised(a.base, a.power + b.power, a.isFree || b.isFree),
  ).filter((factor) => factor.power !== 0 || factor.isFree);
  const [only] = factors;
  if (only && factors.length === 1 && only.power === 1 && !only.isFree && isBracketed(only.base)) {
    const { sum } = only.base;
    // Multiplying out is shorter, unless the scale then has to be written several times.
    if (!isFree && Math.abs(Math.abs(scale) - 1) < 1e-14) return scaled(sum, scale);
    if (isFree && sum.filter((each) => !each.isFree).length < 2) {
      return scaled(sum, scale).map((each) => ({ ...each, isFree }));
    }
  }
  const isOpen = ({ base, power }: Factor): boolean =>
    isBracketed(base) &&
    base.sum.length === 1 &&
    Number.isFinite((base.sum[0] as Product).scale ** power);
  return factors.some(isOpen)
    ? tidyProduct({ scale, isFree, factors })
    : [{ scale, isFree, factors }];
}

function gathered(sum: Sum): Sum {
  return merged(
    sum,
    ({ factors }) => factorsKey(factors) || "~",
    (a, b) => ({
      scale: Math.abs(a.scale + b.scale) < 1e-14 * Math.abs(a.scale) ? 0 : a.scale + b.scale,
      isFree: a.isFree || b.isFree,
      factors: a.factors,
    }),
  ).filter(({ scale, isFree }) => scale !== 0 || isFree);
}

/** The normal form: no needless brackets or zeros, like parts merged, and a fixed order. */
export function tidy(sum: Sum): Sum {
  return gathered(sum.flatMap(tidyProduct));
}
