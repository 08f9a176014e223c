import { SLICE } from "../../engine/run.ts";
import { SavedStacks } from "./stacks.ts";

const WRITE_OUT_BYTES = 1024;

/** Cases that have taken the same steps, and so share EXEC and the depth of every stack. */
export class Group {
  /** While it waits. */
  readonly saved: SavedStacks = new SavedStacks();
  /** Its cases are the lanes in this range of the crew's `order`. */
  start = 0;
  end = 0;
  steps = 0;
  /** The step at which it must next be reviewed. */
  stop = 0;
  /** From this step on it is too small to gain by lockstep, and stays only to move terms. */
  lastStep = 0;
  /** At least what any of its cases would have allocated on a machine of its own. */
  charged = 0;
  /** The size of the largest sequence that one of its loops has walked. */
  sequenceBytes = 0;
  /** It has left for one. Its cases are then so quick that even a few steps are too many to repeat. */
  isAtCompiledLoop = false;

  /** What is missing from `charged`: where a slice ends, the run loop may write a loop out. */
  writeOutBytes(): number {
    return Math.floor(this.steps / SLICE) * (WRITE_OUT_BYTES + 2 * this.sequenceBytes);
  }
}
