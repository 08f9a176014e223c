import type { Plugin } from "@pushvm/core";
import { type LiveFormulas, liveFormulas } from "@pushvm/evolve";
import { ExportError } from "@pushvm/expression";
import type { SheetRange, Workbook } from "@pushvm/table/workbook";
import { TRANSLATIONS } from "../../rules/translations.ts";
import type { Sheet } from "../sheet/sheet.ts";
import type { Lesson } from "./learner.ts";

export interface Surroundings {
  readonly range: SheetRange;
  /** With all its sheets as they will be saved. */
  readonly workbook: Workbook;
  readonly plugins: readonly Plugin[];
}

/** Formulas for the cells that rules filled. A typed cell, and a rule that has none, keep their values. */
export function formulasFor(
  sheet: Sheet,
  lessons: readonly Lesson[],
  surroundings: Surroundings,
): LiveFormulas {
  const columns = lessons.map((lesson) => {
    const rows = [...lesson.answers.values.keys()].map((row) => sheet.rowNumbers[row]);
    return { ...ofColumn(sheet, lesson, surroundings), rows: new Set(rows) };
  });
  return {
    formulaOf: (heading, row) =>
      columns
        .map(({ formulaOf, rows }) => (rows.has(row) ? formulaOf?.(heading, row) : undefined))
        .find(Boolean),
    notes: columns.flatMap(({ notes }) => notes),
  };
}

function ofColumn(
  { names, leftOut }: Sheet,
  { question, filled }: Lesson,
  { range, workbook, plugins }: Surroundings,
): Partial<LiveFormulas> & Pick<LiveFormulas, "notes"> {
  const asValues = (reason: string) => ({
    notes: [`“${names[question.column]}” has values, not formulas. ${reason}`],
  });
  const model = filled?.rule?.model;
  if (!model) return { notes: [] };
  const readsOtherRows = model.inputs.some(({ context }) => context && context.kind !== "lookup");
  if (readsOtherRows && leftOut.size > 0)
    return asValues("A formula would count the rows that are left out.");
  try {
    const { lookups } = question.options;
    return liveFormulas(model, range, { plugins, translations: TRANSLATIONS, workbook, lookups });
  } catch (thrown) {
    if (thrown instanceof ExportError) return asValues(thrown.message);
    throw thrown;
  }
}
