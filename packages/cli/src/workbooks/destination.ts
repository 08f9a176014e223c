import type { Workbook } from "@pushvm/table/workbook";
import { UsageError } from "../errors.ts";

export interface WorkbookFlags {
  readonly out?: string;
  readonly formulas?: boolean;
  readonly escapes?: boolean;
}

export function namesWorkbook(path: string | undefined): path is string {
  return /\.(?:xl[st][xmb]?|ods)$/i.test(path ?? "");
}

/** Throws unless the table can be written where and how the flags say. */
export function checkWorkbookFlags(
  { workbook }: { readonly workbook?: { readonly book: Workbook } },
  { out, formulas, escapes }: WorkbookFlags,
): void {
  if (!namesWorkbook(out)) {
    if (formulas) throw new UsageError("--formulas needs a workbook: add --out FILE.xlsx");
    return;
  }
  if (!workbook)
    throw new UsageError("--out cannot write a workbook from another table; name a .csv file");
  if (formulas && escapes)
    throw new UsageError("--formulas does not go with --escapes: a formula reads \\n as it stands");
  // A spreadsheet refuses a file whose name belies its content.
  const { extension } = workbook.book;
  if (!out.toLowerCase().endsWith(extension))
    throw new UsageError(`--out must end in ${extension} for this workbook, or in .csv`);
}
