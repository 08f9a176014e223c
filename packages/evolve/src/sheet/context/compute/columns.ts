import type { Context } from "@pushvm/expression";
import { type Field, type LookupTable, TableError } from "@pushvm/table";
import { columnAcrossRows } from "./across-rows.ts";
import type { ContextColumn, Lookup } from "./column.ts";
import { looseKey } from "./keys.ts";
import { LookupColumn } from "./lookup.ts";

/** An input that the sheet computes from other rows or another table. */
export interface ContextField extends Field {
  readonly context: Context;
}

export function hasContext<Input extends Field>(field: Input): field is Input & ContextField {
  return "context" in field && field.context !== undefined;
}

/** `fields` are the columns of the rows that it will be given. */
export function contextColumn(
  { context, stack }: Pick<ContextField, "context" | "stack">,
  fields: readonly Field[],
  tables: readonly LookupTable[],
): ContextColumn {
  const placeOf = (heading: string): number => {
    const place = fields.findIndex(({ name }) => name === heading);
    if (place >= 0) return place;
    throw new TypeError(`A context column reads ${JSON.stringify(heading)}, which is no column`);
  };
  if (context.kind !== "lookup") return columnAcrossRows(context, placeOf);
  const stackOf = (heading: string): string => (fields[placeOf(heading)] as Field).stack;
  return new LookupColumn(context, tableFor(context, tables), stack, { placeOf, stackOf });
}

/** The table of that name; or else the only one with the right columns, since files get renamed. */
function tableFor(lookup: Lookup, tables: readonly LookupTable[]): LookupTable {
  const { table, keys, band } = lookup;
  const columns = [
    ...new Set([...keys, ...(band ? [band] : []), lookup].map(({ column }) => column)),
  ];
  const suited = tables.filter(({ fields }) =>
    columns.every((column) => fields.some(({ name }) => looseKey(name) === looseKey(column))),
  );
  const named = suited.find(({ name }) => looseKey(name) === looseKey(table));
  const found = named ?? (suited.length === 1 ? suited[0] : undefined);
  if (found) return found;
  const headings = columns.map((column) => JSON.stringify(column)).join(", ");
  throw new TableError(
    `the rule looks values up in a table ${JSON.stringify(table)} with the columns ${headings}; give it with --lookup`,
  );
}
