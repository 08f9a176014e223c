import { createMachine, type Machine, type Plugin } from "@pushvm/core";
import { Cases, type Judging } from "./cases.ts";
import type { Example, Field } from "./dataset.ts";
import type { BoundField } from "./names.ts";
import { literalsOf, Runner } from "./runner.ts";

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
  return rows.map((values, row) =>
    runner.answers(program, literalsOf(machine, model.inputs, values, row)),
  );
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
  const failures = rows.flatMap((_, row) =>
    cases.error(program, row) > 0 ? [{ row, outputs: cases.answers(program, row) }] : [],
  );
  return { passed: rows.length - failures.length, total: rows.length, failures };
}
