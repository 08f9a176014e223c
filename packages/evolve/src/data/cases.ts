import type { Code, Column, Machine, Plugin } from "@pushvm/core";
import {
  type Dataset,
  type ErrorFunction,
  type Example,
  type Field,
  isNumeric,
} from "./dataset.ts";
import type { BoundField } from "./names.ts";
import { literalsOf, Runner } from "./runner.ts";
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

/** A dataset, checked and ready to measure programs by. */
export class Cases {
  readonly runner: Runner;
  readonly count: number;
  /** The errors that one case gives: one for each output and then the guides', or the custom one. */
  readonly width: number;
  /** For each of those, whether near misses count as ties. */
  readonly continuous: readonly boolean[];
  private readonly rows: readonly Example[];
  private readonly literals: readonly (readonly Code[])[];
  private readonly columns: readonly Column<unknown>[];
  /** For each output, where its guide's error goes; 0 if it has no guide. */
  private readonly guideSlots: readonly number[];
  private readonly tolerances: readonly number[];
  /** For each numeric output, when the caller sets a tolerance. */
  private readonly slacks: readonly (Slack | undefined)[];
  private readonly custom: ErrorFunction | undefined;
  private readonly scratch: Float64Array;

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
    this.literals = rows.map((example, row) => {
      literalsOf(machine, outputs, example?.outputs, row);
      return literalsOf(machine, inputs, example.inputs, row);
    });
    this.tolerances = this.columns.map((column, index) =>
      this.slacks[index] ? 0 : (column.tolerance?.(rows.map((row) => row.outputs[index])) ?? 0),
    );
    const continuous = this.columns.map((column) => column.continuous === true);
    this.guideSlots = this.columns.map(({ guide }) => (guide ? continuous.push(false) - 1 : 0));
    this.continuous = custom ? [continuous.includes(true)] : continuous;
    this.width = this.continuous.length;
    this.scratch = new Float64Array(this.width);
    this.runner = new Runner(machine, inputs, outputs);
    this.rows = rows;
    this.count = rows.length;
  }

  /** Writes a case's `width` errors from `at` on, and tells whether the program came to its end. */
  measure(program: Code, row: number, errors: Float64Array, at: number): boolean {
    const { runner, width } = this;
    if (!runner.run(program, this.literals[row] as Code[])) {
      errors.fill(NO_ANSWER, at, at + width);
      return false;
    }
    const example = this.rows[row] as Example;
    if (this.custom) errors[at] = customError(this.custom, runner.outputs(), example);
    else
      for (let index = 0; index < this.columns.length; index++)
        this.judge(index, example, errors, at);
    return true;
  }

  /** A case's errors, summed, without the guides'. */
  error(program: Code, row: number): number {
    const { scratch } = this;
    this.measure(program, row, scratch, 0);
    let total = 0;
    const counted = this.custom ? 1 : this.columns.length;
    for (let index = 0; index < counted; index++) total += scratch[index] as number;
    return total;
  }

  /** The first case that the program fails, going round from `start`; -1 if it passes all. */
  firstFailure(program: Code, start: number): number {
    for (let offset = 0; offset < this.count; offset++) {
      const row = (start + offset) % this.count;
      if (this.error(program, row) > 0) return row;
    }
    return -1;
  }

  /** The program's outputs for a case. */
  answers(program: Code, row: number): unknown[] {
    return this.runner.answers(program, this.literals[row] as Code[]);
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

  private judge(output: number, example: Example, errors: Float64Array, at: number): void {
    const actual = this.runner.output(output);
    const expected = example.outputs[output];
    const column = this.columns[output] as Column<unknown>;
    const isAnswered = actual !== undefined;
    const error = this.errorOf(output, actual, expected);
    errors[at + output] = error;
    if (!column.guide) return;
    const slot = at + (this.guideSlots[output] as number);
    errors[slot] = isAnswered && error > 0 ? bounded(column.guide(actual, expected)) : error;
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
