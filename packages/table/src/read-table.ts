import { ColumnReader, type ColumnType, columnTypes, readAs, typeNamed } from "./column-type.ts";
import type { Dataset, Example } from "./dataset.ts";
import { readDelimited } from "./delimited.ts";
import { type Finding, quote, quoteAll, TableError, type Warn } from "./findings.ts";
import { Cells, type Grid, isBlank, type Row } from "./grid.ts";
import { inferType } from "./infer.ts";
import { looksLikeJson, readJson } from "./json.ts";
import { Numerals, sharedMark } from "./numbers.ts";
import type { TableOptions } from "./options.ts";
import { assignRoles, type Choice } from "./roles.ts";

export interface Table {
  readonly dataset: Dataset;
  /** For each of the dataset's rows: its row in a spreadsheet, or its line in JSON Lines. */
  readonly rowNumbers: readonly number[];
  /** What was skipped or assumed, and rows that contradict each other. */
  readonly warnings: readonly Finding[];
}

interface TypedColumn {
  readonly name: string;
  readonly type: ColumnType;
  readonly values: readonly unknown[];
}

/** Reads CSV, TSV, JSON or JSON Lines, told apart by their content. Throws a `TableError`. */
export function readTable(source: string, options: TableOptions = {}): Table {
  const warnings: Finding[] = [];
  const warn: Warn = (message, alternatives = []) => warnings.push({ message, alternatives });
  const types = columnTypes(options.plugins ?? []);
  const whole = readGrid(source, types, options, warn);
  const roles = assignRoles(whole.names, options);
  const choices = [...roles.inputs, ...roles.outputs];

  // A row of empty cells is an example if every column is text, and else a gap in the sheet.
  const isGap = ({ cells, json }: Row): boolean => !json && cells.every(isBlank);
  const filled = { ...whole, rows: whole.rows.filter((row) => !isGap(row)) };
  if (filled.rows.length === 0) throw new TableError("the table has a header but no rows");
  let grid: Grid = filled;
  let columns = readColumns(filled, choices, types, options, warn);
  const gap = whole.rows.find(isGap);
  if (gap && columns.every(({ type }) => type.column.verbatim)) {
    warn(`row ${gap.number} is blank, and is read as an example whose cells are text`);
    const settled = choices.map((choice, at) => ({ ...choice, stack: columns[at]?.type.name }));
    grid = whole;
    columns = readColumns(whole, settled, types, options, () => {});
  }

  const dataset = datasetOf(columns, roles.inputs.length);
  warnOfContradictions(dataset.rows, grid, warn);
  return { dataset, rowNumbers: grid.rows.map(({ number }) => number), warnings };
}

function readGrid(
  source: string,
  types: readonly ColumnType[],
  { like }: TableOptions,
  warn: Warn,
): Grid {
  const text = unwrapped(source);
  if (isBlank(text)) throw new TableError("the table is empty");
  const wanted = like ? [...like.inputs, ...like.outputs].map(({ name }) => name) : [];
  const grid = looksLikeJson(text) ? readJson(text) : readDelimited(text, wanted, warn);
  const { names, delimiter } = grid;
  if (names.length === 0) throw new TableError("the table is empty");

  const isValue = (name: string): boolean =>
    !wanted.includes(name) &&
    types.some(({ column }) => !column.verbatim && column.read(name) !== undefined);
  if (delimiter && names.filter(isValue).length >= names.length / 2) {
    throw new TableError(
      `the table has no header: it starts with ${quoteAll(names)}; add a row that names the columns`,
    );
  }
  return grid;
}

/** Text with `\n` line ends, and without what saving, joining and pasting leave around a table. */
function unwrapped(source: string): string {
  const text = source
    .replace(/\r\n?/g, "\n")
    .replace(/(?<=^|\n)\uFEFF+/g, "")
    .replace(/\cZ\n?$/, "");
  // The opening fence leaves its line behind, so that the rows keep their numbers.
  return /^\s*```/.test(text) ? text.replace(/```.*/, "").replace(/\n```\s*$/, "") : text;
}

function readColumns(
  grid: Grid,
  choices: readonly Choice[],
  types: readonly ColumnType[],
  { decimal, escapes }: TableOptions,
  warn: Warn,
): TypedColumn[] {
  const { delimiter } = grid;
  const columns = choices.map(({ column, name, stack }) => {
    const type = stack === undefined ? undefined : typeNamed(stack, name, types);
    const cells = new Cells(grid, column, escapes);
    const numerals = delimiter && !type?.column.verbatim ? new Numerals(cells) : undefined;
    return { name, type, cells, numerals };
  });
  const shown = sharedMark(columns.flatMap(({ numerals }) => numerals ?? []));
  return columns.map(({ name, type: stated, cells, numerals }) => {
    checkPresent(cells);
    const asText = readAs(
      cells,
      types.find(({ column }) => column.verbatim),
    );
    const context = { delimiter, stated: decimal, shown, asText };
    const plain = numerals?.respell(context, warn) ?? cells.texts;
    const reader = new ColumnReader(cells, plain);
    const type = stated ?? inferType(reader, types, warn);
    if (delimiter && type.column.verbatim) warnOfKeptCharacters(cells, warn);
    return { name, type, values: reader.values(type) };
  });
}

function checkPresent(cells: Cells): void {
  const index = cells.json?.findIndex((value) => value === undefined || value === null) ?? -1;
  if (index < 0) return;
  const state = cells.json?.[index] === null ? "null" : "missing";
  throw new TableError(`${cells.place(index)}: the value is ${state}`);
}

function warnOfKeptCharacters(cells: Cells, warn: Warn): void {
  const escaped = cells.texts.findIndex((text) => text.includes("\\n"));
  if (escaped >= 0) {
    warn(`${cells.place(escaped)}: \\n is read as a backslash and a letter`, [
      { effect: "read it as a line break", options: { escapes: true } },
    ]);
  }
  if (cells.texts.every((text) => text.startsWith(" ") || text.endsWith(" "))) {
    warn(`every cell of column ${quote(cells.name)} starts or ends with a space, which text keeps`);
  }
}

function datasetOf(columns: readonly TypedColumn[], inputCount: number): Dataset {
  const [inputs, outputs] = [columns.slice(0, inputCount), columns.slice(inputCount)];
  const fieldOf = ({ name, type }: TypedColumn) => ({ name, stack: type.name });
  return {
    inputs: inputs.map(fieldOf),
    outputs: outputs.map(fieldOf),
    rows: (columns[0]?.values ?? []).map((_, row) => ({
      inputs: inputs.map(({ values }) => values[row]),
      outputs: outputs.map(({ values }) => values[row]),
    })),
  };
}

function warnOfContradictions(
  examples: readonly Example[],
  { rows, unit }: Grid,
  warn: Warn,
): void {
  if (examples[0]?.outputs.length === 0) return;
  const firstWith = new Map<string, number>();
  const clashes = examples.flatMap(({ inputs, outputs }, index) => {
    const key = JSON.stringify(inputs);
    const first = firstWith.get(key) ?? index;
    firstWith.set(key, first);
    const agrees =
      first === index || JSON.stringify(outputs) === JSON.stringify(examples[first]?.outputs);
    return agrees ? [] : `${unit}s ${rows[first]?.number} and ${rows[index]?.number}`;
  });
  if (clashes.length === 0) return;
  const more = clashes.length > 1 ? `, as do ${clashes.length - 1} more` : "";
  warn(
    `${clashes[0]} contradict each other${more}: the inputs are the same and the outputs differ, so no program can pass both`,
  );
}
