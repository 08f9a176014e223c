// Where a program's instructions decline or wrap, found by running it step by step.
import { evaluator } from "./evaluate.ts";
import { languageFor, liftModel, type Model, type ModelOptions } from "./model.ts";

/** An operation that had its arguments and no value. */
export interface Lapse {
  readonly instruction: string;
  /** It gave a number that had wrapped, or was held within bounds. Otherwise it declined. */
  readonly wraps: boolean;
}

/** A function that lists the lapses on a row of inputs, each once. It works for any program. */
export function lapsesOf(
  model: Model,
  options: ModelOptions = {},
): (row: readonly unknown[]) => Lapse[] {
  const { machine, operations } = languageFor(model, options);
  const program = machine.parse(model.program);
  const { maxSteps } = machine.limits;
  return (row) => {
    machine.reset();
    for (const [at, { binding, stack }] of model.inputs.entries()) {
      machine.define(binding, stack, row[at]);
    }
    machine.load(program);
    const lapses = new Map<string, Lapse>();
    for (let steps = 0, status = "running"; status === "running" && steps < maxSteps; steps++) {
      const instruction = machine.print("EXEC", 0, 64) ?? "";
      const operation = operations.get(instruction);
      const args = operation?.notation?.overflows
        ? operation.takes.map((stack, at, takes) =>
            machine.peek(stack, takes.slice(at + 1).filter((later) => later === stack).length),
          )
        : [undefined];
      status = machine.step().status;
      if (!operation) continue;
      const wraps = !machine.declined;
      if (wraps && (args.includes(undefined) || operation.apply(...args) !== undefined)) continue;
      lapses.set(`${instruction} ${wraps}`, { instruction, wraps });
    }
    return [...lapses.values()];
  };
}

/**
 * The instructions that decline or wrap on one of these rows of inputs, where that may matter to an
 * output. As a model's `relies`, they make its expression say what happens then, or its lifting fail.
 */
export function reliesOn(
  model: Model,
  rows: readonly (readonly unknown[])[],
  options: ModelOptions = {},
): string[] {
  const lifted = liftModel({ ...model, relies: [] }, options);
  const bindings = model.inputs.map(({ binding }) => binding);
  const maxPasses = lifted?.language.machine.limits.maxSteps;
  const outputs = lifted?.outputs.map((each) =>
    evaluator(each, lifted.language, bindings, { maxPasses }),
  );
  const lapsesOn = lapsesOf(model, options);
  const suspects = rows.filter((row) => !outputs?.every((output) => output(row) !== undefined));
  return [...new Set(suspects.flatMap(lapsesOn).map(({ instruction }) => instruction))].sort();
}
