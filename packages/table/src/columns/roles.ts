import { quote, quoteAll, TableError } from "../base/findings.ts";
import { findColumn } from "../base/headings.ts";
import type { TableOptions } from "../base/options.ts";

const MAX_COLUMNS = 1000;

/** A column to read: its index in the grid, the name to give it, and its stack if that is set. */
export interface Choice {
  readonly column: number;
  readonly name: string;
  readonly stack: string | undefined;
  /** Its empty cells are missing values even if it is text. */
  readonly hasGaps?: boolean;
}

export interface Roles {
  readonly inputs: readonly Choice[];
  readonly outputs: readonly Choice[];
}

/** Says which columns are inputs and which are outputs. */
export function assignRoles(names: readonly string[], options: TableOptions): Roles {
  const { like } = options;
  const roles = like
    ? {
        inputs: like.inputs.map((field) => ({ ...field, column: findColumn(field.name, names) })),
        outputs: like.outputs.map((field) => ({ ...field, column: findColumn(field.name, names) })),
      }
    : chooseRoles(names, options);
  const picks = [...roles.inputs, ...roles.outputs];
  const seen = new Set<number>();
  for (const { column, name } of picks) {
    if (seen.has(column)) throw new TableError(`column ${quote(name)} is asked for twice`);
    seen.add(column);
  }
  return roles;
}

function chooseRoles(names: readonly string[], options: TableOptions): Roles {
  if (names.length < 2) {
    throw new TableError(
      `found only the column ${quoteAll(names)}; a table needs an input and an output, with commas, semicolons, tabs or spaces between them`,
    );
  }
  if (names.length > MAX_COLUMNS) throw new TableError("the table has more than 1,000 columns");
  const types = new Map(
    Object.entries(options.types ?? {}).map(([name, stack]) => [findColumn(name, names), stack]),
  );
  const pick = (asked: string): Choice => {
    const column = findColumn(asked, names);
    return { column, name: names[column] as string, stack: types.get(column) };
  };
  const besides = (picks: readonly Choice[]): string[] => {
    const taken = new Set(picks.map(({ column }) => column));
    return names.filter((_, column) => !taken.has(column));
  };

  const askedInputs = options.inputs?.map(pick);
  const free = besides(askedInputs ?? []);
  const marked = free.filter((name) => /^output/i.test(name));
  const outputs = (options.outputs ?? (marked.length > 0 ? marked : free.slice(-1))).map(pick);
  const inputs = askedInputs ?? besides(outputs).map(pick);
  if (inputs.length === 0) throw new TableError("no column is left to be an input");
  if (outputs.length === 0) throw new TableError("no column is left to be an output");
  return { inputs, outputs };
}
