import { randomInt } from "node:crypto";
import type { Plugin } from "@pushvm/core";
import {
  CheckpointError,
  createWorker,
  type Dataset,
  type Evolution,
  type EvolveOptions,
  evolve,
} from "@pushvm/evolve";
import { messageOf, UsageError } from "../errors.ts";
import { note } from "../output.ts";
import { counted, grouped, printable } from "../printable.ts";
import { queueUrl } from "../queue/url.ts";
import { ProgressLine } from "../report/progress.ts";
import { type CheckpointSaver, checkpointSaver } from "./checkpoints.ts";
import { DEFAULT_GENERATIONS, type EvolveFlags, type SearchFlags } from "./flags.ts";
import { interruption } from "./interrupt.ts";
import { threadCount, type WorkerSetup, withThreads } from "./threads.ts";
import { withQueue } from "./through-queue.ts";

/** Threads take about this long to start and warm up, and most searches are over sooner. */
const SECONDS_BEFORE_THREADS = 0.5;

export interface SearchRequest
  extends Pick<EvolveOptions, "resume" | "unlabelled" | "sigma" | "rule" | "start"> {
  readonly dataset: Dataset;
  readonly plugins: readonly Plugin[];
  /** Leaves out the line that announces the search. */
  readonly isQuiet?: boolean;
}

type Flags = SearchFlags & Pick<EvolveFlags, "checkpoint" | "pick" | "runs">;

type Sending = Pick<EvolveOptions, "dispatch" | "dispatchAfter">;

/** What a search is given. */
export interface Means {
  readonly options: EvolveOptions;
  readonly line: ProgressLine;
  readonly save: CheckpointSaver;
}

/** Refuses flags that do not suit the table or the plugins, before anything starts. */
function checkSetup({ dataset, options }: WorkerSetup, plugins: readonly Plugin[]): void {
  const { tolerance, only, without } = options;
  if (tolerance === undefined && !only && !without) return;
  try {
    createWorker(dataset, { plugins, tolerance, only, without });
  } catch (cause) {
    const message = messageOf(cause).replace(/^(?=only|without)/, "--");
    throw new UsageError(
      message.replace(/^[A-Z]/, (first) => first.toLowerCase()),
      { cause },
    );
  }
}

function announcement(options: EvolveOptions, where: string, runs: number | undefined): string {
  const { resume, generations, seconds, method, seed } = options;
  const resuming = runs
    ? "Resuming"
    : `Resuming at generation ${grouped(resume?.generations ?? 0)}`;
  const start = `${resume ? resuming : "Searching"}${runs ? ` in ${counted(runs, "run")}` : ""}`;
  const breeds = generations !== undefined && method !== "build";
  const limits = [breeds && counted(generations, "generation"), seconds && `${seconds} s`];
  const limit = limits.filter(Boolean).join(" or ");
  const upTo = limit && `, for up to ${limit}${runs ? " each" : ""}`;
  return `${start} with seed ${printable(String(seed))} ${where}${upTo}. Ctrl-C keeps the best program.`;
}

/** Gives `run` its threads, progress line and checkpoints, and a signal for Ctrl-C. */
export async function withMeans<Result>(
  { dataset, plugins, resume, unlabelled, sigma, isQuiet }: SearchRequest,
  flags: Flags,
  run: (means: Means) => Promise<Result>,
): Promise<Result> {
  const { time: seconds, plugin, bare, tolerance, only, without, method, islands, pick } = flags;
  const setup: WorkerSetup = {
    dataset,
    pluginFlags: { plugin, bare },
    pluginNames: plugins.map(({ name }) => name),
    options: { tolerance, only, without, unlabelled, sigma },
  };
  checkSetup(setup, plugins);
  const isOpenEnded = seconds === undefined && flags.generations === undefined;
  const options: EvolveOptions = {
    ...setup.options,
    plugins,
    seed: flags.seed ?? resume?.seed ?? String(randomInt(1e9)),
    method,
    islands,
    pick,
    exceptions: flags.exceptions,
    generations: isOpenEnded ? DEFAULT_GENERATIONS : flags.generations,
    stopAtBestFit: isOpenEnded,
    seconds,
    signal: interruption(),
    resume,
  };
  const threads = threadCount(flags);
  const line = new ProgressLine(process.stderr);
  const save = checkpointSaver(flags.checkpoint, plugins, line);
  const start = async (where: string, sending: Sending): Promise<Result> => {
    if (!isQuiet) await note(announcement(options, where, flags.runs));
    return run({ options: { ...options, ...sending }, line, save });
  };
  try {
    if (flags.queue !== undefined) {
      return await withQueue(
        queueUrl(flags.queue),
        setup,
        { plugins, line },
        ({ server, dispatch }) => start(`through ${server}`, { dispatch }),
      );
    }
    return await withThreads(threads, setup, (dispatch) =>
      start(`on ${counted(threads, "thread")}`, {
        dispatch,
        dispatchAfter: SECONDS_BEFORE_THREADS,
      }),
    );
  } catch (cause) {
    if (!(cause instanceof CheckpointError)) throw cause;
    const reason = cause.message.replace(/^The/, "the");
    throw new Error(`cannot resume from ${flags.checkpoint}: ${reason}`, { cause });
  } finally {
    line.clear();
  }
}

/** Runs one search, until it ends by itself, at a limit or at Ctrl-C. A rule needs none. */
export function search(request: SearchRequest, flags: Flags): Promise<Evolution> {
  const { dataset, plugins, rule, start, sigma } = request;
  if (rule !== undefined) {
    const { time: seconds, tolerance, exceptions } = flags;
    const options = { plugins, rule, start, sigma, seconds, tolerance, exceptions };
    return evolve(dataset, { ...options, signal: interruption() });
  }
  return withMeans(request, flags, ({ options, line, save }) =>
    evolve(request.dataset, {
      ...options,
      onProgress(progress) {
        save(progress.checkpoint);
        line.show(progress);
      },
    }),
  );
}
