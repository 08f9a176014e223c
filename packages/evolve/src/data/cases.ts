import type { Code, Column, Machine, Plugin } from "@pushvm/core";
import type { Dataset, Example, Field } from "./dataset.ts";
import { Judge, type Judging } from "./judge.ts";
import type { BoundField } from "./names.ts";
import { type Answers, Runner, rowCheck } from "./runner.ts";
import { SLICE_ROWS } from "./standing.ts";

/** Most programs fail within these, which spares running a whole slice. */
const FIRST_LOOK_ROWS = 16;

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

/** Checks a dataset's columns and rows, and returns the hooks of its outputs. */
function checkedColumns(
  machine: Machine<Plugin>,
  inputs: readonly Field[],
  { outputs, rows }: Dataset,
): Column<unknown>[] {
  for (const field of inputs) columnOf(machine, field);
  const columns = outputs.map((field) => columnOf(machine, field));
  const [checkInputs, checkOutputs] = [rowCheck(machine, inputs), rowCheck(machine, outputs)];
  for (let row = 0; row < rows.length; row++) {
    checkOutputs(rows[row]?.outputs as unknown[], row);
    checkInputs((rows[row] as Example).inputs, row);
  }
  return columns;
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
export class Cases extends Judge {
  readonly runner: Runner;
  readonly count: number;
  private readonly rows: readonly Example[];
  /** The rows in slices that are each spread over the table, made at their first use. */
  private readonly slices: (Panel | undefined)[];

  constructor(
    machine: Machine<Plugin>,
    inputs: readonly BoundField[],
    dataset: Dataset,
    judging: Judging,
  ) {
    super(checkedColumns(machine, inputs, dataset), dataset, judging);
    const { outputs, rows } = dataset;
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
    const { sliceCount, count } = this;
    const length = Math.min(FIRST_LOOK_ROWS, count);
    const near = this.panel(Array.from({ length }, (_, at) => (start + at) % count));
    const first = near.firstFailure(program);
    if (first >= 0 || length === count) return first;
    for (let offset = 0; offset < sliceCount; offset++) {
      const panel = this.slice((start + offset) % sliceCount);
      const row = panel.firstFailure(program, Math.floor(start / sliceCount));
      if (row >= 0) return row;
    }
    return -1;
  }
}
