import type { Questions } from "@pushvm/table";
import type { BoundField } from "../data/names.ts";
import { labelFinder } from "./categories.ts";
import type { Causes } from "./causes.ts";
import { type TrainedModel, trainedColumn } from "./training.ts";

/** A row's inputs as the rule is to get them, or `undefined`, with a warning, if it is to get none. */
export type Screen = (questions: Questions, row: number) => unknown[] | undefined;

/** Checks the inputs that the program reads against what training saw of them. */
export function screenOf(model: TrainedModel, read: readonly BoundField[], causes: Causes): Screen {
  const checks = read.map((field) => {
    const { name, labels, required } = trainedColumn(model, field.name);
    const find = labels && labelFinder(labels);
    return {
      name,
      column: model.inputs.indexOf(field),
      required,
      find,
      missing: causes.missing(name),
    };
  });
  return ({ columns, warn }, row) => {
    const values = Array<unknown>(checks.length);
    let count = 0;
    for (const { name, column, required, find, missing } of checks) {
      const value = columns[column]?.[row];
      if (value === null || (required && String(value).trim() === "")) {
        warn(row, missing);
        continue;
      }
      const label = find ? find(value) : value;
      if (label === undefined) warn(row, causes.unseen(name, value));
      else values[count++] = label;
      if (label !== undefined && label !== value) warn(row, causes.respelled(name, value, label));
    }
    return count === checks.length ? values : undefined;
  };
}
