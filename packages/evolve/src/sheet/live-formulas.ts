import type { Translations } from "@pushvm/core";
import { cellFormulasOf } from "@pushvm/expression";
import { folded, TableError } from "@pushvm/table";
import type { SheetRange, Workbook, Worksheet } from "@pushvm/table/workbook";
import type { PluginOptions, TrainedModel } from "./training.ts";

export interface LiveFormulaOptions extends PluginOptions {
  readonly translations?: readonly Translations[];
  /** Its sheets are the tables that the rule may look values up in. */
  readonly workbook?: Workbook;
  /** Tables of other files, which no formula can refer to, whatever a sheet is called. */
  readonly lookups?: readonly { readonly name: string }[];
}

export interface LiveFormulas {
  /** For a worksheet's `write`. */
  readonly formulaOf: Parameters<Worksheet["write"]>[1];
  /** What their user should know. */
  readonly notes: readonly string[];
}

/** A rule as a formula for each cell that it fills. Throws an `ExportError` if no formula can say it. */
export function liveFormulas(
  model: TrainedModel,
  range: SheetRange,
  options: LiveFormulaOptions = {},
): LiveFormulas {
  const { plugins, translations } = options;
  const sheet = underNamesOf(model, range);
  const { formulas, needs365, isArray } = cellFormulasOf(model, {
    plugins,
    translations,
    sheet,
    tables: tablesIn(options),
  });
  const byColumn = new Map(
    model.outputs.map(({ name }, at) => [sheet.columns[name], formulas[at]]),
  );
  return {
    formulaOf(heading, row) {
      const text = byColumn.get(range.columns[heading])?.(row);
      return text === undefined ? undefined : { text, isArray };
    },
    notes: [...(needs365 ? ["the formulas need Excel 365"] : []), ...ofNumerals(model, sheet)],
  };
}

/** A model finds its columns in any letter case. */
function underNamesOf(
  { inputs, outputs, training = [] }: TrainedModel,
  range: SheetRange,
): SheetRange {
  const names = [...inputs, ...outputs, ...training].map(({ name }) => name);
  const spellings = (heading: string): string[] => [
    heading,
    ...names.filter(
      (name) => !Object.hasOwn(range.columns, name) && folded(name) === folded(heading),
    ),
  ];
  const respelled = (record: SheetRange["columns"]): SheetRange["columns"] =>
    Object.fromEntries(
      Object.entries(record).flatMap(([heading, value]) =>
        spellings(heading).map((name) => [name, value]),
      ),
    );
  return {
    ...range,
    columns: respelled(range.columns),
    shown: respelled(range.shown),
    dates: range.dates.flatMap(spellings),
    numerals: range.numerals.flatMap(spellings),
    plain: range.plain.flatMap(spellings),
    digitless: range.digitless.flatMap(spellings),
  };
}

function tablesIn({
  workbook: book,
  lookups = [],
}: LiveFormulaOptions): Record<string, SheetRange & { sheet: string }> {
  const own = book?.sheets.filter((sheet) => !lookups.some(({ name }) => name === sheet)) ?? [];
  return Object.fromEntries(
    own.flatMap((sheet) => {
      try {
        return [[sheet, { ...(book as Workbook).read(sheet).rangeIn(), sheet }]];
      } catch (thrown) {
        if (thrown instanceof TableError) return [];
        throw thrown;
      }
    }),
  );
}

/** To a spreadsheet, any text is larger than any number. */
function ofNumerals({ inputs }: TrainedModel, { numerals }: SheetRange): string[] {
  return inputs
    .filter(({ name, stack }) => /^(?:INTEGER|FLOAT)$/.test(stack) && numerals.includes(name))
    .map(
      ({ name }) =>
        `column ${JSON.stringify(name)} has numbers stored as text, which a formula may read otherwise; convert them to numbers`,
    );
}
