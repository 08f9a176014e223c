// The constants of a formula that a search found, unrounded and with their errors.
import type { Expression } from "@pushvm/expression";
import { Meter } from "../data/meter.ts";
import { directionOf } from "../regression/least-squares.ts";
import type { Series } from "../regression/series.ts";
import { type Estimate, estimateAt } from "./estimate.ts";
import { Landscape, type Observations } from "./landscape.ts";
import { withNumbers } from "./loosen.ts";
import type { Law } from "./tape.ts";

/** It starts beside its minimum, so it needs few. */
const STEPS = 20;

function digitsOf(value: number): number {
  return Math.abs(value) === 1 || value === 0
    ? 0
    : value.toExponential().replace(/e.*|\D/g, "").length;
}

/** Of numbers that only make up for each other, as in `5 * x / 9`, the one with the most digits is fitted. */
function independent(landscape: Landscape, values: readonly number[]): number[] {
  const order = [...values.keys()].sort(
    (a, b) => digitsOf(values[b] as number) - digitsOf(values[a] as number),
  );
  landscape.residualsAt(values);
  const directions: Series[] = [];
  return landscape
    .slopesOf(order)
    .flatMap((slopes, at) => {
      const direction = directionOf(slopes, directions);
      return direction && directions.push(direction) ? [order[at] as number] : [];
    })
    .sort((a, b) => a - b);
}

/** `nameOf` names the constants in their order. */
export function refitted(
  formula: Omit<Law, "unknowns">,
  observations: Observations,
  isAbsolute: boolean,
  nameOf: (place: number) => string,
): (Estimate & { readonly expression: Expression }) | undefined {
  const meter = new Meter(Number.POSITIVE_INFINITY);
  const values: number[] = [];
  withNumbers(formula.expression, (value) => void values.push(value));
  const landscapeOf = (free: readonly number[]): Landscape => {
    const unknowns = free.map((_, place) => `?${nameOf(place)}`);
    let next = 0;
    const expression = withNumbers(formula.expression, () => unknowns[free.indexOf(next++)]);
    return new Landscape({ ...formula, expression, unknowns }, observations, meter);
  };
  const free = independent(landscapeOf([...values.keys()]), values);
  const landscape = landscapeOf(free);
  const start = free.map((at) => values[at] as number);
  const point = landscape.descended(landscape.pointAt(start), STEPS, 1e-10);
  if (!Number.isFinite(point.error)) return undefined;
  return { ...estimateAt(landscape, point, isAbsolute), expression: landscape.law.expression };
}
