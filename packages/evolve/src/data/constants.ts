import type { Constant, Machine, Plugin } from "@pushvm/core";
import { columnOf } from "./cases.ts";
import { type Dataset, isNumeric, thinned, valuesOf } from "./dataset.ts";
import { recurringRelations, spread, thresholds } from "./hinted-numbers.ts";
import { isInt32 } from "./values.ts";

export interface WeightedConstant extends Constant {
  readonly weight: number;
}

/** Each group shares its weight. */
const DEFAULTS = [
  { stack: "INTEGER", weight: 6, values: [0, 1, 2] },
  { stack: "INTEGER", weight: 3, values: [-1, 3, 4, 5, 10] },
  { stack: "INTEGER", weight: 1.5, values: [6, 7, 8, 9, 12, 60, 100, 1000] },
  { stack: "FLOAT", weight: 6, values: [0, 1, 2, 100] },
  { stack: "FLOAT", weight: 3, values: [0.1, 0.5, 3, 4, 5, 10, 12, 60, 1000] },
];

/** No column's proposals outweigh the defaults by more than this allows. */
const MAX_COLUMN_WEIGHT = 8;
/** Keeps a pool's genes within 16 bits, however wide the table. */
const MAX_CONSTANTS = 4096;
const MAX_ROWS = 5000;

function group(constants: readonly Constant[], weight: number): WeightedConstant[] {
  return constants.map((constant) => ({ ...constant, weight: weight / constants.length }));
}

function proposed(constants: readonly Constant[], each: number): WeightedConstant[] {
  return group(constants, Math.min(constants.length * each, MAX_COLUMN_WEIGHT * each));
}

/** The constants worth trying on a dataset. One may be listed more than once. */
export function constantsFor(machine: Machine<Plugin>, whole: Dataset): WeightedConstant[] {
  const dataset = { ...whole, rows: thinned(whole.rows, MAX_ROWS) };
  const inputs = dataset.inputs.map((_, index) => valuesOf(dataset, "inputs", index));
  const labels = dataset.rows.map(({ outputs }) => JSON.stringify(outputs));
  const on = (stack: string, values: readonly number[]): Constant[] =>
    values
      .filter((value) => stack === "FLOAT" || isInt32(value))
      .map((value) => ({ stack, value }));

  const ofInputs = dataset.inputs.flatMap((field, index) => {
    const values = inputs[index] as number[];
    const share = 1 / inputs.length;
    const own = proposed(columnOf(machine, field).constants(values, "input", inputs), share);
    if (!isNumeric(field.stack)) return own;
    return [
      ...own,
      ...proposed(on(field.stack, thresholds(values, labels)), 3 * share),
      ...group(on(field.stack, spread(values)), 1.5 * share),
    ];
  });
  const ofOutputs = dataset.outputs.flatMap((field, index) => {
    const values = valuesOf(dataset, "outputs", index);
    const own = proposed(columnOf(machine, field).constants(values, "output", inputs), 1);
    if (!isNumeric(field.stack)) return own;
    const relations = inputs
      .filter((_, input) => isNumeric(dataset.inputs[input]?.stack))
      .flatMap((input) => recurringRelations(input as number[], values as number[]));
    return [...own, ...proposed(on(field.stack, relations), 2)];
  });
  const defaults = DEFAULTS.flatMap(({ stack, weight, values }) =>
    group(on(stack, values), weight),
  );
  return [...defaults, ...ofOutputs, ...ofInputs].slice(0, MAX_CONSTANTS);
}
