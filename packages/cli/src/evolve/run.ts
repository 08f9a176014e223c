import { createMachine, type Plugin } from "@pushvm/core";
import { type Field, measureFit, scoreModel, withTraining } from "@pushvm/evolve";
import { EXIT, messageOf, UsageError } from "../errors.ts";
import { STDIN } from "../files/read.ts";
import { writeAtomically } from "../files/write.ts";
import { note, print } from "../output.ts";
import { loadPlugins } from "../plugins/load.ts";
import { counted, printable } from "../printable.ts";
import { outlierLines } from "../report/fit.ts";
import { outcomeAsJson } from "../report/json.ts";
import type { Outcome } from "../report/outcome.ts";
import { renderReport } from "../report/page.ts";
import { outcomeAsText } from "../report/text.ts";
import { writeCheckpoint } from "../stored/checkpoint.ts";
import { pluginsNamed } from "../stored/envelope.ts";
import { writeModel } from "../stored/model.ts";
import { loadLike } from "../tables/context.ts";
import { type TableFile, warn } from "../tables/load.ts";
import { loadLookups } from "../tables/lookups.ts";
import {
  checkDestinations,
  checkReplaceable,
  checkReportReplaceable,
  findCheckpoint,
} from "./destinations.ts";
import type { EvolveFlags } from "./flags.ts";
import { searchRepeatedly } from "./runs.ts";
import { search } from "./search.ts";
import { checkTrainingSize } from "./size.ts";
import { loadTraining } from "./training.ts";

/** Everything that can be refused is refused before the search starts. */
export async function runEvolve(trainPath: string, flags: EvolveFlags): Promise<void> {
  const { test: testPath, checkpoint, resume = false, plugin = [], lookup = [], start } = flags;
  if (start && flags.rule === undefined) throw new UsageError("--start needs --rule FORMULA");
  if (resume && !checkpoint) throw new UsageError("--resume needs --checkpoint FILE");
  if ([trainPath, testPath, ...lookup].filter((path) => path === STDIN).length > 1) {
    throw new UsageError("only one table can come from standard input");
  }
  checkDestinations(flags, [trainPath, ...(testPath ? [testPath] : []), ...lookup, ...plugin]);
  if (flags.out) await checkReplaceable(flags.out);
  if (flags.report) checkReportReplaceable(flags.report);
  const saved = checkpoint ? await findCheckpoint(checkpoint, resume) : undefined;
  const loaded = await loadPlugins(flags);
  const plugins = saved ? pluginsNamed(saved.plugins, loaded, `${checkpoint}`) : loaded;

  const surroundings = { plugins, lookups: await loadLookups(flags, plugins) };
  const train = await loadTraining(trainPath, flags, surroundings, saved?.search);
  await note(describeColumns(train));
  checkTrainingSize(train, "and give the rest to --test");
  const test =
    testPath === undefined
      ? undefined
      : await loadLike(testPath, flags, train.dataset, surroundings);
  if (test) await note(describeRows(test));
  if (resume && !saved) await warn(`${checkpoint} does not exist yet, so the search starts afresh`);

  const { dataset, sigma, rule } = train;
  const request = { dataset, plugins, rule, start, sigma, resume: saved?.search };
  const experiment = flags.runs ? await searchRepeatedly(request, test?.dataset, flags) : undefined;
  // The best run of an older checkpoint lacks these.
  const older = {
    law: null,
    constants: [],
    exceptions: [],
    found: true,
    accepted: experiment?.best.solved,
  };
  const evolution = experiment
    ? { ...older, ...experiment.best, checkpoint: experiment.checkpoint }
    : await search(request, flags);
  const { model } = evolution;
  const { tolerance } = flags;
  const outlying = new Set(evolution.outliers.map(({ row }) => row));
  const others = train.dataset.rows.filter((_, row) => !outlying.has(row));
  const outcome: Outcome = {
    evolution,
    experiment,
    tolerance,
    fitWithoutOutliers: outlying.size > 0 ? measureFit(model, others, { plugins }) : undefined,
    machine: createMachine({ plugins }),
    train: { table: train, score: evolution.train, fit: evolution.fit },
    test: test && {
      table: test,
      score: scoreModel(model, test.dataset.rows, { plugins, tolerance }),
      fit: measureFit(model, test.dataset.rows, { plugins }),
    },
  };
  // Files come first, as a closed pipe ends the process; but their failure must not hide the program.
  const failures = saveFiles(outcome, plugins, flags);
  if (!evolution.accepted) process.exitCode = EXIT.unfinished;
  if (!experiment && rule === undefined)
    await note(`Searched for ${evolution.seconds.total.toFixed(1)} s.`);
  if (flags.pick && evolution.front.length === 0)
    await warn("there is no front for --pick to take from");
  for (const doubt of evolution.doubts) await note(`doubt: ${printable(doubt)}`);
  if (flags.json) for (const line of outlierLines(outcome)) await warn(line);
  await print(flags.json ? outcomeAsJson(outcome, flags.timings) : outcomeAsText(outcome));
  if (failures.length > 0) throw new Error(failures.join("\n"));
}

function describeRows({ name, dataset }: TableFile): string {
  return `Read ${counted(dataset.rows.length, "row")} from ${printable(name)}`;
}

function describeColumns(table: TableFile): string {
  const { inputs, outputs } = table.dataset;
  const width = Math.max(...[...inputs, ...outputs].map(({ name }) => printable(name).length));
  const lines = (role: string, fields: readonly Field[]): string[] =>
    fields.map(({ name, stack }) => `  ${role}  ${printable(name).padEnd(width)}  ${stack}`);
  return [describeRows(table), ...lines("input ", inputs), ...lines("output", outputs)].join("\n");
}

/** Writes each file that was asked for, and gives the messages of those that failed. */
function saveFiles(outcome: Outcome, plugins: readonly Plugin[], flags: EvolveFlags): string[] {
  const { evolution, train } = outcome;
  const { model, checkpoint } = evolution;
  const writers: [string | undefined, (path: string) => void][] = [
    [
      flags.out,
      (path) => writeModel(path, withTraining(model, train.table, { plugins, evolution }), plugins),
    ],
    [flags.checkpoint, (path) => writeCheckpoint(path, checkpoint, plugins)],
    [flags.report, (path) => writeAtomically(path, renderReport(outcome, plugins))],
  ];
  return writers.flatMap(([path, write]) => {
    try {
      if (path) write(path);
      return [];
    } catch (thrown) {
      return [messageOf(thrown)];
    }
  });
}
