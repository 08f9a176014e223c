import type { Node } from "../code/node.ts";
import type { LimitValues } from "../dialect/limits.ts";
import { checkNotRunning, Stepping } from "../engine/reentry.ts";
import type { Status } from "../engine/run.ts";
import { State } from "../engine/state.ts";
import type { Journal } from "./journal.ts";
import { LANES } from "./lockstep/columns.ts";
import { type Leavers, Lockstep } from "./lockstep/index.ts";
import { OneCase } from "./one-case.ts";
import type { Rows } from "./rows.ts";

/** The thread's columns are in use, and a plugin's instruction may run a batch of its own. */
let isSweeping = false;

/** Takes a program over all the rows of a batch. The batches of a machine share one. */
export class Sweeper {
  readonly state: State;
  private readonly oneCase: OneCase;
  private readonly lockstep: Lockstep;
  private readonly leaversOf: (Leavers | undefined)[] = new Array(LANES).fill(undefined);
  /** A resumed case has come near the memory limit in this sweep, so the others start again. */
  private isNearLimit = false;

  /** `machine` is the state of the batches' machine, which they leave as it is. */
  constructor(private readonly machine: State) {
    this.state = new State(machine.dialect, machine.settings);
    this.lockstep = new Lockstep(this.state);
    this.oneCase = new OneCase(this.state);
  }

  checkIdle(): void {
    checkNotRunning(this.machine);
  }

  /** The cases that run one by one do so in their order, and go to `journal` too. */
  sweep(program: Node, rows: Rows, limits: LimitValues, journal: Journal | undefined): void {
    const { count } = rows.results;
    const wasSweeping = isSweeping;
    this.prepare(limits);
    isSweeping = true;
    try {
      if (wasSweeping || !this.lockstep.pays(program, count)) {
        for (let row = 0; row < count; row++) {
          this.record(
            this.oneCase.start(program, rows.inputs, row, limits.maxSteps),
            row,
            rows,
            journal,
          );
        }
        return;
      }
      // Chunks of one size, so that the last is not too small for lockstep.
      const size = Math.ceil(count / Math.ceil(count / LANES));
      for (let first = 0; first < count; first += size) {
        rows.moveTo(first, Math.min(size, count - first));
        this.sweepChunk(program, rows, journal);
      }
    } finally {
      isSweeping = wasSweeping;
      this.machine.stepping = Stepping.None;
    }
  }

  /** Fills the shelves after a sweep that cannot be repeated, by taking each case as far as it got. */
  retrace(program: Node, rows: Rows, limits: LimitValues, journal: Journal | undefined): void {
    const { results, inputs } = rows;
    const statuses = results.allStatuses();
    this.prepare(limits);
    try {
      for (let row = 0; row < results.count; row++) {
        if (journal?.copyTo(results.shelves, row)) continue;
        const steps = statuses[row] === "time-limit" ? results.steps[row] : limits.maxSteps;
        this.oneCase.start(program, inputs, row, steps as number);
        results.putStacks(row, this.state);
      }
    } finally {
      this.machine.stepping = Stepping.None;
    }
  }

  private prepare(limits: LimitValues): void {
    const { state, oneCase } = this;
    this.machine.stepping = Stepping.Batch;
    this.isNearLimit = false;
    if (state.limits !== limits) state.setLimits(limits);
    const { timeoutMs } = limits;
    oneCase.deadline =
      timeoutMs === Number.POSITIVE_INFINITY ? timeoutMs : performance.now() + timeoutMs;
  }

  private sweepChunk(program: Node, rows: Rows, journal: Journal | undefined): void {
    const { state, leaversOf } = this;
    state.deadline = this.oneCase.deadline;
    this.lockstep.run(program, rows);
    const { leavers, crew } = this.lockstep;
    if (leavers.length === 0) return;
    const { first, size } = rows;
    for (let lane = 0; lane < size; lane++) leaversOf[lane] = undefined;
    for (const each of leavers) {
      const { start, end } = each.group;
      for (let at = start; at < end; at++) leaversOf[crew.order[at] as number] = each;
    }
    for (let lane = 0; lane < size; lane++) {
      const each = leaversOf[lane];
      if (!each) continue;
      const status = this.finishCase(program, rows, each, lane, journal === undefined);
      this.record(status, first + lane, rows, journal);
    }
  }

  /**
   * A group knows only a bound on what each case has allocated, and the exact amount decides when
   * memory is measured. So a case that is resumed, and then measured, has to start again.
   */
  private finishCase(
    program: Node,
    { inputs, first }: Rows,
    { group, stacks }: Leavers,
    lane: number,
    canRepeat: boolean,
  ): Status {
    const { state, oneCase } = this;
    const isExact = group.charged === 0;
    const mayResume = isExact || (canRepeat && !this.isNearLimit);
    if (stacks && mayResume) {
      const { measurements } = state;
      const status = oneCase.resume(group, stacks, lane, inputs, first + lane);
      if (isExact || state.measurements === measurements) return status;
      this.isNearLimit = true;
    }
    return oneCase.start(program, inputs, first + lane, state.limits.maxSteps);
  }

  private record(status: Status, row: number, { results }: Rows, journal?: Journal): void {
    results.putEnding(row, status, this.state.steps);
    results.putStacks(row, this.state);
    journal?.write(row, this.state);
  }
}
