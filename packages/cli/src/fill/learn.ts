import type { Plugin } from "@pushvm/core";
import { type Evolution, sheetRule, type TrainedModel } from "@pushvm/evolve";
import { readSheet } from "@pushvm/table";
import { search } from "../evolve/search.ts";
import { checkTrainingSize } from "../evolve/size.ts";
import { note } from "../output.ts";
import { counted, printable } from "../printable.ts";
import { columnOptions } from "../tables/flags.ts";
import { readWhole } from "../tables/load.ts";
import type { TableSource } from "../tables/source.ts";
import type { FillFlags } from "./flags.ts";

/** Finds and shows the rule of a sheet's typed answers, if they have one. */
export async function learn(
  source: TableSource<string>,
  plugins: readonly Plugin[],
  flags: FillFlags,
): Promise<{ model: TrainedModel; said: readonly string[] } | undefined> {
  const options = { ...source.options, ...columnOptions(flags), plugins };
  const sheet = await readWhole(source, flags, (text) => readSheet(text, options));
  const { dataset, unlabelled, rowNumbers } = sheet;
  checkTrainingSize(sheet, "and fill with --model");
  const names = dataset.outputs.map(({ name }) => printable(name)).join(", ");
  await note(
    `Learning ${names} from ${counted(dataset.rows.length, "row")} of ${printable(sheet.name)}`,
  );

  const evolution = await search({ dataset, plugins, unlabelled }, flags);
  if (!evolution.solved) {
    await note(failureOf(evolution, rowNumbers));
    return undefined;
  }
  const { model, formula, check } = sheetRule(sheet, evolution, { plugins });
  await showRule(formula ?? model.program);
  for (const doubt of evolution.doubts) await note(`doubt: ${printable(doubt)}`);
  if (check) {
    const rival = printable(check.rival.replace(/\s*\n\s*/g, " "));
    await note(
      `Check row ${check.row}, or type it next: an equally simple rule differs there: ${rival}`,
    );
  }
  return { model, said: sheet.warnings.map(({ message }) => message) };
}

export function showRule(rule: string): Promise<void> {
  return note(rule.split("\n").map(printable).join("\n"));
}

function failureOf(
  { train, formula, model, fit }: Evolution,
  rowNumbers: readonly number[],
): string {
  const failed = train.failures.map(({ row }) => rowNumbers[row]);
  const rows = `${failed.length === 1 ? "row" : "rows"} ${failed.slice(0, 10).join(", ")}${failed.length > 10 ? ", …" : ""}`;
  const best = printable((formula ?? model.program).replace(/\s*\n\s*/g, " "));
  const loosen = fit.length > 0 ? ", allow an error with --tolerance," : "";
  return [
    `No rule fits every answer, so nothing is written. The closest fails ${rows}: ${best}`,
    `  Check the answers${loosen} or search longer with --time`,
  ].join("\n");
}
