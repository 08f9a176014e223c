import type { Code } from "@pushvm/core";
import type { Cases } from "../data/cases.ts";
import { NO_ANSWER } from "../data/judge.ts";
import type { Meter, Work } from "../data/meter.ts";
import type { BreedingProblem } from "./problem.ts";

const HEAT_CASES = 3;
/** A program goes on if, on any case of the heat, it is as good as this share of the best. */
const QUALIFYING_SHARE = 0.15;

/** One generation's programs, run on a sample of the cases. */
export class Trial {
  /** A row of `width` errors for each program. A case that was not run counts as unanswered. */
  readonly errors: Float64Array;
  readonly width: number;
  /** The programs that ran on the whole sample. */
  finishers: readonly number[] = [];
  /** The steps that each program took on an average case. */
  readonly steps: Float64Array;
  private readonly cases: Cases;
  private readonly rowWork: number;

  /** The meter only says when to pause. */
  constructor(
    private readonly programs: readonly Code[],
    private readonly sample: readonly number[],
    { cases, rowWork }: BreedingProblem,
    private readonly meter: Meter,
  ) {
    this.cases = cases;
    this.rowWork = rowWork;
    this.width = sample.length * cases.width;
    this.errors = new Float64Array(programs.length * this.width).fill(NO_ANSWER);
    this.steps = new Float64Array(programs.length);
  }

  /** Runs the programs. `mayBeSlow` tells for each whether its cost may grow with the cases. */
  *hold(mayBeSlow: readonly boolean[]): Work<void> {
    const { programs, sample, cases } = this;
    const all = [...programs.keys()];
    // A quick program costs little more on all the cases than on one.
    const quick = yield* this.run(
      all.filter((program) => !mayBeSlow[program]),
      0,
      sample.length,
    );
    // A slow one often never ends, which shows within a few cases, or is broken, which a heat shows.
    let slow: readonly number[] = all.filter((program) => mayBeSlow[program]);
    for (let from = 0; from < sample.length; ) {
      if (from === HEAT_CASES) slow = this.qualified(slow, from * cases.width);
      const to = Math.min(from < HEAT_CASES ? from + 1 : 2 * from, sample.length);
      slow = yield* this.run(slow, from, to);
      from = to;
    }
    this.finishers = quick.concat(slow);
  }

  /** The finisher with the fewest misses, or any program if none finished. */
  leader(): number {
    const { errors, width } = this;
    let [leader, fewest] = [0, Number.POSITIVE_INFINITY];
    for (const program of this.finishers) {
      let misses = 0;
      for (let column = 0; column < width; column++) {
        const error = errors[program * width + column] as number;
        if (error > 0) misses += 1 - 0.01 / (1 + error);
      }
      if (misses < fewest) [leader, fewest] = [program, misses];
    }
    return leader;
  }

  /** Runs programs on a part of the sample, and returns those that no limit stopped. */
  private *run(entrants: readonly number[], from: number, to: number): Work<readonly number[]> {
    if (entrants.length === 0) return entrants;
    const { cases, programs, errors } = this;
    const panel = cases.panel(this.sample.slice(from, to));
    const whole: number[] = [];
    for (const program of entrants) {
      const at = program * this.width + from * cases.width;
      const { isWhole, steps } = panel.measure(programs[program] as Code, errors, at);
      this.steps[program] = steps / (to - from);
      if (isWhole) whole.push(program);
      if (this.meter.spend(steps + this.rowWork * (to - from))) yield;
    }
    return whole;
  }

  /** Those that are among the best in any of the first `columns`. */
  private qualified(starters: readonly number[], columns: number): readonly number[] {
    if (starters.length === 0) return starters;
    const { errors, width, programs } = this;
    const values = new Float64Array(programs.length);
    const bars: number[] = [];
    for (let column = 0; column < columns; column++) {
      for (let row = 0; row < values.length; row++)
        values[row] = errors[row * width + column] as number;
      bars.push(values.sort()[Math.floor(values.length * QUALIFYING_SHARE)] as number);
    }
    return starters.filter((program) => {
      for (let column = 0; column < columns; column++) {
        const error = errors[program * width + column] as number;
        if (error <= (bars[column] as number) && error < NO_ANSWER) return true;
      }
      return false;
    });
  }
}
