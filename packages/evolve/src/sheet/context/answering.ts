// Gives a model its context columns while a table streams past.
import { contextText, sourcesOf } from "@pushvm/expression";
import type { Cause, LookupTable, Questions } from "@pushvm/table";
import type { Model } from "../../data/model.ts";
import type { BoundField } from "../../data/names.ts";
import type { Cells, ContextColumn } from "./compute/column.ts";
import { type ContextField, contextColumn, hasContext } from "./compute/columns.ts";
import { isEmpty } from "./compute/keys.ts";
import { LookupColumn } from "./compute/lookup.ts";
import { cellsOf } from "./read/scan.ts";

/** What is to be said of rows. */
export interface ContextCauses {
  missing(column: string): Cause;
  noValue(formula: string): Cause;
  absent(table: string, key: unknown): Cause;
  repeated(table: string, key: unknown, rows: readonly number[]): Cause;
  unsorted(table: string, rows: readonly number[]): Cause;
}

/** Answers rows that have all of a model's inputs, with `undefined` for one that is warned of already. */
type Answer = (questions: Pick<Questions, "count" | "columns" | "warn">) => unknown[][];

interface Computed {
  readonly field: ContextField;
  readonly column: ContextColumn;
  /** Its place among the model's inputs. */
  readonly input: number;
}

export class ContextAnswering {
  /** The model's inputs that are cells of the table. `Questions` are about these. */
  readonly plain: readonly BoundField[];
  /** The headings of those that a context reads. */
  readonly sources: ReadonlySet<string>;
  private readonly computed: readonly Computed[];

  /** `read` are the inputs that the program reads. */
  constructor(
    private readonly model: Model,
    read: readonly BoundField[],
    tables: readonly LookupTable[],
    private readonly causes: ContextCauses,
  ) {
    this.plain = model.inputs.filter((field) => !hasContext(field));
    this.computed = read.filter(hasContext).map((field) => ({
      field,
      column: contextColumn(field, [...this.plain, ...model.outputs], tables),
      input: model.inputs.indexOf(field),
    }));
    this.sources = new Set(this.computed.flatMap(({ field }) => sourcesOf(field.context)));
  }

  /** It must see the whole table before it answers a row. */
  get needsSurvey(): boolean {
    return this.computed.some(({ column }) => column.survey);
  }

  survey(questions: Questions): void {
    for (let row = 0; row < questions.count; row++) {
      const cells = cellsOf(questions, row);
      for (const { column } of this.computed) column.survey?.(cells);
    }
  }

  answer(questions: Questions, answer: Answer): unknown[][] {
    const { model, plain, computed } = this;
    const { count } = questions;
    const columns = model.inputs.map((field) =>
      hasContext(field) ? [] : (questions.columns[plain.indexOf(field)] as unknown[]),
    );
    if (computed.length === 0) return answer({ ...questions, columns });
    // A balance needs the answer of the row above, so its rows go one by one.
    const looksBack = model.outputs.some(({ name }) => this.sources.has(name));
    const answers = model.outputs.map((): unknown[] => []);
    for (let row = 0; row < count; row++) {
      const cells = cellsOf(questions, row);
      const warn = (cause: Cause): void => questions.warn(row, cause);
      for (const each of computed)
        (columns[each.input] as unknown[])[row] = this.valueOf(each, cells, warn);
      if (looksBack) {
        const alone = columns.map((values) => [values[row]]);
        const outputs = answer({ count: 1, columns: alone, warn: (_, cause) => warn(cause) });
        for (const [at, [value]] of outputs.entries()) {
          answers[at]?.push(value);
          cells[plain.length + at] ??= value;
        }
      }
      for (const { column } of computed) column.pass?.(cells);
    }
    return looksBack ? answers : answer({ ...questions, columns });
  }

  private valueOf(
    { field, column }: Computed,
    cells: Cells,
    warn: (cause: Cause) => void,
  ): unknown {
    const { causes, plain } = this;
    const { context } = field;
    const value = column.at(cells);
    const isLookup = context.kind === "lookup" && column instanceof LookupColumn;
    const key = (): unknown => {
      const keys = (column as LookupColumn).keysOf(cells);
      return keys.length === 1 ? keys[0] : keys;
    };
    const clash = isLookup && value !== undefined && column.clashFor(cells);
    if (clash) warn(causes.repeated(context.table, key(), clash));
    const descent = isLookup && value !== undefined && column.descentFor(cells);
    if (descent) warn(causes.unsorted(context.table, descent));
    if (value !== undefined) return value;

    const needed = isLookup ? sourcesOf(context) : "by" in context ? [context.by] : [];
    const lacking = plain.find(({ name }, at) => needed.includes(name) && isEmpty(cells[at]));
    if (lacking) warn(causes.missing(lacking.name));
    else if (isLookup && column.rowFor(cells) === undefined)
      warn(causes.absent(context.table, key()));
    else warn(causes.noValue(contextText(context)));
    return undefined;
  }
}
