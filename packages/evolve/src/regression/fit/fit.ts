// Fits a formula's free constants.

import { descend } from "../descent.ts";
import {
  constantOf,
  type Part,
  type Product,
  type Sum,
  withConstants,
} from "../formula/formula.ts";
import { LeastSquares } from "../least-squares.ts";
import { addScaled, dot, type Series } from "../series.ts";
import type { Sample } from "./sample.ts";
import { powerResponse, residualsOf, type Site, sitesOf, trace } from "./trace.ts";

export interface FormulaFit {
  readonly formula: Sum;
  /** Infinite if the formula has no value on some row. */
  readonly error: number;
}

/** A free constant, and how the weighted result responds to it. */
interface Unknown {
  readonly part: Part;
  readonly slopes: Series;
  /** The change in it that the slopes are for. Beyond 1e154, their squares would not be finite. */
  readonly unit: number;
  /** The product whose size it changes. */
  readonly owner: Product | undefined;
}

export function unknownsOf(sites: readonly Site[], sample: Sample): Unknown[] {
  const unknowns: Unknown[] = [];
  for (const site of sites) {
    const { product, slopes, owner } = site;
    const unit = Math.abs(product.scale) || 1;
    if (product.isFree)
      unknowns.push({
        part: product,
        slopes: addScaled(sample.scratch.take().fill(0), unit, slopes),
        unit,
        owner: owner?.product,
      });
    for (const each of site.factors) {
      if (!each.factor.isFree) continue;
      unknowns.push({
        part: each.factor,
        slopes: powerResponse(site, each, sample),
        unit: 1,
        owner: product,
      });
    }
  }
  return unknowns;
}

/**
 * A step in `b` of `a · x^b` or `a · exp(b · x)` needs `a` to change by a factor, which may be 1e20.
 * So each constant's slopes lose their share along its owner's scale, and the scale makes up for that
 * share by multiplication. This gives the shares.
 */
function decouple(unknowns: readonly Unknown[]): number[] {
  const shares = unknowns.map(() => 0);
  for (let at = unknowns.length - 1; at >= 0; at--) {
    const { slopes, owner } = unknowns[at] as Unknown;
    const scale = owner && unknowns.find(({ part }) => part === owner);
    const along = scale ? dot(slopes, scale.slopes) / dot(scale.slopes, scale.slopes) : 0;
    if (!scale || !Number.isFinite(along / owner.scale)) continue;
    addScaled(slopes, -along, scale.slopes);
    shares[at] = (along * scale.unit) / owner.scale;
  }
  return shares;
}

function stepped(
  formula: Sum,
  unknowns: readonly Unknown[],
  shares: number[],
  step: readonly number[],
): Sum {
  const values = new Map<Part, number>();
  unknowns.forEach(({ part, owner, unit }, at) => {
    const change = step[at] as number;
    values.set(part, constantOf(part) + change * unit);
    if (!owner || !shares[at]) return;
    const scale = values.get(owner) as number;
    values.set(owner, scale * Math.exp(-shares[at] * change));
  });
  return withConstants(formula, (part) =>
    part.isFree ? [values.get(part) ?? 0, true] : undefined,
  );
}

type Evaluated = ReturnType<typeof evaluated>;

function evaluated(formula: Sum, sample: Sample) {
  const whole = trace(formula, sample);
  const residuals = residualsOf(whole, sample);
  const error = dot(residuals, residuals) / sample.rows;
  return { formula, whole, residuals, error: Number.isNaN(error) ? Infinity : error };
}

/** What the small matrices and the copy of the formula cost at each step, in passes over 50 rows. */
const STEP_OVERHEAD = 3000;

/** Steps until one gains less than the share `patience` of the error. */
export function fit(start: Sum, sample: Sample, steps = 16, patience = 0.01): FormulaFit {
  const tangentAt = ({ formula, whole, residuals, error }: Evaluated) => {
    const unknowns = unknownsOf(sitesOf(whole, sample), sample);
    if (unknowns.length === 0 || error < sample.floor * 1e-12) return undefined;
    const shares = decouple(unknowns);
    sample.charge(unknowns.length * (unknowns.length / 2 + 6));
    return {
      // Copies, since the next trace reuses the series.
      residuals: sample.copy(residuals),
      system: new LeastSquares(unknowns.map(({ slopes }) => sample.copy(slopes))),
      isLinear: unknowns.every(({ owner }) => !owner),
      moved(step: readonly number[]): Evaluated {
        sample.charge((STEP_OVERHEAD + 600 * unknowns.length) / sample.rows);
        return evaluated(stepped(formula, unknowns, shares, step), sample);
      },
    };
  };
  const unshared = withConstants(start, () => undefined);
  const best = descend(evaluated(unshared, sample), tangentAt, { steps, patience, retries: 4 });
  return { formula: best.formula, error: best.error };
}

/** How far each free constant could be off, if each weighted residual's deviation were 1. */
export function deviationsOf(formula: Sum, sample: Sample): Map<Part, number> {
  const unknowns = unknownsOf(sitesOf(trace(formula, sample), sample), sample);
  if (unknowns.length === 0) return new Map();
  const deviations = new LeastSquares(unknowns.map(({ slopes }) => slopes)).deviations();
  sample.charge(unknowns.length ** 2 + (2 * STEP_OVERHEAD) / sample.rows);
  return new Map(unknowns.map(({ part, unit }, at) => [part, unit * (deviations[at] as number)]));
}
