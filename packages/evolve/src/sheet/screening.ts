import type { Cause, Questions } from "@pushvm/table";
import type { BoundField } from "../data/names.ts";
import { labelFinder } from "./categories.ts";
import type { Causes } from "./causes.ts";
import { type TrainedModel, trainedColumn } from "./training.ts";

/** Rows with all of a model's inputs. One that is `undefined` has been warned of. */
export type Asked = Pick<Questions, "count" | "columns" | "warn">;

/** A fitted formula is trusted beyond its data by this share of their span. */
const REACH = 0.25;

/** A row's inputs as the rule is to get them, or `undefined`, with a warning, if it is to get none. */
export type Screen = (questions: Asked, row: number) => unknown[] | undefined;

/** Checks the inputs that the program reads against what training saw of them. */
export function screenOf(model: TrainedModel, read: readonly BoundField[], causes: Causes): Screen {
  const checks = read.map((field) => {
    const { name, labels, required, range } = trainedColumn(model, field.name);
    const find = labels && labelFinder(labels);
    return {
      name,
      column: model.inputs.indexOf(field),
      required,
      find,
      range: model.fitted ? range : undefined,
      missing: causes.missing(name),
    };
  });
  return ({ columns, warn }, row) => {
    const values = Array<unknown>(checks.length);
    let count = 0;
    let outside: Cause | undefined;
    for (const { name, column, required, find, missing, range } of checks) {
      const value = columns[column]?.[row];
      if (value === undefined) continue;
      if (value === null || (required && String(value).trim() === "")) {
        warn(row, missing);
        continue;
      }
      const label = find ? find(value) : value;
      if (label === undefined) warn(row, causes.unseen(name, value));
      else values[count++] = label;
      if (label !== undefined && label !== value) warn(row, causes.respelled(name, value, label));
      if (range && isFarOutside(value as number, range)) outside = causes.outside(name, range);
    }
    if (count < checks.length) return undefined;
    if (outside) warn(row, outside);
    return values;
  };
}

function isFarOutside(value: number, [low, high]: readonly [number, number]): boolean {
  return Math.max(low - value, value - high) > REACH * (high - low);
}
