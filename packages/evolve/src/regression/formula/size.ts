import { constantOf, isProduct, type Part, partsOf, type Sum } from "./formula.ts";

const FITTED_COST = 2;

function constantCost(part: Part): number {
  const value = Math.abs(constantOf(part));
  const isPlain =
    !part.isFree && (value === Math.PI || (value <= 4 && Number.isInteger(value * 2)));
  return isPlain ? 1 : FITTED_COST;
}

export const BITS_OF_A_NODE = 3;

/** About the number of nodes, with more for rare curves and for fitted constants. */
export function sizeOf(sum: Sum): number {
  let size = sum.length - 1;
  for (const product of sum) {
    const { scale, isFree, factors } = product;
    const isUnit = !isFree && Math.abs(scale) === 1 && factors.length > 0;
    size += !isUnit ? constantCost(product) : factors.some(({ power }) => power > 0) ? -1 : 1.25;
    for (const factor of factors) {
      const { base, power } = factor;
      size += typeof base === "number" ? 2 : 1 + base.curve.cost + sizeOf(base.sum);
      if (factor.isFree) size += 1 + FITTED_COST;
      else if (Math.abs(power) !== 1) size += constantCost(factor);
    }
  }
  return size;
}

/** The constants that a reader would take for fitted: all but signs and the usual powers. */
export function constantsIn(formula: Sum): Part[] {
  return partsOf(formula).filter((part) => {
    const size = Math.abs(constantOf(part));
    return isProduct(part)
      ? size !== 1 || part.factors.length === 0
      : ![0.5, 1, 1.5, 2, 3].includes(size);
  });
}
