import { UsageError } from "../errors.ts";
import { checkDestinations, checkReplaceable } from "../evolve/destinations.ts";
import type { SearchFlags } from "../evolve/flags.ts";
import { STDIN } from "../files/read.ts";
import type { ColumnFlags } from "../tables/flags.ts";
import type { LookupFlags } from "../tables/lookups.ts";
import type { TableSource } from "../tables/source.ts";
import { checkWorkbookFlags, namesWorkbook, type WorkbookFlags } from "../workbooks/destination.ts";

export interface FillFlags extends SearchFlags, LookupFlags, ColumnFlags, WorkbookFlags {
  readonly model?: string;
  readonly rule?: string;
  readonly save?: string;
  readonly ask?: boolean;
  readonly json?: boolean;
}

/** A model has settled these. */
const FOR_LEARNING = [
  "input",
  "type",
  "tolerance",
  "method",
  "only",
  "without",
  "rule",
  "ask",
  "save",
] as const;

export async function checkFlags(path: string, flags: FillFlags): Promise<void> {
  const { model, out, save, lookup = [], plugin = [] } = flags;
  const files = [path, ...(model === undefined ? [] : [model]), ...lookup];
  if (files.filter((file) => file === STDIN).length > 1)
    throw new UsageError("only one file can come from standard input");
  if (flags.ask && files.includes(STDIN))
    throw new UsageError(
      "--ask reads your answers from standard input, so the tables must be files",
    );
  if (flags.ask && flags.rule !== undefined)
    throw new UsageError("--ask looks for a rule, and --rule gives one");
  const idle =
    model === undefined ? undefined : FOR_LEARNING.find((flag) => flags[flag] !== undefined);
  if (idle) throw new UsageError(`--${idle} is for a search, and with --model there is none`);
  checkDestinations({ out, save }, [...files.slice(1), ...plugin]);
  checkDestinations({ save }, [path]);
  if (save !== undefined) await checkReplaceable(save, "save");
}

export function jsonExtension({ out = "" }: FillFlags): string | undefined {
  return /\.(json|jsonl|ndjson)(?:\.gz)?$/i.exec(out)?.[1];
}

/** A table comes back in its own format, which the name of `--out` must not belie. */
export async function checkOutName(
  path: string,
  source: TableSource,
  flags: FillFlags,
): Promise<void> {
  const [{ text, workbook }, { out }] = [source, flags];
  checkWorkbookFlags(source, flags);
  // What comes back is CSV, which must not take a workbook's place.
  if (workbook && !namesWorkbook(out)) checkDestinations({ out }, [path]);
  const extension = jsonExtension(flags);
  if (!extension) return;
  const wantsArray = extension.toLowerCase() === "json";
  for await (const piece of typeof text === "string" ? [text] : text) {
    if (piece.trim() === "") continue;
    if (wantsArray ? /^\s*\[\s*[{\]]/.test(piece) : /^\s*\{/.test(piece)) return;
    throw new UsageError(
      `the table is not ${wantsArray ? "JSON" : "JSON Lines"} and is written back as it came, so --out cannot end in .${extension}\n  To save the rule, use --save; for a report in JSON, use --json`,
    );
  }
}
