import type { Code, Column, Machine, Plugin } from "@pushvm/core";
import {
  type Dataset,
  type ErrorFunction,
  type Example,
  type Field,
  isNumeric,
} from "./dataset.ts";
import type { BoundField } from "./names.ts";
import { type Answers, outputsIn, Runner, rowCheck } from "./runner.ts";
import { SLICE_ROWS } from "./standing.ts";
import { type Slack, slackOf, type Tolerance } from "./tolerance.ts";

/** The error of a missing output, which is worse than any answer. */
export const NO_ANSWER: number = 1e300;
const WORST_ANSWER = 1e299;

/** The hooks of a column's stack. Throws if it has none. */
export function columnOf(machine: Machine<Plugin>, { name, stack }: Field): Column<unknown> {
  const usable = machine.stacks.filter(({ column }) => column !== undefined);
  const column = usable.find((type) => type.name === stack)?.column;
  if (column) return column;
  const names = usable.map((type) => type.name).join(", ");
  throw new TypeError(
    `Column ${JSON.stringify(name)} has the type ${stack}; the loaded plugins offer ${names}`,
  );
}

/** What replaces the columns' own measures of an answer. */
export interface Judging {
  /** It is called only when every output is there. */
  readonly error?: ErrorFunction;
  /** When a numeric output is right. The default goes by the column's last decimal place. */
  readonly tolerance?: Tolerance;
}

/** Some rows of a dataset, on which a program runs at once. */
export interface Panel {
  /** Writes `width` errors for each row, from `at` on. */
  measure(program: Code, errors: Float64Array, at: number): Answers;
  /** Each row's errors, summed, without the guides'. */
  errors(program: Code): { readonly totals: readonly number[]; readonly answers: Answers };
  /** The first row that the program fails, going round from the one at `start`; -1 if there is none. */
  firstFailure(program: Code, start?: number): number;
}

/** A dataset, checked and ready to measure programs by. */
export class Cases {
  readonly runner: Runner;
  readonly count: number;
  /** The errors that one case gives: one for each output and then the guides', or the custom one. */
  readonly width: number;
  /** For each of those, whether near misses count as ties. */
  readonly continuous: readonly boolean[];
  private readonly rows: readonly Example[];
  private readonly columns: readonly Column<unknown>[];
  /** For each output, where its guide's error goes; 0 if it has no guide. */
  private readonly guideSlots: readonly number[];
  private readonly tolerances: readonly number[];
  /** For each numeric output, when the caller sets a tolerance. */
  private readonly slacks: readonly (Slack | undefined)[];
  private readonly custom: ErrorFunction | undefined;
  /** The rows in slices that are each spread over the table, made at their first use. */
  private readonly slices: (Panel | undefined)[];

  constructor(
    machine: Machine<Plugin>,
    inputs: readonly BoundField[],
    { outputs, rows }: Dataset,
    { error: custom, tolerance }: Judging,
  ) {
    this.custom = custom;
    const slack = tolerance === undefined ? undefined : slackOf(tolerance);
    this.slacks = outputs.map((field) => (isNumeric(field) ? slack : undefined));
    for (const field of inputs) columnOf(machine, field);
    this.columns = outputs.map((field) => columnOf(machine, field));
    const [checkInputs, checkOutputs] = [rowCheck(machine, inputs), rowCheck(machine, outputs)];
    for (let row = 0; row < rows.length; row++) {
      checkOutputs(rows[row]?.outputs as unknown[], row);
      checkInputs((rows[row] as Example).inputs, row);
    }
    this.tolerances = this.columns.map((column, index) =>
      this.slacks[index] ? 0 : (column.tolerance?.(rows.map((row) => row.outputs[index])) ?? 0),
    );
    const continuous = this.columns.map((column) => column.continuous === true);
    this.guideSlots = this.columns.map(({ guide }) => (guide ? continuous.push(false) - 1 : 0));
    this.continuous = custom ? [continuous.includes(true)] : continuous;
    this.width = this.continuous.length;
    this.slices = new Array(Math.ceil(rows.length / SLICE_ROWS)).fill(undefined);
    this.runner = new Runner(machine, inputs, outputs);
    this.rows = rows;
    this.count = rows.length;
  }

  panel(rows: readonly number[]): Panel {
    const examples = rows.map((row) => this.rows[row] as Example);
    const run = this.runner.on(examples.map(({ inputs }) => inputs));
    const errorIn = (answers: Answers, at: number): number =>
      this.rowError(answers, at, examples[at] as Example);
    return {
      measure: (program, errors, at) => {
        const answers = run(program);
        this.judge(answers, examples, errors, at);
        return answers;
      },
      errors(program) {
        const answers = run(program);
        return { answers, totals: rows.map((_, at) => errorIn(answers, at)) };
      },
      firstFailure(program, start = 0) {
        const answers = run(program);
        for (let offset = 0; offset < rows.length; offset++) {
          const at = (start + offset) % rows.length;
          if (errorIn(answers, at) > 0) return rows[at] as number;
        }
        return -1;
      },
    };
  }

  /** The rows whose index leaves the remainder `index`, as `gauge` takes them. */
  slice(index: number): Panel {
    const { slices, count } = this;
    const length = Math.ceil((count - index) / slices.length);
    slices[index] ??= this.panel(Array.from({ length }, (_, at) => index + at * slices.length));
    return slices[index];
  }

  get sliceCount(): number {
    return this.slices.length;
  }

  /** A program's error on each row. It runs a slice at a time, as the rows are asked for. */
  errorsOf(program: Code): (row: number) => number {
    const { sliceCount } = this;
    const known: (readonly number[] | undefined)[] = [];
    return (row) => {
      const index = row % sliceCount;
      known[index] ??= this.slice(index).errors(program).totals;
      return known[index][Math.floor(row / sliceCount)] as number;
    };
  }

  /** A row that the program fails, looking from `start` on; -1 if it passes all. */
  firstFailure(program: Code, start: number): number {
    const { sliceCount } = this;
    for (let offset = 0; offset < sliceCount; offset++) {
      const panel = this.slice((start + offset) % sliceCount);
      const row = panel.firstFailure(program, Math.floor(start / sliceCount));
      if (row >= 0) return row;
    }
    return -1;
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

  private rowError(answers: Answers, at: number, example: Example): number {
    if (this.custom) return customError(this.custom, outputsIn(answers, at), example);
    let total = 0;
    for (let output = 0; output < this.columns.length; output++) {
      const actual = answers.statuses[at] === "done" ? answers.columns[output]?.[at] : undefined;
      total += this.errorOf(output, actual, example.outputs[output]);
    }
    return total;
  }

  private judge(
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
