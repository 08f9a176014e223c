import { setImmediate } from "node:timers/promises";
import { getHeapStatistics } from "node:v8";
import { warnOfLookAlikes } from "../machine/look-alikes.ts";
import { type AnyMachine, describeLimit } from "../machine/machine.ts";
import { compile, type Source } from "../machine/source.ts";
import { type Row, stackRows, table } from "../machine/stacks.ts";
import { grouped, printable } from "../printable.ts";

const MAX_UNDO = 100;
const MAX_NAMES_SHOWN = 40;
/** The longest that a run keeps Ctrl-C waiting. */
const SLICE_MS = 30;

/** A limit or Ctrl-C ended an entry. */
export class Stopped extends Error {
  constructor(reason: string) {
    super(`${reason}. The stacks are as they were.`);
  }
}

/**
 * The state of a REPL. Each change is made on a clone, which takes over only if all goes well. Each
 * gives the stacks to show.
 */
export class Session {
  private readonly earlier: AnyMachine[] = [];
  private running: AbortController | undefined;

  constructor(public machine: AnyMachine) {}

  /** A whole program also goes on CODE, as it does in `pushvm run`. */
  async run(source: Source, { isWholeProgram = false } = {}): Promise<string> {
    const code = compile(this.machine, "parse", source);
    await warnOfLookAlikes(this.machine, source);
    const next = this.machine.clone();
    if (isWholeProgram) next.push("CODE", code);
    next.load(code);
    this.running = new AbortController();
    try {
      await finish(next, this.running.signal);
    } finally {
      this.running = undefined;
    }
    return this.adopt(next);
  }

  /** Stops the entry that is running, and says whether there was one. */
  interrupt(): boolean {
    this.running?.abort();
    return this.running !== undefined;
  }

  reset(): string {
    const next = this.machine.clone();
    next.reset();
    return this.adopt(next);
  }

  undo(): string {
    const previous = this.earlier.pop();
    if (!previous) throw new Error("there is nothing to undo");
    this.machine = previous;
    return describe(previous);
  }

  private adopt(next: AnyMachine): string {
    const { earlier } = this;
    const text = describe(next);
    const heap = getHeapStatistics();
    // Each state may be as large as the memory limit, and old ones are not worth a crash.
    if (heap.used_heap_size > heap.heap_size_limit / 2) earlier.length = 0;
    if (earlier.push(this.machine) > MAX_UNDO) earlier.shift();
    this.machine = next;
    return text;
  }
}

async function finish(machine: AnyMachine, signal: AbortSignal): Promise<void> {
  const { maxSteps, timeoutMs } = machine.limits;
  const deadline = performance.now() + timeoutMs;
  for (let taken = 0; !signal.aborted; await setImmediate()) {
    const { status, steps } = machine.resume({ maxSteps: maxSteps - taken, timeoutMs: SLICE_MS });
    if (status === "done") return;
    if (status !== "time-limit" || performance.now() >= deadline) {
      throw new Stopped(describeLimit(status, machine));
    }
    taken = steps;
  }
  throw new Stopped("interrupted");
}

function describe(machine: AnyMachine): string {
  const names = [...machine.bindings().keys()];
  const shown = names.slice(0, MAX_NAMES_SHOWN).map((name) => printable(name.slice(0, 80)));
  if (shown.length < names.length) shown.push(`… ${grouped(names.length - shown.length)} more`);
  const bound: Row[] = names.length > 0 ? [["defined", shown]] : [];
  return table([...stackRows(machine), ...bound]);
}
