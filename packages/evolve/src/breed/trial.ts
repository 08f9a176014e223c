import type { Code } from "@pushvm/core";
import { type Cases, NO_ANSWER } from "../data/cases.ts";

const HEAT_CASES = 3;
/** A program goes on if, on any case of the heat, it is as good as this share of the best. */
const QUALIFYING_SHARE = 0.15;

/** One generation's programs, run on a sample of the cases. */
export class Trial {
  /** A row of `width` errors for each program. A case that was not run counts as unanswered. */
  readonly errors: Float64Array;
  readonly width: number;
  /** The programs that ran on the whole sample. */
  readonly finishers: readonly number[];
  /** The steps that each program took on an average case. */
  readonly steps: Float64Array;

  constructor(
    private readonly programs: readonly Code[],
    private readonly sample: readonly number[],
    private readonly cases: Cases,
  ) {
    this.width = sample.length * cases.width;
    this.errors = new Float64Array(programs.length * this.width).fill(NO_ANSWER);
    this.steps = new Float64Array(programs.length);
    // Most children are broken, which a first heat of a few cases shows at a fraction of the cost.
    const heat = Math.min(HEAT_CASES, sample.length);
    const starters = [...programs.keys()].filter((program) => this.run(program, 0, heat));
    this.finishers = this.qualified(starters, heat * cases.width).filter((program) =>
      this.run(program, heat, sample.length),
    );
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

  /** Runs a program on a part of the sample, and gives up on it when a limit stops it. */
  private run(program: number, from: number, to: number): boolean {
    const { cases, errors, sample } = this;
    const code = this.programs[program] as Code;
    if (from === to) return true;
    const before = cases.runner.steps;
    for (let index = from; index < to; index++) {
      const at = program * this.width + index * cases.width;
      if (!cases.measure(code, sample[index] as number, errors, at)) return false;
    }
    this.steps[program] = (cases.runner.steps - before) / (to - from);
    return true;
  }

  /** Those that are among the best in any of the first `columns`. */
  private qualified(starters: readonly number[], columns: number): readonly number[] {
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
