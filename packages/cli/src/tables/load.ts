import { readTable, type Table, TableError, type TableOptions } from "@pushvm/table";
import { readWith } from "../files/read.ts";
import { note } from "../output.ts";
import { printable } from "../printable.ts";
import { decodeTable, MAX_TABLE_BYTES } from "./bytes.ts";
import { describeFinding, type TableFlags } from "./flags.ts";

const MAX_WARNINGS = 10;

export interface TableFile extends Table {
  readonly name: string;
}

/** Reads a table from a file or standard input, and shows its warnings. */
export async function loadTable(
  path: string,
  { encoding, escapes, decimal }: TableFlags,
  options: TableOptions,
): Promise<TableFile> {
  const { name, text, warning } = await readWith(path, MAX_TABLE_BYTES, (bytes, name) => ({
    ...decodeTable(bytes, encoding),
    name,
  }));
  if (warning) await warn(`${name}: ${warning}`);
  try {
    const table = readTable(text, { ...options, escapes, decimal });
    const { warnings } = table;
    for (const each of warnings.slice(0, MAX_WARNINGS))
      await warn(`${name}: ${describeFinding(each)}`);
    if (warnings.length > MAX_WARNINGS)
      await warn(`${name}: and ${warnings.length - MAX_WARNINGS} more`);
    return { ...table, name };
  } catch (cause) {
    if (!(cause instanceof TableError)) throw cause;
    throw new Error(`${name}: ${describeFinding(cause)}`, { cause });
  }
}

export function warn(message: string): Promise<void> {
  return note(`warning: ${message.split("\n").map(printable).join("\n")}`);
}
