// A law's error as a function of its constants. Those that it is linear in are solved for at every
// point (variable projection), so that only the others need a start, and the valleys are wider.
import type { Meter } from "../data/meter.ts";
import { descend, type Tangent } from "../regression/descent.ts";
import { apartFrom, LeastSquares } from "../regression/least-squares.ts";
import { addScaled, dot, multiply, picked, type Series } from "../regression/series.ts";
import { type Law, type Node, Tape } from "./tape.ts";

export interface Observations {
  readonly inputs: readonly (readonly unknown[])[];
  readonly target: Series;
  /** In proportion to 1 / each row's standard error. */
  readonly weights: Series;
}

export interface Point {
  readonly constants: readonly number[];
  /** The sum of the weighted residuals' squares; infinite if the law has no value on some row. */
  readonly error: number;
}

/** Too little to bias a polynomial in years, whose columns are all but alike. */
export const FAINT_DAMPING = 1e-26;
/** Errors within this share of the values are those of floats. */
const FLOAT_NOISE = 1e-14;
const RETRIES = 8;

export function observationsOn(all: Observations, rows: readonly number[]): Observations {
  return {
    inputs: rows.map((row) => all.inputs[row] as unknown[]),
    target: picked(all.target, rows),
    weights: picked(all.weights, rows),
  };
}

/** The degree of a node as a polynomial in some unknowns, or 2 if it is none. */
function degreeOf({ unknown, operator, args }: Node, among: readonly number[]): number {
  if (!operator) return Number(among.includes(unknown as number));
  const [a = 0, b = 0, c = 0] = args.map((each) => degreeOf(each, among));
  if (operator.isLinear) return Math.max(a, b);
  if (operator.role === "product") return a + b;
  if (operator.role === "quotient") return a + 2 * b;
  return operator.role === "choice" ? Math.max(2 * a, b, c) : 2 * (a + b);
}

export class Landscape {
  readonly tape: Tape;
  /** The indices of the unknowns of each kind. */
  readonly linear: readonly number[];
  readonly nonlinear: readonly number[];
  /** An error this small is as good as none. */
  readonly floor: number;

  constructor(
    readonly law: Law,
    readonly observations: Observations,
    private readonly meter: Meter,
  ) {
    const { inputs, target, weights } = observations;
    this.tape = new Tape(law, inputs);
    const all = [...law.unknowns.keys()];
    const linear: number[] = [];
    for (const at of all) if (degreeOf(this.tape.root, [...linear, at]) <= 1) linear.push(at);
    this.linear = linear;
    this.nonlinear = all.filter((at) => !this.linear.includes(at));
    const weighted = multiply(target.slice(), target, weights);
    this.floor = FLOAT_NOISE ** 2 * dot(weighted, weighted);
  }

  /** The weighted residuals. */
  residualsAt(constants: readonly number[]): Series {
    const { target, weights } = this.observations;
    this.meter.charge(this.tape.cost);
    const residuals = addScaled(target.slice(), -1, this.tape.valuesAt(constants));
    return multiply(residuals, residuals, weights);
  }

  /** With the given nonlinear constants, and the best linear ones for them. */
  pointAt(given: readonly number[]): Point {
    const { linear } = this;
    const constants = given.map((value, at) => (linear.includes(at) ? 0 : value));
    const residuals = this.residualsAt(constants);
    const nowhere = { constants, error: Number.POSITIVE_INFINITY };
    if (residuals.includes(Number.NaN)) return nowhere;
    const system = new LeastSquares(this.slopesOf(linear));
    const solution = system.solve(residuals, FAINT_DAMPING);
    if (!solution) return nowhere;
    for (const [at, unknown] of linear.entries()) constants[unknown] = solution[at] as number;
    const error = dot(apartFrom(residuals, system.directions), residuals);
    return Number.isFinite(error) ? { constants, error } : nowhere;
  }

  descended(start: Point, steps: number, patience: number): Point {
    return descend(start, (point) => this.tangentAt(point), { steps, patience, retries: RETRIES });
  }

  /** Whether one point fits as well as another, but for rounding. */
  isAsGood(point: Point, { error }: Point, share: number): boolean {
    return point.error <= error * (1 + share) + 2 * Math.sqrt(error * this.floor) + this.floor;
  }

  /** Those of the last residuals. */
  slopesOf(unknowns: readonly number[]): Series[] {
    if (unknowns.length === 0) return [];
    const slopes = this.tape.slopes(this.observations.weights);
    this.meter.charge(this.tape.cost);
    return unknowns.map((at) => slopes[at] as Series);
  }

  private tangentAt({ constants }: Point): Tangent<Point> | undefined {
    const { linear, nonlinear } = this;
    if (nonlinear.length === 0) return undefined;
    const residuals = this.residualsAt(constants);
    const slopes = this.slopesOf([...linear, ...nonlinear]);
    const { directions } = new LeastSquares(slopes.slice(0, linear.length));
    const columns = slopes.slice(linear.length).map((each) => apartFrom(each, directions));
    const moved = (step: readonly number[]): Point =>
      this.pointAt(constants.map((value, at) => value + (step[nonlinear.indexOf(at)] ?? 0)));
    return { system: new LeastSquares(columns), residuals, moved };
  }
}
