import type { Plugin } from "@pushvm/core";
import { type Evolution, type Lesson, learnSheet } from "@pushvm/evolve";
import type { Finding, LookupTable, Sheet, SheetOptions } from "@pushvm/table";
import { search } from "../evolve/search.ts";
import { note } from "../output.ts";
import { counted, printable } from "../printable.ts";
import { outputsNamed } from "../tables/context.ts";
import { columnOptions } from "../tables/flags.ts";
import { findingsOf, readSample, refuse, showFindings } from "../tables/load.ts";
import type { TableSource } from "../tables/source.ts";
import type { FillFlags } from "./flags.ts";

export type Learned = Lesson<Evolution>;

/** All that a run of `fill` has loaded. */
export interface Job {
  readonly source: TableSource;
  readonly plugins: readonly Plugin[];
  readonly lookups: readonly LookupTable[];
  readonly neighbours: readonly LookupTable[];
  readonly flags: FillFlags;
  /** Shows those warnings about the table that it has not shown before. */
  warn(findings: readonly Finding[]): Promise<void>;
}

export function warnerOf(source: TableSource): Job["warn"] {
  const said = new Set<string>();
  return (findings) =>
    showFindings(
      source,
      findings.filter(({ message }) => !said.has(message) && said.add(message)),
    );
}

/** The typed rows, and a sample of the open ones. */
export async function readSheetOf({ source, plugins, flags, warn }: Job): Promise<Sheet> {
  const { rule, ask } = flags;
  const mayLack: SheetOptions["mayLack"] =
    rule !== undefined || ask ? ["answers", "gaps", "examples"] : ["examples"];
  try {
    return await readSample(source, {
      ...columnOptions(flags),
      outputs: outputsNamed(flags),
      plugins,
      mayLack,
    });
  } finally {
    await warn(findingsOf(source, flags));
  }
}

/** Finds the rule of a sheet's typed answers, if they have one. In a dialogue, it `goesOn` quietly. */
export async function learn(
  job: Job,
  sheet: Sheet,
  goesOn?: { readonly previous?: Learned; readonly ignore: readonly number[] },
): Promise<Learned> {
  const { source, plugins, lookups, neighbours, flags } = job;
  const isQuiet = goesOn !== undefined;
  const learning = learnSheet(sheet, source.text, {
    ...source.options,
    ...goesOn,
    plugins,
    lookups,
    neighbours,
    rule: flags.rule,
    tolerance: flags.tolerance,
    async search({ dataset, unlabelled, warnings }, rule) {
      await job.warn(warnings);
      const names = dataset.outputs.map(({ name }) => printable(name)).join(", ");
      const rows = `${counted(dataset.rows.length, "row")} of ${printable(source.name)}`;
      if (!isQuiet && rule === undefined) await note(`Learning ${names} from ${rows}`);
      return search({ dataset, plugins, unlabelled, rule, isQuiet }, flags);
    },
  });
  return learning.catch((cause) => refuse(source, cause));
}
