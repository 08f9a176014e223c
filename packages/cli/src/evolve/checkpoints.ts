import type { Plugin } from "@pushvm/core";
import type { Checkpoint } from "@pushvm/evolve";
import { messageOf } from "../errors.ts";
import type { ProgressLine } from "../report/progress.ts";
import { writeCheckpoint } from "../stored/checkpoint.ts";
import { warn } from "../tables/load.ts";

const MS_BETWEEN_CHECKPOINTS = 1000;
/** The wait after a checkpoint is at least this many times what it took, as with many islands. */
const REST = 10;

/** Saves a checkpoint if one is due, or at once. */
export type CheckpointSaver = (checkpoint: () => Checkpoint, isUrgent?: boolean) => void;

/** A full disk is no reason to give up the search, so a failure is only reported, once. */
export function checkpointSaver(
  path: string | undefined,
  plugins: readonly Plugin[],
  line: ProgressLine,
): CheckpointSaver {
  let dueAt = 0;
  let hasWarned = false;
  return (checkpoint, isUrgent = false) => {
    const start = performance.now();
    if (path === undefined || (start < dueAt && !isUrgent)) return;
    try {
      writeCheckpoint(path, checkpoint(), plugins);
    } catch (thrown) {
      line.clear();
      if (!hasWarned) void warn(`${messageOf(thrown)}; the search goes on`);
      hasWarned = true;
    }
    dueAt = start + Math.max(MS_BETWEEN_CHECKPOINTS, REST * (performance.now() - start));
  };
}
