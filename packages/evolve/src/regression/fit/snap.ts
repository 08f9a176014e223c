// Replaces fitted constants by simple ones, one at a time, fitting the rest again after each.

import { EXP } from "../formula/curves.ts";
import {
  constantOf,
  type Factor,
  fixed,
  isLabelTerm,
  isProduct,
  type Part,
  type Product,
  type Sum,
  withConstants,
} from "../formula/formula.ts";
import { tidy } from "../formula/tidy.ts";
import { extent } from "../series.ts";
import { TUNING } from "../tuning.ts";
import { deviationsOf, type FormulaFit, fit } from "./fit.ts";
import type { Sample } from "./sample.ts";
import { decimalNear, type SimpleNumber, simplestNear } from "./simple-numbers.ts";
import { trace } from "./trace.ts";

function magnitudeOf(factors: readonly Factor[], sample: Sample): number {
  const [least, most] = extent(trace([fixed(1, factors)], sample).values.map(Math.abs));
  return least > 0 ? Math.sqrt(least) * Math.sqrt(most) : most;
}

/**
 * The formula with some constants fixed. A product keeps its typical size, which a small change in a
 * power or a rate could move too far for a fit to find again.
 */
export function withFixed(formula: Sum, values: ReadonlyMap<Part, number>, sample: Sample): Sum {
  const change = (part: Part) =>
    values.has(part) ? ([values.get(part) as number, false] as const) : undefined;
  const scaleOf = (product: Product): number => {
    const inner = product.factors.flatMap((factor) => {
      const { base } = factor;
      return typeof base !== "number" && base.curve === EXP ? [factor, ...base.sum] : [factor];
    });
    if (!inner.some((part) => values.has(part))) return product.scale;
    const [{ factors }] = withConstants([product], change) as [Product];
    const ratio = magnitudeOf(product.factors, sample) / magnitudeOf(factors, sample);
    return product.scale * (Number.isFinite(ratio) ? ratio : 1);
  };
  return tidy(
    withConstants(
      formula,
      (part) =>
        change(part) ?? (isProduct(part) && part.isFree ? [scaleOf(part), true] : undefined),
    ),
  );
}

/** A value at which a constant need not be written, or a power is a usual one. */
function structuralNear(part: Part, reach: number): SimpleNumber | undefined {
  const value = constantOf(part);
  const usual = isProduct(part)
    ? [0, ...(part.factors.length > 0 ? [Math.sign(value)] : [])]
    : [0, Math.round(value), Math.round(value * 2) / 2, Math.round(value * 3) / 3];
  const at = usual.findIndex((each) => Math.abs(each - value) <= reach);
  return at < 0 ? undefined : { ...decimalNear(usual[at] as number, 0), bits: at };
}

export interface Snapping {
  /** Standard errors within which any constant may move. Without it, only structure changes. */
  readonly reach?: number;
  /** The bits by which a fraction or a multiple of π must beat a decimal. */
  readonly margin?: number;
  /** Judges each change in place of the error, and may adjust the free constants. */
  readonly approve?: (next: FormulaFit) => FormulaFit | undefined;
}

interface Rounding {
  readonly part: Part;
  readonly value: number;
  readonly rank: number;
}

/** Where a constant might go. The lowest rank, of all constants' choices, is tried first. */
function roundingsOf(
  part: Part,
  deviation: number,
  settled: readonly number[],
  snapping: Snapping,
  sample: Sample,
): Rounding[] {
  const { reach, margin = 0, approve } = snapping;
  const value = constantOf(part);
  const choices: Rounding[] = [];
  // Within a slack, an offset can make up for a simple slope, so it is settled last.
  const delay =
    approve && isProduct(part) && part.factors.length === 0 && deviation > 1e-6 * Math.abs(value)
      ? 30
      : 0;
  const add = (near: SimpleNumber | undefined, handicap: number): void => {
    if (!near || choices.some((other) => other.value === near.value)) return;
    const distance = Math.min(4, Math.abs(near.value - value) / (deviation || 1));
    choices.push({
      part,
      value: near.value,
      rank: delay + handicap + near.bits + distance ** 2 / 2,
    });
  };
  // A table of measured values has one for each label, however near two of them are.
  if (approve || !reach || !isLabelTerm(part, sample))
    add(structuralNear(part, (approve ? 4 : 1) * TUNING.structuralReach * deviation), 0);
  // The narrower ones serve when a simpler value is refused.
  for (const share of !reach ? [] : approve ? [3, 1, 0.3, 0.03] : [1, 0.1, 0.003]) {
    const width = share * (reach as number) * deviation;
    const handicap = 8 + (approve || share === 1 ? 0 : 30);
    add(simplestNear(value, width, margin), handicap);
    // A simple multiple of another scale lets that one stand outside brackets.
    for (const other of approve && isProduct(part) ? settled : []) {
      const ratio = decimalNear(value / other, width / Math.abs(other));
      add({ ...ratio, value: ratio.value * other }, handicap + 2);
    }
  }
  return choices;
}

const MOST_REFUSALS = 6;

export function snapped(start: FormulaFit, sample: Sample, snapping: Snapping = {}): FormulaFit {
  let current = start;
  let variance: number | undefined;
  for (let isChanged = Number.isFinite(start.error); isChanged; ) {
    const deviations = deviationsOf(current.formula, sample);
    const freedom = Math.max(1, sample.weights.filter(Boolean).length - deviations.size);
    // Rounding errors that happen to be small say nothing of how far a constant could be off.
    const least = sample.floor * (start.error > 1e-3 * sample.floor ? 1 / 3 : 1e-6);
    variance ??= Math.max((start.error * sample.rows) / freedom, least, sample.floatError);
    const noise = Math.sqrt(variance);
    const settled = current.formula.flatMap(({ scale, isFree }) => (isFree ? [] : [scale]));
    const choices = [...deviations]
      .flatMap(([part, deviation]) =>
        roundingsOf(part, deviation * noise, settled, snapping, sample),
      )
      .sort((a, b) => a.rank - b.rank);
    const allowed = current.error + ((TUNING.structuralReach + 0.5) ** 2 * variance) / sample.rows;
    isChanged = choices.slice(0, snapping.reach ? undefined : MOST_REFUSALS).some((choice) => {
      const next = fit(
        withFixed(current.formula, new Map([[choice.part, choice.value]]), sample),
        sample,
      );
      const approved = snapping.approve
        ? snapping.approve(next)
        : next.error <= allowed
          ? next
          : undefined;
      current = approved ?? current;
      return approved !== undefined;
    });
  }
  return current;
}
