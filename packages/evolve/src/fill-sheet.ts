import { type Finding, readSheet, type Sheet, type TableOptions } from "@pushvm/table";
import { type Evolution, evolve } from "./evolve.ts";
import type { EvolveOptions } from "./options.ts";
import { type SheetRule, sheetRule } from "./sheet/sheet-rule.ts";
import { streamModel } from "./sheet/stream.ts";

export interface FillOptions
  extends Omit<TableOptions, "like">,
    Omit<EvolveOptions, "unlabelled"> {}

export interface FilledSheet {
  readonly sheet: Sheet;
  readonly evolution: Evolution;
  /** It and `text` are `null` if no rule fits every typed answer. */
  readonly rule: SheetRule | null;
  /** The table as it came, with its gaps filled. */
  readonly text: string | null;
  readonly warnings: readonly Finding[];
}

/**
 * Learns from the answers that are typed in a table, and fills in the rest. Rejects with a
 * `TableError` for a table that cannot be read, and otherwise as `evolve` does.
 */
export async function fillSheet(source: string, options: FillOptions = {}): Promise<FilledSheet> {
  const { inputs, outputs, types, escapes, decimal, ...search } = options;
  const cells = { plugins: options.plugins, escapes, decimal };
  const sheet = readSheet(source, { ...cells, inputs, outputs, types });
  const evolution = await evolve(sheet.dataset, { ...search, unlabelled: sheet.unlabelled });
  if (!evolution.solved)
    return { sheet, evolution, rule: null, text: null, warnings: sheet.warnings };

  const rule = sheetRule(sheet, evolution, { plugins: options.plugins });
  const stream = streamModel(rule.model, cells);
  const text = stream.end(source);
  const warnings = new Map(
    [...sheet.warnings, ...stream.warnings].map((each) => [each.message, each]),
  );
  return { sheet, evolution, rule, text, warnings: [...warnings.values()] };
}
