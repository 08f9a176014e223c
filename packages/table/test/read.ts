import { readTable, TableError, type TableOptions } from "@pushvm/table";
import { text } from "@pushvm/text";
import { vectors } from "@pushvm/vector";

/** A table as the tests compare it: `name:STACK` for each column, and each row as one array. */
export function read(source: string, options: TableOptions = {}) {
  const { dataset, warnings, rowNumbers } = readTable(source, {
    plugins: [vectors, text],
    ...options,
  });
  const show = (fields: typeof dataset.inputs) =>
    fields.map(({ name, stack }) => `${name}:${stack}`).join(" ");
  return {
    columns: `${show(dataset.inputs)} → ${show(dataset.outputs)}`,
    rows: dataset.rows.map(({ inputs, outputs }) => [...inputs, ...outputs]),
    warnings: warnings.map(({ message }) => message),
    rowNumbers,
  };
}

/** The error with which a table is refused. */
export function refusal(source: string, options: TableOptions = {}) {
  try {
    read(source, options);
  } catch (thrown) {
    if (thrown instanceof TableError) return thrown;
    throw thrown;
  }
  throw new Error("The table was read");
}
