import type { LookupTable, Sheet, Table } from "@pushvm/table";
import type { Cells } from "../compute/column.ts";
import { contextColumn } from "../compute/columns.ts";
import { type CellOptions, scanRows, type TableText } from "./scan.ts";
import type { Candidate, Rows, Valued } from "./valued.ts";

/** Of a long table, learning holds its first rows: so many, or up to the last typed one. */
const HEAD = { least: 2000, most: 50_000 };

/** A table's rows in their order, read again from its text when they are first needed. */
export class SheetRows {
  private first: Promise<Rows> | undefined;

  constructor(
    private readonly table: Table & Partial<Sheet>,
    private readonly text: TableText,
    private readonly options: CellOptions,
    private readonly tables: readonly LookupTable[],
  ) {}

  head(): Promise<Rows> {
    this.first ??= this.readHead();
    return this.first;
  }

  /** The candidates with their values on the first rows. Those of a whole column take in all rows. */
  async valued(candidates: readonly Candidate[]): Promise<Valued[]> {
    if (candidates.length === 0) return [];
    const { inputs, outputs, cells, isWhole } = await this.head();
    const columns = candidates.map((each) =>
      contextColumn(each, [...inputs, ...outputs], this.tables),
    );
    const surveying = columns.filter(({ survey }) => survey);
    const survey = (row: Cells): boolean => {
      for (const column of surveying) column.survey?.(row);
      return true;
    };
    if (isWhole) cells.forEach(survey);
    else if (surveying.length > 0) await this.scan(survey);
    return columns.map((column, at) => ({
      ...(candidates[at] as Candidate),
      values: cells.map((row) => {
        const value = column.at(row);
        column.pass?.(row);
        return value;
      }),
    }));
  }

  private async readHead(): Promise<Rows> {
    const { dataset, rowNumbers } = this.table;
    const lastTyped = rowNumbers.at(-1) ?? 0;
    const [cells, numbers]: [Cells[], number[]] = [[], []];
    let isWhole = true;
    await this.scan((row, number) => {
      isWhole = cells.length < (number <= lastTyped ? HEAD.most : HEAD.least);
      if (isWhole) numbers[cells.push(row) - 1] = number;
      return isWhole;
    });
    return { inputs: dataset.inputs, outputs: dataset.outputs, cells, numbers, isWhole };
  }

  private scan(visit: (row: Cells, number: number) => boolean): Promise<void> {
    const { plugins, escapes, decimal } = this.options;
    return scanRows(this.text, this.table.dataset, { plugins, escapes, decimal }, visit);
  }
}
