import { Readable } from "node:stream";
import { EXIT } from "../errors.ts";
import { note } from "../output.ts";
import { loadPlugins } from "../plugins/load.ts";
import { headingsOf, loadModel, needsTwoPasses, writeModel } from "../stored/model.ts";
import { writeBack } from "../tables/answer.ts";
import { outputsNamed } from "../tables/context.ts";
import { loadLookups, otherSheets } from "../tables/lookups.ts";
import { openTable } from "../tables/source.ts";
import { converse } from "./ask.ts";
import { deliver } from "./deliver.ts";
import { checkFlags, checkOutName, type FillFlags, jsonExtension } from "./flags.ts";
import { type Job, type Learned, learn, readSheetOf, warnerOf } from "./learn.ts";
import { showRule } from "./report.ts";
import { fillWithModel } from "./with-model.ts";

export async function runFill(path: string, flags: FillFlags): Promise<void> {
  await checkFlags(path, flags);
  const loaded = await loadPlugins(flags);
  const saved = flags.model === undefined ? undefined : await loadModel(flags.model, loaded);
  const plugins = saved?.plugins ?? loaded;
  const { model } = saved ?? {};
  const isReadOnce = model && !needsTwoPasses(model) && !jsonExtension(flags);
  const source = await openTable(path, flags, flags.ask === true || (!isReadOnce && "twice"), {
    gaps: true,
    outputs: outputsNamed(flags) ?? model?.outputs.map(({ name }) => name),
    columns: model ? headingsOf(model) : flags.input,
  });
  await checkOutName(path, source, flags);
  const lookups = await loadLookups(flags, plugins);
  const neighbours = otherSheets(source, plugins);
  const job: Job = { source, plugins, lookups, neighbours, flags, warn: warnerOf(source) };

  if (model) return fillWithModel(job, model);
  if (flags.ask && typeof source.text === "string") return fillByAsking(job, source.text);
  const lesson = await learn(job, await readSheetOf(job));
  if (lesson.formula !== null) await showRule(lesson.formula);
  return finish(job, lesson);
}

async function fillByAsking(given: Job, start: string): Promise<void> {
  const { text, lesson } = await converse(given, start);
  const job = { ...given, source: { ...given.source, text } };
  if (lesson?.rule) return finish(job, lesson);
  process.exitCode = EXIT.unfinished;
  // Whatever else happens, no answer is lost.
  await writeBack(Readable.from([text]), job.source, job.flags.out);
  await note("none: the table has your answers, and no other cell is filled.");
}

async function finish(job: Job, lesson: Learned): Promise<void> {
  const { rule, stream, evolution } = lesson;
  if (!rule) process.exitCode = EXIT.unfinished;
  if (rule && job.flags.save !== undefined) writeModel(job.flags.save, rule.model, job.plugins);
  const isNumeric = evolution.fit.length > 0;
  await deliver(job, rule?.model, stream, { outcome: async () => lesson, isNumeric });
}
