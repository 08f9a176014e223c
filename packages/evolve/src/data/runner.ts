import type { Code, Machine, Plugin } from "@pushvm/core";
import type { Field } from "./dataset.ts";
import type { BoundField } from "./names.ts";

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

/** Runs programs on rows: binds the inputs, and reads the outputs. */
export class Runner {
  executions = 0;
  steps = 0;
  private readonly bindings: readonly string[];
  private readonly stacks: readonly string[];
  private readonly depths: readonly number[];

  constructor(
    readonly machine: Machine<Plugin>,
    inputs: readonly BoundField[],
    outputs: readonly Field[],
  ) {
    this.bindings = inputs.map(({ binding }) => binding);
    this.stacks = outputs.map(({ stack }) => stack);
    this.depths = this.stacks.map(
      (stack, index) => this.stacks.slice(index + 1).filter((later) => later === stack).length,
    );
  }

  /** Whether the program came to its end. One that a limit stops has no outputs. */
  run(program: Code, inputs: readonly Code[]): boolean {
    const { machine, bindings } = this;
    machine.reset();
    for (let index = 0; index < bindings.length; index++) {
      machine.define(bindings[index] as string, inputs[index] as Code);
    }
    const { status, steps } = machine.run(program);
    this.executions++;
    this.steps += steps;
    return status === "done";
  }

  output(index: number): unknown {
    return this.machine.peek(this.stacks[index] as string, this.depths[index]);
  }

  /** All the outputs of the last run, with `null` for a missing one. */
  outputs(): unknown[] {
    return this.stacks.map((_, index) => this.output(index) ?? null);
  }

  answers(program: Code, inputs: readonly Code[]): unknown[] {
    return this.run(program, inputs) ? this.outputs() : this.stacks.map(() => null);
  }
}
