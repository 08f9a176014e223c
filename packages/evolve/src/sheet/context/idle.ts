import type { Model } from "../../data/model.ts";
import { inputsRead, machineWith } from "../../data/model.ts";
import type { CellOptions } from "./read/scan.ts";

/** The model without the context columns that its program does not read. */
export function withoutIdleContext<
  Trained extends Model & { readonly training?: readonly { readonly name: string }[] },
>(model: Trained, { plugins = [] }: CellOptions): Trained {
  if (!model.inputs.some(({ context }) => context)) return model;
  const read = inputsRead(model, machineWith(plugins, model.limits));
  const idle = model.inputs.filter((input) => input.context && !read.includes(input));
  return {
    ...model,
    inputs: model.inputs.filter((input) => !idle.includes(input)),
    training: model.training?.filter(({ name }) => !idle.some((input) => input.name === name)),
  };
}
