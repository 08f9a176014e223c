import type { Column } from "@pushvm/core";
import type { Field } from "@pushvm/evolve";
import type { AnyMachine } from "../machine/machine.ts";

/** Turns a row's values into cells through their columns' hooks; `null` stays `null`. */
export function cellWriter(
  fields: readonly Field[],
  machine: AnyMachine,
): (values: readonly unknown[]) => (string | null)[] {
  const columns = fields.map(
    ({ stack }) => machine.stacks.find(({ name }) => name === stack)?.column as Column<unknown>,
  );
  return (values) =>
    columns.map((column, at) => (values[at] === null ? null : column.write(values[at])));
}
