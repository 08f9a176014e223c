// A table's inputs as strategies and prices see them.
import { type Dataset, type Field, thinned } from "./dataset.ts";
import { kindOf } from "./kinds.ts";
import type { BoundField } from "./names.ts";
import type { Input } from "./task.ts";

const ROWS = 200;
/** An input with this surcharge is there only for another to be computed from. */
const UNSEARCHED_BITS = 1000;

export function isSearched(input: object): boolean {
  return ((input as Pick<Input, "surcharge">).surcharge ?? 0) < UNSEARCHED_BITS;
}

/** Each input with its values on rows from all over the table. */
export function inputsOf(table: {
  readonly dataset: Dataset;
  readonly inputs: readonly BoundField[];
  readonly unlabelled?: readonly (readonly unknown[])[];
}): Input[] {
  const rows = thinned(table.dataset.rows, ROWS);
  const openRows = thinned(table.unlabelled ?? [], ROWS);
  return table.inputs.map(({ name, binding, stack }, index) => {
    const field = table.dataset.inputs[index] as Field & Pick<Input, "surcharge">;
    const values = rows.map((row) => row.inputs[index]);
    const open = openRows.map((row) => row[index]);
    return {
      expression: { kind: "variable", name: binding, stack },
      values,
      heading: name,
      kind: field.kind ?? kindOf([...values, ...open]),
      open,
      surcharge: field.surcharge,
    };
  });
}
