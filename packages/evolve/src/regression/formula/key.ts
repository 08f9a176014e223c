import type { Base, Factor, Sum } from "./formula.ts";

export function baseKey(base: Base): string {
  return typeof base === "number" ? `x${base}` : `${base.curve.instruction}(${keyOf(base.sum)})`;
}

export function factorsKey(factors: readonly Factor[]): string {
  let key = "";
  for (const { base, power, isFree } of factors) key += `${baseKey(base)}^${isFree ? "?" : power}`;
  return key;
}

/** Equal for tidy formulas that differ only in their free constants. */
export function keyOf(sum: Sum): string {
  let key = "";
  for (const { scale, isFree, factors } of sum) {
    key += `+${isFree ? "?" : scale}${factorsKey(factors)}`;
  }
  return key;
}
