import type { Column } from "@pushvm/core";
import { type Dataset, type ErrorFunction, type Example, isNumeric } from "./dataset.ts";
import { type Answers, outputsIn } from "./runner.ts";
import { type Slack, slackOf, type Tolerance } from "./tolerance.ts";

/** The error of a missing output, which is worse than any answer. */
export const NO_ANSWER: number = 1e300;
const WORST_ANSWER = 1e299;

/** What replaces the columns' own measures of an answer. */
export interface Judging {
  /** It is called only when every output is there. */
  readonly error?: ErrorFunction;
  /** When a numeric output is right. The default goes by the column's last decimal place. */
  readonly tolerance?: Tolerance;
}

/** Turns answers into errors. */
export class Judge {
  /** The errors that one case gives: one for each output and then the guides', or the custom one. */
  readonly width: number;
  /** For each of those, whether near misses count as ties. */
  readonly continuous: readonly boolean[];
  /** For each output, where its guide's error goes; 0 if it has no guide. */
  private readonly guideSlots: readonly number[];
  private readonly tolerances: readonly number[];
  /** For each numeric output, when the caller sets a tolerance. */
  private readonly slacks: readonly (Slack | undefined)[];
  private readonly custom: ErrorFunction | undefined;

  /** `columns` are the hooks of each output. */
  constructor(
    private readonly columns: readonly Column<unknown>[],
    { outputs, rows }: Dataset,
    { error: custom, tolerance }: Judging,
  ) {
    this.custom = custom;
    const slack = tolerance === undefined ? undefined : slackOf(tolerance);
    this.slacks = outputs.map((field) => (isNumeric(field.stack) ? slack : undefined));
    this.tolerances = this.columns.map((column, index) =>
      this.slacks[index] ? 0 : (column.tolerance?.(rows.map((row) => row.outputs[index])) ?? 0),
    );
    const continuous = this.columns.map((column) => column.continuous === true);
    this.guideSlots = this.columns.map(({ guide }) => (guide ? continuous.push(false) - 1 : 0));
    this.continuous = custom ? [continuous.includes(true)] : continuous;
    this.width = this.continuous.length;
  }

  /** How far a numeric output may be from `expected`, and still be right. */
  slack(output: number, expected: number): number {
    return this.slacks[output]?.(expected) ?? (this.tolerances[output] as number);
  }

  /** The error of one output's value by its column's measure, whatever the custom one says. */
  errorOf(output: number, actual: unknown, expected: unknown): number {
    if (actual === undefined) return NO_ANSWER;
    const slack = this.slacks[output]?.(expected as number);
    if (slack && Math.abs((actual as number) - (expected as number)) <= slack) return 0;
    const column = this.columns[output] as Column<unknown>;
    return bounded(column.error(actual, expected, this.tolerances[output]));
  }

  /** The errors of the answers at one position, summed, without the guides'. */
  protected rowError(answers: Answers, at: number, example: Example): number {
    if (this.custom) return customError(this.custom, outputsIn(answers, at), example);
    let total = 0;
    for (let output = 0; output < this.columns.length; output++) {
      const actual = answers.statuses[at] === "done" ? answers.columns[output]?.[at] : undefined;
      total += this.errorOf(output, actual, example.outputs[output]);
    }
    return total;
  }

  /** Writes `width` errors for each example, from `first` on. */
  protected judge(
    answers: Answers,
    examples: readonly Example[],
    errors: Float64Array,
    first: number,
  ): void {
    const { width, custom, columns } = this;
    const { statuses, isWhole } = answers;
    if (custom) {
      for (const [row, example] of examples.entries()) {
        errors[first + row] = this.rowError(answers, row, example);
      }
      return;
    }
    for (let output = 0; output < columns.length; output++) {
      const column = columns[output] as Column<unknown>;
      const values = answers.columns[output] as readonly unknown[];
      const guideSlot = this.guideSlots[output] as number;
      for (let row = 0, at = first; row < examples.length; row++, at += width) {
        const actual = isWhole || statuses[row] === "done" ? values[row] : undefined;
        const expected = (examples[row] as Example).outputs[output];
        const error = actual === expected ? 0 : this.errorOf(output, actual, expected);
        errors[at + output] = error;
        if (guideSlot === 0) continue;
        const isMiss = actual !== undefined && error > 0;
        errors[at + guideSlot] = isMiss
          ? bounded(column.guide?.(actual, expected) as number)
          : error;
      }
    }
  }
}

/** Arithmetic on a wild answer may give an infinity or NaN. */
function bounded(error: number): number {
  return Number.isNaN(error) ? WORST_ANSWER : Math.min(error, WORST_ANSWER);
}

function customError(custom: ErrorFunction, outputs: unknown[], example: Example): number {
  if (outputs.includes(null)) return NO_ANSWER;
  const error = custom(outputs, example);
  if (typeof error !== "number" || error < 0) {
    throw new RangeError(`The error function must return a number from 0, got ${error}`);
  }
  return bounded(error);
}
