// Adds context columns to a table's inputs, so that a search takes them like any other.
import { type Context, contextText, formulaOf, parseFormula } from "@pushvm/expression";
import type { Field, LookupTable, Sheet, Table } from "@pushvm/table";
import { hasContext } from "./compute/columns.ts";
import { offeredContext } from "./offer/offer.ts";
import { withTextOutputs } from "./read/as-text.ts";
import { SheetRows } from "./read/rows.ts";
import type { CellOptions, TableText } from "./read/scan.ts";
import { tableWith } from "./widen.ts";

export interface ContextOptions extends CellOptions {
  /** The tables that a rule may look values up in. */
  readonly lookups?: readonly LookupTable[];
  /** More such tables, which may well have nothing to do with the rule: a workbook's other sheets. */
  readonly neighbours?: readonly LookupTable[];
  /** A formula. The table gets just the context columns that it reads. */
  readonly rule?: string;
  /** Inputs of a model or a dataset. The table gets just the context columns among them. */
  readonly like?: readonly Field[];
}

export interface InContext<Read extends Table> {
  readonly table: Read;
  /** The option `rule`, as `evolve` takes it for that table. */
  readonly rule?: string;
}

/**
 * The table with further inputs from other rows and other tables: those that its answers speak for,
 * and so usually none. `text` is what it was read from. Throws a `TableError` or a `FormulaError`.
 */
export async function withContext<Read extends Table>(
  read: Read & Partial<Sheet>,
  text: TableText,
  options: ContextOptions = {},
): Promise<InContext<Read>> {
  const { lookups = [], neighbours = [], like } = options;
  const tables = [...lookups, ...neighbours];
  const given =
    options.rule === undefined ? undefined : parsed(options.rule, read, tables, options);
  const table = given ? await withTextOutputs(read, given.outputs, text, options) : read;
  const rows = new SheetRows(table, text, options, tables);
  const wanted = (given?.inputs ?? like)?.filter(hasContext);
  const added = wanted
    ? await rows.valued(wanted.map(({ context, stack }) => ({ context, stack, bits: 0 })))
    : await offeredContext(rows, lookups, neighbours);
  const widened = added.length > 0 ? tableWith(table, await rows.head(), added) : table;
  return { table: widened, rule: given?.rule };
}

/** A formula's columns, and the same formula with each context as the column that it becomes. */
function parsed(
  rule: string,
  { dataset }: Table,
  tables: readonly LookupTable[],
  { plugins }: CellOptions,
): { inputs: readonly (Field & { context?: Context })[]; outputs: readonly Field[]; rule: string } {
  const { model, expressions } = parseFormula(rule, {
    plugins,
    columns: [...dataset.inputs, ...dataset.outputs],
    output: dataset.outputs[0]?.name,
    tables: tables.map(({ name, fields }) => ({ name, columns: fields })),
  });
  if (!model.inputs.some(hasContext)) return { inputs: [], outputs: model.outputs, rule };
  const inputs = model.inputs.map(({ context, ...input }) => ({
    ...input,
    name: context ? contextText(context) : input.name,
  }));
  const plain = formulaOf({ ...model, inputs }, { plugins, expressions });
  return { inputs: model.inputs, outputs: model.outputs, rule: plain ?? rule };
}
