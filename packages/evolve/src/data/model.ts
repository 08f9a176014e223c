import { createMachine, type Machine, type Plugin } from "@pushvm/core";
import { Cases } from "./cases.ts";
import type { Example, Field } from "./dataset.ts";
import type { Judging } from "./judge.ts";
import type { BoundField } from "./names.ts";
import { outputsIn, Runner, rowCheck } from "./runner.ts";

/** Enough to repay making a batch, and few enough that its copy of the rows stays small. */
const BATCH_ROWS = 4096;

/** Limits by name, the machine's own and the plugins'. */
export type LimitChanges = Readonly<Record<string, number>>;

/** A program, with all that it takes to run it on new rows but the plugins. It is JSON data. */
export interface Model {
  readonly program: string;
  readonly inputs: readonly BoundField[];
  readonly outputs: readonly Field[];
  readonly limits: LimitChanges;
}

export interface ScoreOptions extends Judging {
  readonly plugins?: readonly Plugin[];
}

/** How a program did on some rows. */
export interface Score {
  readonly passed: number;
  readonly total: number;
  /** Each failed row's index, and what the program gave for it. */
  readonly failures: readonly { readonly row: number; readonly outputs: readonly unknown[] }[];
}

export function machineWith(plugins: readonly Plugin[], limits: LimitChanges): Machine<Plugin> {
  return createMachine({ plugins, limits, seed: 0 });
}

/** The outputs for each row of inputs, with `null` where the program gives nothing. */
export function applyModel(
  model: Model,
  rows: readonly (readonly unknown[])[],
  { plugins = [] }: Pick<ScoreOptions, "plugins"> = {},
): unknown[][] {
  const machine = machineWith(plugins, model.limits);
  const program = machine.parse(model.program);
  const runner = new Runner(machine, model.inputs, model.outputs);
  rows.forEach(rowCheck(machine, model.inputs));
  const outputs: unknown[][] = [];
  for (let first = 0; first < rows.length; first += BATCH_ROWS) {
    const answers = runner.on(rows.slice(first, first + BATCH_ROWS))(program);
    for (let row = 0; row < answers.statuses.length; row++) outputs.push(outputsIn(answers, row));
  }
  return outputs;
}

/** Tries a model on examples that have its columns. */
export function scoreModel(
  model: Model,
  rows: readonly Example[],
  { plugins = [], ...judging }: ScoreOptions = {},
): Score {
  const machine = machineWith(plugins, model.limits);
  const program = machine.parse(model.program);
  const cases = new Cases(machine, model.inputs, { ...model, rows }, judging);
  const failures: Score["failures"][number][] = [];
  for (let first = 0; first < rows.length; first += BATCH_ROWS) {
    const length = Math.min(BATCH_ROWS, rows.length - first);
    const { totals, answers } = cases
      .panel(Array.from({ length }, (_, at) => first + at))
      .errors(program);
    for (const [at, error] of totals.entries()) {
      if (error > 0) failures.push({ row: first + at, outputs: outputsIn(answers, at) });
    }
  }
  return { passed: rows.length - failures.length, total: rows.length, failures };
}

/** The inputs that the program names; or all, if it can draw a name at random. */
export function inputsRead({ program, inputs }: Model, machine: Machine<Plugin>): BoundField[] {
  const words = new Set(
    [...machine.tokens(program)]
      .filter(({ kind }) => kind === "name" || kind === "instruction")
      .map(({ start, end }) => program.slice(start, end).toUpperCase()),
  );
  const makesNames = machine.instructions.some(
    ({ name, random, gives }) =>
      random && words.has(name) && gives.some((stack) => /^(?:NAME|CODE)$/.test(stack)),
  );
  return inputs.filter(({ binding }) => makesNames || words.has(binding.toUpperCase()));
}
