// The table that `evolve` learns from, with the column of `--sigma` taken out of it.
import type { Plugin } from "@pushvm/core";
import { outputsOf } from "@pushvm/expression";
import { type Field, readTable, type Table, type TableOptions } from "@pushvm/table";
import { UsageError } from "../errors.ts";
import { columnOptions } from "../tables/flags.ts";
import { readWhole, type TableFile } from "../tables/load.ts";
import { openTable } from "../tables/source.ts";
import type { EvolveFlags } from "./flags.ts";

export interface Training extends TableFile {
  readonly sigma?: readonly number[];
}

function isSame(a: string, b: string): boolean {
  return a.trim().toLowerCase() === b.trim().toLowerCase();
}

function placeOf(heading: string, fields: readonly Field[]): number {
  const exact = fields.findIndex(({ name }) => name === heading);
  return exact >= 0 ? exact : fields.findIndex(({ name }) => isSame(name, heading));
}

/** A rule's left side says what the output is. */
function outputsFor({ rule, output }: EvolveFlags): readonly string[] | undefined {
  const sides = rule === undefined ? [] : outputsOf(rule);
  if (sides.length === 0) return output;
  const stray = output?.find((name) => !sides.some((side) => isSame(side, name)));
  if (stray) throw new UsageError(`--output names ${stray}, but --rule gives ${sides.join(", ")}`);
  return sides;
}

/** With that column among the inputs. Error bars often come last, where the output is expected. */
function readWithSigma(
  heading: string,
  options: TableOptions,
  read: (options: TableOptions) => Table,
): Table {
  if (options.inputs?.some((name) => isSame(name, heading))) {
    throw new UsageError(`${heading} is given to --sigma, so it cannot be an input`);
  }
  const whole = read({ ...options, inputs: undefined });
  const { inputs, outputs } = whole.dataset;
  const isLast = placeOf(heading, inputs) < 0 && placeOf(heading, outputs) >= 0;
  if (isLast && options.outputs) {
    throw new UsageError(`${heading} is given to --sigma, so it cannot be an output`);
  }
  if (!isLast && !options.inputs) return whole;
  return read({
    ...options,
    inputs: options.inputs && [...options.inputs, heading],
    outputs: (isLast ? inputs.slice(-1) : outputs).map(({ name }) => name),
  });
}

function withoutSigma(table: TableFile, heading: string): Training {
  const { name, dataset, formats, rowNumbers } = table;
  const { inputs, outputs, rows } = dataset;
  const at = placeOf(heading, inputs);
  if (at < 0) {
    const headings = [...inputs, ...outputs].map((field) => field.name).join(", ");
    throw new UsageError(`--sigma names ${heading}, but ${name} has the columns ${headings}`);
  }
  const sigma = rows.map((row) => row.inputs[at] as number);
  const bad = sigma.findIndex((each) => typeof each !== "number" || !(each > 0));
  if (bad >= 0) {
    throw new Error(
      `${name}: row ${rowNumbers[bad]}: ${heading} is ${JSON.stringify(sigma[bad])}, and --sigma needs a number above 0`,
    );
  }
  const others = rows.map((row) => ({ ...row, inputs: row.inputs.toSpliced(at, 1) }));
  return {
    ...table,
    sigma,
    dataset: { ...dataset, inputs: inputs.toSpliced(at, 1), rows: others },
    formats: formats?.toSpliced(at, 1),
  };
}

export async function loadTraining(
  path: string,
  flags: EvolveFlags,
  plugins: readonly Plugin[],
): Promise<Training> {
  const { sigma } = flags;
  const options = { plugins, ...columnOptions(flags), outputs: outputsFor(flags) };
  const source = await openTable(path, flags, true);
  const table = await readWhole(source, flags, (text) => {
    const read = (some: TableOptions): Table => readTable(text, { ...some, ...source.options });
    return sigma === undefined ? read(options) : readWithSigma(sigma, options, read);
  });
  if (sigma !== undefined) return withoutSigma(table, sigma);
  return table;
}
