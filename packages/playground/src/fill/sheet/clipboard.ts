import Papa from "papaparse";

/** Cells as spreadsheets copy them: between tabs, and in quotes where they hold a line break. */
export function cutBlock(text: string, delimiter = "\t"): string[][] {
  const whole = text.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  const plain = whole.split("\n").map((line) => line.split(delimiter));
  const { data, errors } = Papa.parse<string[]>(whole, { delimiter, newline: "\n" });
  // Between tabs, a spreadsheet leaves a cell's own quotes as they are: `"Big" Al`, `"quoted"`.
  const needsQuotes =
    delimiter !== "\t" || data.some((row) => row.some((cell) => /[\t\n]/.test(cell)));
  return errors.length === 0 && data.length > 0 && needsQuotes ? data : plain;
}

export function joinBlock(rows: readonly (readonly string[])[]): string {
  const quoted = (cell: string): string =>
    /[\t\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  return rows.map((cells) => cells.map(quoted).join("\t")).join("\n");
}
