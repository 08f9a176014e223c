import { UsageError } from "../errors.ts";
import { checkDestinations } from "../evolve/destinations.ts";
import type { SearchFlags } from "../evolve/flags.ts";
import { STDIN } from "../files/read.ts";
import type { ColumnFlags, TableFlags } from "../tables/flags.ts";

export interface FillFlags extends SearchFlags, TableFlags, ColumnFlags {
  readonly model?: string;
  readonly out?: string;
}

/** A model has settled these. */
const FOR_LEARNING = ["input", "type", "tolerance", "method", "only", "without"] as const;

export function checkFlags(path: string, flags: FillFlags): void {
  const { model, out, plugin = [] } = flags;
  if (path === STDIN && model === STDIN)
    throw new UsageError("only one file can come from standard input");
  const idle =
    model === undefined ? undefined : FOR_LEARNING.find((flag) => flags[flag] !== undefined);
  if (idle) throw new UsageError(`--${idle} is for a search, and with --model there is none`);
  if (out && /\.xls[xmb]?$/i.test(out))
    throw new UsageError(`--out cannot write a workbook; name a .csv file`);
  checkDestinations({ out }, [...(model === undefined ? [] : [model]), ...plugin]);
}
