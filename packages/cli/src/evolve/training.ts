// The table that `evolve` learns from, with the column of `--sigma` taken out of it.
import { type Checkpoint, CheckpointError, errorBarOf, evolve } from "@pushvm/evolve";
import { type Field, folded, readTable, type Table, type TableOptions } from "@pushvm/table";
import { UsageError } from "../errors.ts";
import { inContext, outputsNamed, type Surroundings } from "../tables/context.ts";
import { columnOptions } from "../tables/flags.ts";
import { findingsOf, naming, showFindings, type TableFile, warn } from "../tables/load.ts";
import { openTable } from "../tables/source.ts";
import type { EvolveFlags } from "./flags.ts";

export interface Training extends TableFile {
  readonly sigma?: readonly number[];
  /** That of `--rule`, in terms of the table's context columns. */
  readonly rule?: string;
}

function isSame(a: string, b: string): boolean {
  return folded(a) === folded(b);
}

function placeOf(heading: string, fields: readonly Field[]): number {
  const exact = fields.findIndex(({ name }) => name === heading);
  return exact >= 0 ? exact : fields.findIndex(({ name }) => isSame(name, heading));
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

/** A search that began without context columns goes on without them. */
async function isOtherData(
  { dataset }: Table,
  { plugins }: Surroundings,
  resume: Checkpoint,
): Promise<boolean> {
  const refusal = await evolve(dataset, { plugins, resume, seconds: 0 }).catch((thrown) => thrown);
  return refusal instanceof CheckpointError && refusal.message.includes("other data");
}

export async function loadTraining(
  path: string,
  flags: EvolveFlags,
  surroundings: Surroundings,
  resume: Checkpoint | undefined,
): Promise<Training> {
  const { sigma, rule } = flags;
  const options = {
    plugins: surroundings.plugins,
    ...columnOptions(flags),
    outputs: outputsNamed(flags),
  };
  const source = await openTable(path, flags, true, {
    columns: [...(options.inputs ?? []), ...(options.outputs ?? [])],
  });
  await showFindings(source, findingsOf(source, flags));
  const read = (some: TableOptions): Table =>
    naming(source, () => readTable(source.text, { ...some, ...source.options }));
  const plain = sigma === undefined ? read(options) : readWithSigma(sigma, options, read);
  // Measurements with error bars are no sheet, and get only the context columns that a rule names.
  const like = sigma !== undefined && rule === undefined ? [] : undefined;
  const wide = await inContext(source, plain, { ...surroundings, rule, like });
  const isOlder =
    resume && wide.table !== plain && (await isOtherData(wide.table, surroundings, resume));
  const table = { ...(isOlder ? plain : wide.table), name: source.name };
  await showFindings(source, table.warnings);
  const bar = sigma === undefined && errorBarOf(plain.dataset);
  if (bar) {
    await warn(
      `${bar.column} looks like the error bar of ${bar.of}. If it is, give it to --sigma, which weighs the rows by it and keeps it out of the formula`,
    );
  }
  return { ...(sigma === undefined ? table : withoutSigma(table, sigma)), rule: wide.rule };
}
