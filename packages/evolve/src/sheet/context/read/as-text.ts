import type { Field, Table } from "@pushvm/table";
import { type CellOptions, scanRows, type TableText } from "./scan.ts";

/**
 * The table with those of its outputs read as they are written, for which a rule gives text. The typed
 * `123` looks like a number, until the rule cuts it from a code.
 */
export async function withTextOutputs<Read extends Table>(
  table: Read,
  given: readonly Field[],
  text: TableText,
  { plugins = [], escapes, decimal }: CellOptions,
): Promise<Read> {
  const { dataset, rowNumbers, formats } = table;
  const stacks = plugins.flatMap((plugin) => plugin.stacks ?? []);
  const isText = (stack: string): boolean =>
    stacks.some(({ name, column }) => name === stack && column?.verbatim);
  const outputs = dataset.outputs.map((field) => {
    const { name, stack } = given.find((each) => each.name === field.name) ?? field;
    return isText(stack) && stack !== field.stack ? { name, stack } : field;
  });
  const isKept = outputs.map((field, at) => field === dataset.outputs[at]);
  if (!isKept.includes(false)) return table;

  const places = new Map(rowNumbers.map((number, at) => [number, at]));
  const rows = [...dataset.rows];
  await scanRows(text, { inputs: [], outputs }, { plugins, escapes, decimal }, (cells, number) => {
    const at = places.get(number);
    if (at !== undefined) rows[at] = { inputs: rows[at]?.inputs ?? [], outputs: cells };
    return number < (rowNumbers.at(-1) ?? 0);
  });
  return {
    ...table,
    dataset: { ...dataset, outputs, rows },
    formats: formats?.map((format, at) =>
      isKept[at - dataset.inputs.length] === false ? {} : format,
    ),
  };
}
