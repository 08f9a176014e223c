import type { Column, Constant } from "@pushvm/core";
import type { Dataset, Field } from "../dataset.ts";

export interface WeightedConstant extends Constant {
  readonly weight: number;
}

const DEFAULTS: Readonly<Record<string, readonly unknown[]>> = {
  INTEGER: [0, 1, 2, 0, 1, 2, -1, 3, 4, 5, 10, 100],
  FLOAT: [0, 1, 2, 0.5, 10, 100],
  BOOLEAN: [true, false],
};

/** The constants worth trying on a dataset. */
export function constantsFor(
  dataset: Dataset,
  stacks: ReadonlySet<string>,
  columnOf: (field: Field) => Column<unknown>,
): WeightedConstant[] {
  const proposed = (side: "inputs" | "outputs", role: "input" | "output"): Constant[] =>
    dataset[side].flatMap((field, index) =>
      columnOf(field).constants(
        dataset.rows.map((row) => row[side][index]),
        role,
      ),
    );
  const defaults = Object.entries(DEFAULTS).flatMap(([stack, values]) =>
    values.map((value) => ({ stack, value })),
  );
  return [...defaults, ...proposed("inputs", "input"), ...proposed("outputs", "output")]
    .filter(({ stack }) => stacks.has(stack))
    .map((constant) => ({ ...constant, weight: 1 }));
}
