import type { Batch, Code, Machine, Plugin, Status } from "@pushvm/core";
import type { Field } from "./dataset.ts";
import type { BoundField } from "./names.ts";

const MANY_ROWS = 100;

/** Checks a row against its columns, and turns its values into literals. Rows count from 0. */
export function literalsOf(
  machine: Machine<Plugin>,
  fields: readonly Field[],
  values: readonly unknown[],
  row: number,
): Code[] {
  if (!Array.isArray(values) || values.length !== fields.length) {
    const names = fields.map(({ name }) => JSON.stringify(name)).join(", ");
    throw new TypeError(`Row ${row + 1} needs one value for each of ${names}`);
  }
  return fields.map(({ name, stack }, index) => {
    try {
      return machine.literal(stack, values[index]);
    } catch (cause) {
      const place = `Row ${row + 1}, column ${JSON.stringify(name)}`;
      throw new TypeError(`${place}: ${(cause as Error).message}`, { cause });
    }
  });
}

type Row = readonly unknown[];

/** Makes a check of rows that throws as `literalsOf` does, but is quicker where they are valid. */
export function rowCheck(
  machine: Machine<Plugin>,
  fields: readonly Field[],
): (values: Row, row: number) => void {
  const types = fields.map(({ stack }) => machine.stacks.find(({ name }) => name === stack));
  return (values, row) => {
    let isValid = Array.isArray(values) && values.length === types.length;
    for (let at = 0; isValid && at < types.length; at++)
      isValid = types[at]?.fromValue(values[at]) !== undefined;
    if (!isValid) literalsOf(machine, fields, values, row);
  };
}

/** What a program gave on some rows. It lasts until they run another. */
export interface Answers {
  /** For each output, its value on each row; `undefined` where there is none. */
  readonly columns: readonly (readonly unknown[])[];
  /** A row that a limit stopped has no outputs, whatever `columns` hold. */
  readonly statuses: readonly Status[];
  /** No limit stopped any row. */
  readonly isWhole: boolean;
  /** Of all the rows together. */
  readonly steps: number;
}

/** Runs a program on the rows that it was made for. */
export type RunOnRows = (program: Code) => Answers;

/** A row's outputs, with `null` for a missing one. */
export function outputsIn({ columns, statuses }: Answers, row: number): unknown[] {
  return columns.map((column) => (statuses[row] === "done" ? (column[row] ?? null) : null));
}

/** Runs programs on rows: binds the inputs, and reads the outputs. */
export class Runner {
  executions = 0;
  steps = 0;
  private readonly outputs: readonly { readonly stack: string; readonly depth: number }[];

  constructor(
    readonly machine: Machine<Plugin>,
    private readonly inputs: readonly BoundField[],
    outputs: readonly Field[],
  ) {
    this.outputs = outputs.map(({ stack }, index) => ({
      stack,
      depth: outputs.slice(index + 1).filter((later) => later.stack === stack).length,
    }));
  }

  /** The rows must be valid. */
  on(rows: readonly Row[]): RunOnRows {
    const { machine, inputs, outputs } = this;
    // A model's time limit is for each row, and a batch's for them all.
    if (inputs.length === 0 || machine.limits.timeoutMs !== Number.POSITIVE_INFINITY) {
      return (program) => this.runOneByOne(program, rows);
    }
    const columns = inputs.map(({ binding, stack }, index) => [
      binding.toUpperCase(),
      { stack, values: rows.map((values) => values[index]) },
    ]);
    const batch: Batch<Plugin> = machine.batch(Object.fromEntries(columns));
    const run = (program: Code): Answers => {
      const runs = batch.run(program);
      const { statuses, steps: each } = runs;
      let steps = 0;
      let isWhole = true;
      for (let row = 0; row < each.length; row++) {
        steps += each[row] as number;
        if (statuses[row] !== "done") isWhole = false;
      }
      return {
        isWhole,
        statuses,
        steps,
        columns: outputs.map(({ stack, depth }) => runs.tops(stack, depth)),
      };
    };
    // A batch learns from its first run which items to keep, and an empty program costs least.
    if (rows.length >= MANY_ROWS) run(machine.list([]));
    return (program) => this.counted(run(program));
  }

  private runOneByOne(program: Code, rows: readonly Row[]): Answers {
    const { machine, inputs, outputs } = this;
    const columns = outputs.map((): unknown[] => []);
    let steps = 0;
    const statuses = rows.map((values) => {
      machine.reset();
      for (const [at, { binding, stack }] of inputs.entries())
        machine.define(binding, stack, values[at]);
      const result = machine.run(program);
      steps += result.steps;
      for (const [at, { stack, depth }] of outputs.entries())
        columns[at]?.push(machine.peek(stack, depth));
      return result.status;
    });
    return this.counted({
      isWhole: statuses.every((status) => status === "done"),
      statuses,
      steps,
      columns,
    });
  }

  private counted(answers: Answers): Answers {
    this.executions += answers.statuses.length;
    this.steps += answers.steps;
    return answers;
  }
}
