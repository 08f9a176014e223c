import { type CellFormat, isNumeric, unitIn } from "./cell-format.ts";
import type { ColumnType } from "./column-type.ts";
import { numberWriter } from "./write-number.ts";

/** Writes values as the column's other cells are written. */
export function valueWriter(type: ColumnType, format: CellFormat): (value: unknown) => string {
  if (isNumeric(type)) return numberWriter(format) as (value: unknown) => string;
  const { letters, separator, mark } = format;
  return (value) => {
    const text = type.column.write(value);
    if (letters)
      return letters === "upper"
        ? text.toUpperCase()
        : text.replace(/^./, (first) => first.toUpperCase());
    if (type.column.verbatim || !/^\[[^",]*\]$/.test(text)) return text;
    const elements = (mark === "comma" ? text.replaceAll(".", ",") : text).split(" ");
    return elements.join(separator ?? " ");
  };
}

/** Writes values as JSON source. Numbers are rounded alike, but have no sign or grouping. */
export function jsonWriter(type: ColumnType, format: CellFormat): (value: unknown) => string {
  if (!isNumeric(type)) return (value) => JSON.stringify(value);
  const shift = unitIn(format) === "%" ? 2 : 0;
  const [minDecimals, maxDecimals] = [format.minDecimals, format.maxDecimals].map((count) =>
    count === undefined ? count : count + shift,
  );
  return valueWriter(type, { minDecimals, maxDecimals, exponent: format.exponent });
}
