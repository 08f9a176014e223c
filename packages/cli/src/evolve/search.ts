import { randomInt } from "node:crypto";
import type { Plugin } from "@pushvm/core";
import {
  type Checkpoint,
  CheckpointError,
  type Dataset,
  type Evolution,
  evolve,
  type Progress,
} from "@pushvm/evolve";
import { messageOf } from "../errors.ts";
import { note } from "../output.ts";
import { counted, grouped, printable } from "../printable.ts";
import { ProgressLine } from "../report/progress.ts";
import { writeCheckpoint } from "../stored/checkpoint.ts";
import { warn } from "../tables/load.ts";
import { DEFAULT_GENERATIONS, type EvolveFlags } from "./flags.ts";
import { interruption } from "./interrupt.ts";
import { threadCount, withThreads } from "./threads.ts";

const SECONDS_BETWEEN_CHECKPOINTS = 1;

/** Runs the search with its threads, progress line and checkpoints, until a limit or Ctrl-C. */
export async function search(
  dataset: Dataset,
  plugins: readonly Plugin[],
  resume: Checkpoint | undefined,
  flags: EvolveFlags,
): Promise<Evolution> {
  const { time: seconds, plugin, bare, checkpoint } = flags;
  const generations = flags.generations ?? (seconds ? undefined : DEFAULT_GENERATIONS);
  const seed = flags.seed ?? resume?.seed ?? String(randomInt(1e9));
  const threads = threadCount(flags.threads);
  const signal = interruption();
  const line = new ProgressLine(process.stderr);
  const save = checkpoint ? checkpointSaver(checkpoint, plugins, line) : undefined;
  const onProgress = (progress: Progress): void => {
    save?.(progress);
    line.show(progress);
  };

  const start = resume ? `Resuming at generation ${grouped(resume.generations)}` : "Searching";
  const limits = [generations && counted(generations, "generation"), seconds && `${seconds} s`];
  const limit = limits.filter(Boolean).join(" or ");
  await note(
    `${start} with seed ${printable(seed)} on ${counted(threads, "thread")}, for up to ${limit}. Ctrl-C keeps the best program.`,
  );
  const pluginNames = plugins.map(({ name }) => name);
  try {
    return await withThreads(
      threads,
      { dataset, pluginFlags: { plugin, bare }, pluginNames },
      (dispatch) =>
        evolve(dataset, {
          plugins,
          seed,
          generations,
          seconds,
          signal,
          resume,
          onProgress,
          dispatch,
        }),
    );
  } catch (cause) {
    if (!(cause instanceof CheckpointError)) throw cause;
    const reason = cause.message.replace(/^The/, "the");
    throw new Error(`cannot resume from ${checkpoint}: ${reason}`, { cause });
  } finally {
    line.clear();
  }
}

/** A full disk is no reason to give up the search, so a failure is only reported, once. */
function checkpointSaver(
  path: string,
  plugins: readonly Plugin[],
  line: ProgressLine,
): (progress: Progress) => void {
  let dueAt = 0;
  let hasWarned = false;
  return (progress) => {
    if (progress.seconds < dueAt) return;
    dueAt = progress.seconds + SECONDS_BETWEEN_CHECKPOINTS;
    try {
      writeCheckpoint(path, progress.checkpoint(), plugins);
    } catch (thrown) {
      line.clear();
      if (!hasWarned) void warn(`${messageOf(thrown)}; the search goes on`);
      hasWarned = true;
    }
  };
}
