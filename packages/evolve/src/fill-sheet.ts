import { outputsOf } from "@pushvm/expression";
import { type Finding, readLookup, readSheet, type SheetOptions } from "@pushvm/table";
import { type Evolution, evolve } from "./evolve.ts";
import type { EvolveOptions } from "./options.ts";
import { type LearningOptions, type Lesson, learnSheet } from "./sheet/learn.ts";

interface NamedTable extends Pick<SheetOptions, "decimal" | "kinds"> {
  readonly name: string;
  readonly text: string;
}

export interface FillOptions
  extends SheetOptions,
    Omit<EvolveOptions, "unlabelled">,
    Pick<LearningOptions<Evolution>, "previous" | "ignore" | "unguarded"> {
  /** The tables that the rule may look values up in. */
  readonly lookups?: readonly NamedTable[];
  /** More such tables, which may well have nothing to do with the rule: a workbook's other sheets. */
  readonly neighbours?: readonly NamedTable[];
}

export interface FilledSheet extends Omit<Lesson<Evolution>, "stream"> {
  /** The table as it came, with its gaps filled; `null` without a rule. */
  readonly text: string | null;
  /** For each gap, the cell's new text, or `null`. */
  readonly values: readonly {
    readonly row: number;
    readonly column: string;
    readonly value: string | null;
  }[];
  readonly warnings: readonly Finding[];
}

/**
 * Learns from the answers that are typed in a table, and fills in the rest. Rejects with a
 * `TableError` for a table that cannot be read, with a `FormulaError` for such a `rule`, and otherwise
 * as `evolve` does.
 */
export async function fillSheet(source: string, options: FillOptions = {}): Promise<FilledSheet> {
  const { inputs, outputs, types, kinds, escapes, decimal, mayLack = [], ...rest } = options;
  const { lookups = [], neighbours = [], unguarded, previous, ignore, rule, ...search } = rest;
  const cells = { plugins: options.plugins, escapes, decimal };
  const named = rule === undefined ? [] : outputsOf(rule);
  const read = readSheet(source, {
    ...cells,
    inputs,
    outputs: outputs ?? (named.length > 0 ? named : undefined),
    types,
    kinds,
    mayLack: rule === undefined ? [...mayLack, "examples"] : ["answers", "gaps", "examples"],
  });
  const tablesOf = (tables: readonly NamedTable[]) =>
    tables.map(({ name, text, ...own }) =>
      readLookup(name, text, { plugins: cells.plugins, ...own }),
    );
  const { stream: streamOf, ...lesson } = await learnSheet(read, source, {
    ...cells,
    lookups: tablesOf(lookups),
    neighbours: tablesOf(neighbours),
    tolerance: search.tolerance,
    rule,
    previous,
    ignore,
    unguarded,
    search: ({ dataset, unlabelled }, rule) => evolve(dataset, { ...search, rule, unlabelled }),
  });

  const values: FilledSheet["values"][number][] = [];
  const stream = streamOf({
    onCell({ row, column, text, typed }) {
      if (typed === undefined) values.push({ row, column, value: text });
    },
  });
  const text = stream.end(source);
  const warnings = [...lesson.sheet.warnings, ...(lesson.rule ? stream.warnings : [])];
  const distinct = new Map(warnings.map((each) => [each.message, each]));
  return { ...lesson, text: lesson.rule && text, values, warnings: [...distinct.values()] };
}
