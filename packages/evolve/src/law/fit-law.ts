import type { Meter, Work } from "../data/meter.ts";
import { bestPoint, polished } from "./best-point.ts";
import { type Estimate, estimateAt } from "./estimate.ts";
import { Landscape, type Observations, type Point } from "./landscape.ts";
import type { Law } from "./tape.ts";

export interface LawFitting {
  /** A starting value for each unknown that has one. */
  readonly start: readonly (number | undefined)[];
  /** The weights are 1 / the rows' standard errors. */
  readonly isAbsolute: boolean;
  readonly meter: Meter;
}

/**
 * A law's constants by least squares, or nothing if none were found that give it a value on every row.
 * Starting values choose the minimum, unless they lead to none.
 */
export function* fitLaw(
  law: Law,
  observations: Observations,
  { start, isAbsolute, meter }: LawFitting,
): Work<Estimate | undefined> {
  const landscape = new Landscape(law, observations, meter);
  const estimate = (point: Point): Estimate | undefined =>
    Number.isFinite(point.error) ? estimateAt(landscape, point, isAbsolute) : undefined;
  const given = landscape.nonlinear.filter((at) => start[at] !== undefined);
  const first = yield* given.length === landscape.nonlinear.length
    ? polished(
        landscape,
        Array.from(start, (value = 0) => value),
        meter,
      )
    : bestPoint(landscape, start, meter);
  const guided = estimate(first);
  if (given.length === 0 || guided?.doubts.length === 0) return guided;
  const second = yield* bestPoint(
    landscape,
    start.map(() => undefined),
    meter,
  );
  return landscape.isAsGood(first, second, 1e-6) ? guided : estimate(second);
}
