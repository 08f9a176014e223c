// Damped Gauss-Newton steps (Levenberg-Marquardt), for any way of holding a formula's constants.

import { LEAST_DAMPING, type LeastSquares } from "./least-squares.ts";
import type { Series } from "./series.ts";

/** A fit to first order about one point. */
export interface Tangent<Point> {
  /** A column for each constant: how the weighted result responds to it. */
  readonly system: LeastSquares;
  readonly residuals: Series;
  /** One undamped step ends the fit. */
  readonly isLinear?: boolean;
  moved(step: readonly number[]): Point;
}

export interface Persistence {
  readonly steps: number;
  /** A step that gains less than this share of the error is the last. */
  readonly patience: number;
  /** How often a step that gains nothing is tried shorter. */
  readonly retries: number;
}

export function descend<Point extends { readonly error: number }>(
  start: Point,
  tangentAt: (point: Point) => Tangent<Point> | undefined,
  { steps, patience, retries }: Persistence,
): Point {
  let best = start;
  let damping = LEAST_DAMPING;
  for (let taken = 0; taken < steps && Number.isFinite(best.error); taken++) {
    const before = best;
    const tangent = tangentAt(before);
    if (!tangent) break;
    for (let tries = 0; best === before && tries < retries; tries++) {
      const step = tangent.system.solve(tangent.residuals, damping);
      const next = step && tangent.moved(step);
      if (next && next.error <= best.error) best = next;
      else damping = Math.max(damping * 30, 1e-4);
    }
    if (best.error >= before.error * (1 - patience)) break;
    // After a very large gain, rounding errors are a real part of what is left.
    if (tangent.isLinear && damping === LEAST_DAMPING && best.error > before.error * 1e-9) break;
    damping = Math.max(damping / 20, LEAST_DAMPING);
  }
  return best;
}
