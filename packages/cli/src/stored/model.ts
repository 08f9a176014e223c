import { createMachine, type Plugin } from "@pushvm/core";
import type { TrainedModel } from "@pushvm/evolve";
import { readsWholeColumn } from "@pushvm/expression";
import { messageOf } from "../errors.ts";
import { writeAtomically } from "../files/write.ts";
import type { AnyMachine } from "../machine/machine.ts";
import { checkContexts } from "./context.ts";
import { damaged, isRecord, pluginsNamed, readStored, stamp } from "./envelope.ts";
import { trainingIn } from "./training.ts";

export interface LoadedModel {
  readonly model: TrainedModel;
  readonly plugins: readonly Plugin[];
  readonly machine: AnyMachine;
}

export function writeModel(path: string, model: TrainedModel, plugins: readonly Plugin[]): void {
  const { program, inputs, outputs, limits, relies, training, score, fitted } = model;
  const names = plugins.map(({ name }) => name);
  const content = {
    // Only context columns need the third version.
    ...stamp("model", inputs.some(({ context }) => context) ? 3 : 2),
    program,
    inputs,
    outputs,
    plugins: names,
    limits,
    relies,
    training,
    score,
    fitted,
  };
  writeAtomically(path, `${JSON.stringify(content, null, 2)}\n`);
}

/** The headings of the inputs that are columns of the table. */
export function headingsOf({ inputs }: TrainedModel): string[] {
  return inputs.flatMap(({ name, context }) => (context ? [] : name));
}

/** Whether a table may have to be read twice for it, as for a share of the total. */
export function needsTwoPasses({ inputs }: TrainedModel): boolean {
  return inputs.some(({ context }) => context && readsWholeColumn(context));
}

/** Checks all that can be checked without the model's plugins. */
export async function readModel(
  path: string,
): Promise<TrainedModel & { plugins: readonly string[] }> {
  const stored = await readStored(path, "model");
  const { program, inputs, outputs, plugins, limits } = stored;
  const fields = <Key extends string>(member: string, list: unknown, keys: readonly Key[]) => {
    const isField = (field: unknown): field is Record<Key, string> =>
      isRecord(field) && keys.every((key) => typeof field[key] === "string");
    if (Array.isArray(list) && list.length > 0 && list.every(isField)) return list;
    throw damaged(path, "model", `"${member}" is no list of { ${keys.join(", ")} }`);
  };
  if (typeof program !== "string") throw damaged(path, "model", "it has no program");
  const columns = {
    inputs: fields("inputs", inputs, ["name", "stack", "binding"]),
    outputs: fields("outputs", outputs, ["name", "stack"]),
  };
  checkContexts(columns, path);
  return {
    program,
    ...columns,
    plugins,
    limits,
    ...trainingIn(stored, path),
  };
}

/** Reads a model, and checks that it runs with those of the `loaded` plugins that it names. */
export async function loadModel(path: string, loaded: readonly Plugin[]): Promise<LoadedModel> {
  const { plugins: names, ...model } = await readModel(path);
  const plugins = pluginsNamed(names, loaded, path);
  try {
    const machine = createMachine({ plugins, limits: model.limits });
    machine.parse(model.program);
    for (const { binding } of model.inputs) machine.define(binding, "( )");
    for (const { stack } of [...model.inputs, ...model.outputs]) {
      const isColumnType = machine.stacks.some(({ name, column }) => name === stack && column);
      if (!isColumnType) throw new Error(`${stack} is no column type of its plugins`);
    }
    return { model, plugins, machine };
  } catch (cause) {
    throw new Error(
      `${path} is a damaged model, or one from a later release: ${messageOf(cause)}`,
      {
        cause,
      },
    );
  }
}
