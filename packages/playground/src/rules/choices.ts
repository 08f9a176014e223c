import type { TableOptions } from "@pushvm/table";

/** The choices made where a table can be read in more than one way. */
export type Choices = Pick<TableOptions, "types" | "escapes" | "decimal" | "outputs">;

export function withChoices(before: Choices, chosen: Choices): Choices {
  return { ...before, ...chosen, types: { ...before.types, ...chosen.types } };
}
