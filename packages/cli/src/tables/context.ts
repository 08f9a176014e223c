import type { Plugin } from "@pushvm/core";
import { withContext } from "@pushvm/evolve";
import { outputsOf } from "@pushvm/expression";
import { type Dataset, folded, type LookupTable, readTable, type Table } from "@pushvm/table";
import { UsageError } from "../errors.ts";
import type { TableFlags } from "./flags.ts";
import { findingsOf, naming, refuse, showFindings, type TableFile } from "./load.ts";
import { otherSheets } from "./lookups.ts";
import { openTable, type TableSource } from "./source.ts";

export interface Surroundings {
  readonly plugins: readonly Plugin[];
  readonly lookups: readonly LookupTable[];
}

/** The outputs that the flags name. A rule's left sides are such names too. */
export function outputsNamed(flags: {
  readonly rule?: string;
  readonly output?: readonly string[];
}): readonly string[] | undefined {
  const { rule, output } = flags;
  const sides = rule === undefined ? [] : outputsOf(rule);
  if (sides.length === 0) return output;
  const stray = output?.find((name) => !sides.map(folded).includes(folded(name)));
  if (stray) throw new UsageError(`--output names ${stray}, but --rule gives ${sides.join(", ")}`);
  return sides;
}

/** A table of examples with its context columns, and a `rule` in terms of those. */
export function inContext(
  source: TableSource<string>,
  table: Table,
  options: Surroundings & Pick<NonNullable<Parameters<typeof withContext>[2]>, "rule" | "like">,
): ReturnType<typeof withContext<Table>> {
  const { plugins, lookups, rule, like } = options;
  // The rows of JSON are separate examples, in no order that means anything.
  const isSheet = !/^\s*[[{]\s*["{]/.test(source.text) || lookups.length > 0 || rule !== undefined;
  return withContext(table, source.text, {
    ...source.options,
    ...options,
    like: like ?? (isSheet ? undefined : []),
    neighbours: otherSheets(source, plugins),
  }).catch((cause) => refuse(source, cause));
}

/** Reads further examples with the columns of a dataset, and shows their warnings. */
export async function loadLike(
  path: string,
  flags: TableFlags,
  { inputs, outputs }: Dataset,
  surroundings: Surroundings,
): Promise<TableFile> {
  const { plugins } = surroundings;
  const like = { inputs: inputs.filter((field) => !("context" in field)), outputs };
  const columns = [...like.inputs, ...outputs].map(({ name }) => name);
  const source = await openTable(path, flags, true, { columns });
  await showFindings(source, findingsOf(source, flags));
  const read = naming(source, () => readTable(source.text, { plugins, like, ...source.options }));
  const { table } = await inContext(source, read, { ...surroundings, like: inputs });
  await showFindings(source, table.warnings);
  return { ...table, name: source.name };
}
