import Papa from "papaparse";
import { checkRowCount, isBlank, type Row } from "./grid.ts";

export interface Records {
  /** Numbered as a spreadsheet shows them: a cell with line breaks does not add rows. */
  readonly rows: Row[];
  /** The number of the row at which reading stopped, because its quotes do not pair up. */
  readonly badQuotesAt?: number;
}

/** Cuts text with `\n` line ends into rows of cells. `most` stops after that many rows. */
export function splitRecords(text: string, delimiter: string, most = 0): Records {
  const rows: Row[] = [];
  let badQuotesAt: number | undefined;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    preview: most,
    // The fast mode splits all the text before it gives the first row.
    fastMode: false,
    step({ data, errors }, parser) {
      checkRowCount(rows.length);
      if (errors.length === 0) rows.push({ number: rows.length + 1, cells: data });
      else {
        badQuotesAt = rows.length + 1;
        parser.abort();
      }
    },
  });
  return { rows, badQuotesAt };
}

/** A row's cells, made `width` many if that needs only the mending of harmless habits. */
export function fitted(
  cells: readonly string[],
  width: number,
  delimiter: string,
): readonly string[] {
  if (cells.length <= width) return cells;
  const joined = joinLists(cells, delimiter);
  if (joined.length < width) return cells;
  return joined.slice(width).every(isBlank) ? joined.slice(0, width) : joined;
}

/** People type `[1,2,3]` without quotes, and the delimiter then cuts it apart. */
function joinLists(cells: readonly string[], delimiter: string): string[] {
  const joined: string[] = [];
  let opening = -1;
  for (const cell of cells) {
    joined.push(cell);
    if (/^\s*\[[^\]]*$/.test(cell)) opening = joined.length - 1;
    else if (opening >= 0 && cell.trimEnd().endsWith("]")) {
      joined.push(joined.splice(opening).join(delimiter));
      opening = -1;
    }
  }
  return joined;
}
