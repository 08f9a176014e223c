// Replaces fitted constants by simple ones, one at a time, fitting the rest again after each.
import { constantOf, isProduct, type Part, type Sum, withConstants } from "../formula/formula.ts";
import { tidy } from "../formula/tidy.ts";
import { deviationsOf, type Fit, fit } from "./fit.ts";
import type { Sample } from "./sample.ts";
import { decimalNear, type SimpleNumber, simplestNear } from "./simple-numbers.ts";

/** Standard errors within which a constant may go to a value that shortens the formula. */
const STRUCTURAL_REACH = 3;

/** The formula with some constants fixed. A product whose power changes keeps its typical size. */
export function withFixed(formula: Sum, values: ReadonlyMap<Part, number>, sample: Sample): Sum {
  return tidy(
    withConstants(formula, (part) => {
      const value = values.get(part);
      if (value !== undefined) return [value, false];
      if (!isProduct(part) || !part.isFree) return undefined;
      const shift = part.factors.reduce((total, factor) => {
        const change = (values.get(factor) ?? factor.power) - factor.power;
        const typical = typeof factor.base === "number" ? sample.meanLogs[factor.base] : 0;
        return total + change * (typical as number);
      }, 0);
      return [part.scale * Math.exp(-shift), true];
    }),
  );
}

/** A value at which a constant need not be written, or a power is a usual one. */
function structuralNear(part: Part, reach: number): SimpleNumber | undefined {
  const value = constantOf(part);
  const usual = isProduct(part)
    ? [0, Math.sign(value)]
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
  readonly approve?: (next: Fit) => Fit | undefined;
}

interface Choice {
  readonly part: Part;
  readonly value: number;
  readonly rank: number;
}

function choicesFor(
  part: Part,
  deviation: number,
  settled: readonly number[],
  snapping: Snapping,
): Choice[] {
  const { reach, margin = 0, approve } = snapping;
  const value = constantOf(part);
  const near = [structuralNear(part, (approve ? 4 : 1) * STRUCTURAL_REACH * deviation)];
  // The narrower ones serve when a simpler value is refused.
  for (const share of !reach ? [] : approve ? [3, 1, 0.3, 0.03] : [1, 0.1]) {
    const width = share * (reach as number) * deviation;
    near.push(simplestNear(value, width, margin));
    // A simple multiple of another scale lets that one stand outside brackets.
    for (const other of approve && isProduct(part) ? settled : []) {
      const ratio = decimalNear(value / other, width / Math.abs(other));
      near.push({ ...ratio, value: ratio.value * other, bits: ratio.bits + 2 });
    }
  }
  return near.flatMap((each, at) => {
    if (!each || near.slice(0, at).some((other) => other?.value === each.value)) return [];
    const distance = Math.abs(each.value - value) / (deviation || 1);
    return [
      {
        part,
        value: each.value,
        rank: each.bits + Math.min(distance, 4) ** 2 / 2 + (at > 0 ? 8 : 0),
      },
    ];
  });
}

const MOST_REFUSALS = 6;

export function snapped(start: Fit, sample: Sample, snapping: Snapping = {}): Fit {
  let current = start;
  let variance: number | undefined;
  for (let isChanged = Number.isFinite(start.error); isChanged; ) {
    const deviations = deviationsOf(current.formula, sample);
    const freedom = Math.max(1, sample.weights.filter(Boolean).length - deviations.size);
    variance ??= Math.max((start.error * sample.rows) / freedom, sample.floor * 1e-6);
    const noise = Math.sqrt(variance);
    const settled = current.formula.flatMap(({ scale, isFree }) => (isFree ? [] : [scale]));
    const choices = [...deviations]
      .flatMap(([part, deviation]) => choicesFor(part, deviation * noise, settled, snapping))
      .sort((a, b) => a.rank - b.rank);
    const allowed = current.error + ((STRUCTURAL_REACH + 0.5) ** 2 * variance) / sample.rows;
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
