import { basename } from "node:path";
import type { Plugin } from "@pushvm/core";
import { folded, type LookupTable, readLookup, TableError } from "@pushvm/table";
import type { Command } from "commander";
import { UsageError } from "../errors.ts";
import { repeated } from "../flags.ts";
import type { TableFlags } from "./flags.ts";
import { findingsOf, naming, showFindings } from "./load.ts";
import { openTable, type TableSource } from "./source.ts";

export interface LookupFlags extends TableFlags {
  readonly lookup?: readonly string[];
}

export function withLookupFlag(command: Command): Command {
  return command.option("--lookup <file>", "a table to look values up in (repeatable)", repeated);
}

/** `data/prices.csv.gz` is `prices` in a formula. */
function tableName(path: string): string {
  return basename(path).replace(/(?:\.[a-z]+)?(?:\.gz)?$/i, "") || "table";
}

/** The tables that `--lookup` names. Each has its own encoding. */
export async function loadLookups(
  { lookup = [], escapes, decimal }: LookupFlags,
  plugins: readonly Plugin[],
): Promise<LookupTable[]> {
  const tables: LookupTable[] = [];
  const paths = new Map<string, string>();
  for (const path of lookup) {
    const source = await openTable(path, { escapes, decimal }, true);
    const others = otherSheets(source, plugins);
    const name = others.length > 0 ? (source.workbook?.sheet.name as string) : tableName(path);
    const twin = paths.get(folded(name));
    if (twin !== undefined && twin !== path)
      throw new UsageError(`a formula would call both ${twin} and ${path} "${name}"; rename one`);
    paths.set(folded(name), path);
    const table = naming(source, () =>
      readLookup(name, source.text, { ...source.options, plugins }),
    );
    await showFindings(source, [...findingsOf(source, {}), ...table.warnings]);
    tables.push(table, ...others);
  }
  return tables;
}

/** Those of a workbook's other sheets that are tables. */
export function otherSheets({ workbook }: TableSource, plugins: readonly Plugin[]): LookupTable[] {
  if (!workbook) return [];
  const { book, sheet } = workbook;
  return book.sheets
    .filter((name) => name !== sheet.name)
    .flatMap((name) => {
      try {
        const { text, options } = book.read(name);
        return readLookup(name, text, { ...options, plugins });
      } catch (thrown) {
        if (thrown instanceof TableError) return [];
        throw thrown;
      }
    });
}
