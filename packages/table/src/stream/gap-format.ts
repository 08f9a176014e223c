import type { DecimalMark } from "../base/options.ts";
import { type CellFormat, completed } from "../columns/cell-format.ts";

/** How new cells are written: like those `typed` in their column, or else as they were in training. */
export function formatForGaps(
  typed: CellFormat | undefined,
  trained: CellFormat,
  others: readonly CellFormat[],
  stated: DecimalMark | undefined,
): CellFormat {
  const own = typed ? { ...typed, maxDecimals: roundingOf(typed, trained) } : trained;
  const format = completed(own, [...others, trained]);
  if (!stated || stated === format.mark) return format;
  // The other mark's way to part thousands would be this one's decimal mark.
  return {
    ...format,
    mark: stated,
    group: format.group === (stated === "point" ? "." : ",") ? undefined : format.group,
  };
}

/** Only training shows whether the answers were rounded. Without it, cells of equal decimals are taken to be. */
function roundingOf(
  { minDecimals, maxDecimals = 0 }: CellFormat,
  trained: CellFormat,
): number | undefined {
  if (trained.minDecimals !== undefined && trained.maxDecimals === undefined) return undefined;
  if (maxDecimals > 0 && minDecimals === maxDecimals) return maxDecimals;
  if (minDecimals === undefined || trained.maxDecimals === undefined) return undefined;
  return Math.max(trained.maxDecimals, maxDecimals);
}
