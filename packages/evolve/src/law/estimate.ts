// What the rows say of each constant at the best point, and how far to trust that.

import { LeastSquares } from "../regression/least-squares.ts";
import { dot, type Series } from "../regression/series.ts";
import { FAINT_DAMPING, type Landscape, type Point } from "./landscape.ts";

/** A fitted constant. */
export interface Constant {
  /** Without the `?`. */
  readonly name: string;
  readonly value: number;
  /** Its standard error; `null` if the rows do not give one. */
  readonly error: number | null;
}

export interface Estimate {
  readonly constants: readonly Constant[];
  /** Weighted; and the sum of their squares. */
  readonly residuals: Series;
  readonly squares: number;
  /** They are no more than the rounding errors of floats. */
  readonly isExact: boolean;
  readonly degreesOfFreedom: number;
  readonly doubts: readonly string[];
}

/** How many times the others widen a constant's error, for it to be hard or impossible to tell from them. */
const INFLATION = { hard: 1e3, impossible: 1e10 };
/** At a minimum, a further step would move the constants by less than this many standard errors. */
const SETTLED = 0.1;

function listed(names: readonly string[]): string {
  return new Intl.ListFormat("en-GB").format(names);
}

/** With `isAbsolute` the weights are 1 / the rows' standard errors. Without, the residuals give their size. */
export function estimateAt(
  landscape: Landscape,
  { constants, error }: Point,
  isAbsolute: boolean,
): Estimate {
  const { unknowns } = landscape.law;
  const residuals = landscape.residualsAt(constants);
  const slopes = landscape.slopesOf([...unknowns.keys()]);
  const lengths = slopes.map((each) => Math.sqrt(dot(each, each)));
  const system = new LeastSquares(slopes);
  const rank = system.directions.length + lengths.filter((length) => length === 0).length;
  const degreesOfFreedom = residuals.length - rank;
  const variance = error / Math.max(1, degreesOfFreedom);
  const gain = system.directions.reduce((total, each) => total + dot(each, residuals) ** 2, 0);
  const all = system.deviations(FAINT_DAMPING).map((deviation, at) => {
    const inflation = deviation * (lengths[at] as number);
    const isKnown =
      inflation > 0 && inflation < INFLATION.impossible && (isAbsolute || degreesOfFreedom > 0);
    const error = isKnown ? deviation * (isAbsolute ? 1 : Math.sqrt(variance)) : null;
    return { name: unknowns[at] as string, value: constants[at] as number, error, inflation };
  });
  const namesOf = (holds: (each: (typeof all)[number]) => boolean): string[] =>
    all.filter(holds).map(({ name }) => name);
  const idle = namesOf(({ inflation }) => inflation === 0);
  const tied = namesOf(({ inflation }) => inflation >= INFLATION.impossible);
  const blurred = namesOf(
    ({ inflation, value, error }) => inflation > INFLATION.hard && (error ?? 0) > Math.abs(value),
  );
  const hasConverged = gain <= SETTLED ** 2 * variance + 100 * landscape.floor;
  return {
    constants: all.map(({ name, value, error }) => ({ name: name.slice(1), value, error })),
    residuals,
    squares: error,
    isExact: error <= 1e4 * landscape.floor,
    degreesOfFreedom,
    doubts: [
      !hasConverged &&
        "The fit did not converge, so its constants and their errors are not to be trusted. Give starting values, or try a simpler law.",
      tied.length > 0 &&
        `${listed(tied)} cannot be told apart: other values of them fit equally well. Write a number for one.`,
      blurred.length > 1 &&
        `${listed(blurred)} can hardly be told apart on these rows: a change in one makes up for a change in another.`,
      idle.length > 0 &&
        `A small change in ${listed(idle)} does not change the fit, so nearby values are as good, and there is no standard error.`,
      degreesOfFreedom <= 0 &&
        "There are as many constants as rows, so any values would be fitted. Add rows.",
    ].filter((doubt) => doubt !== false),
  };
}
