import type { Progress } from "@pushvm/evolve";
import { grouped } from "../printable.ts";

const CLEAR_LINE = "\r\x1b[K";
/** In a log, how many seconds pass between lines when the best program changes, and when not. */
const [NEWS_INTERVAL, QUIET_INTERVAL] = [1, 10];

const ACTIVITIES: Partial<Record<Progress["stage"], string>> = {
  build: "building",
  fit: "fitting",
};

/** Three digits, with no exponent for everyday sizes. A missing answer's error has no size. */
export function briefError(error: number): string {
  if (error > 1e100) return "∞";
  return error >= 1e6 ? error.toExponential(2) : String(Number(error.toPrecision(3)));
}

/** One line that is redrawn on a terminal, and a line now and then anywhere else. */
export class ProgressLine {
  private readonly isLive: boolean;
  private last?: Progress;

  constructor(
    private readonly stream: NodeJS.WriteStream,
    terminal: string | undefined = process.env.TERM,
  ) {
    this.isLive = stream.isTTY && terminal !== "dumb";
  }

  show(progress: Progress, prefix = ""): void {
    const { stage, generations, passed, total, error, seconds } = progress;
    const standing = `${grouped(passed)} of ${grouped(total)} rows pass, error ${briefError(error)}`;
    const line = `${prefix}${ACTIVITIES[stage] ?? `generation ${grouped(generations)}`}: ${standing}, ${seconds.toFixed(1)} s`;
    // A line that wraps cannot be redrawn.
    if (this.isLive) this.stream.write(CLEAR_LINE + line.slice(0, (this.stream.columns || 80) - 1));
    else if (this.isDue(progress)) {
      this.stream.write(`${line}\n`);
      this.last = progress;
    }
  }

  clear(): void {
    this.last = undefined;
    if (this.isLive) this.stream.write(CLEAR_LINE);
  }

  private isDue({ stage, passed, error, seconds }: Progress): boolean {
    // Most searches that building solves are over before anyone could read a line.
    if (!this.last) return !ACTIVITIES[stage] || seconds >= NEWS_INTERVAL;
    const isNews =
      stage !== this.last.stage || passed !== this.last.passed || error !== this.last.error;
    return seconds - this.last.seconds >= (isNews ? NEWS_INTERVAL : QUIET_INTERVAL);
  }
}
