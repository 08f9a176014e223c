/**
 * Runs one program on many cases in lockstep, as a column store runs a query.
 *
 * The cases start as one group, whose stacks hold slots: a column with an item for each case, or one
 * item where they agree. Where the cases part ways, the group splits.
 *
 * Lockstep does only what is common and never decides a close call. At an instruction with no column
 * form, near a limit, or when it has become small, a group leaves, and the machine's own loop takes
 * each of its cases to the end.
 */
import type { Node } from "../../code/node.ts";
import { LOOP } from "../../code/opcodes.ts";
import type { Status } from "../../engine/run.ts";
import type { State } from "../../engine/state.ts";
import { ColumnPool } from "./column-pool.ts";
import { LANES } from "./columns.ts";
import { Crew, MIN_LOOPING } from "./crew.ts";
import { Forms } from "./forms.ts";
import type { Frame } from "./frames.ts";
import type { Group } from "./group.ts";
import { type Names, takeSteps } from "./steps.ts";
import { Way } from "./ways.ts";

/** What all the cases of a chunk may allocate in lockstep, where nothing measures their memory. */
const CHUNK_BYTES = 32 * 2 ** 20;

/** For this many, to try lockstep in vain costs too little to look at the program first. */
const MANY_CASES = 16;
const MAX_DEPTH = 1024;
/** The items that a loop's pass may have on a stack for a moment. */
const PASS_DEPTH = 5;
const STEPS_BETWEEN_REVIEWS = 1024;

/** The cases of one call of `run`. */
export interface Chunk extends Names {
  readonly size: number;
  /** Gives `pool.keep` the columns of the inputs. */
  keepColumns(pool: ColumnPool): void;
  /** Takes the results of a group, or returns false if its cases must give them one by one. */
  finish(group: Group, order: Int32Array, status: Status): boolean;
}

/** Cases that have left lockstep. */
export interface Leavers {
  readonly group: Group;
  /** Whether the group's stacks hold. If not, its cases must start again. */
  readonly isIntact: boolean;
}

const IN_ORDER = Int32Array.from({ length: LANES }, (_, lane) => lane);

let threadPool: ColumnPool | undefined;
const formsOfDialect = new WeakMap<object, Forms>();

export class Lockstep {
  /** After `run`, and until the next one on this thread. */
  readonly leavers: Leavers[] = [];
  readonly crew: Crew;
  private readonly forms: Forms;

  /** `state` serves the instructions as their context, and has the limits. */
  constructor(private readonly state: State) {
    threadPool ??= new ColumnPool();
    this.crew = new Crew(state, threadPool);
    this.forms = formsOfDialect.get(state.dialect) ?? new Forms(state.dialect);
    formsOfDialect.set(state.dialect, this.forms);
  }

  /** Whether it is likely to be quicker than the machine's own loop. */
  pays({ items }: Node, cases: number): boolean {
    if (cases >= MANY_CASES) return true;
    if (cases < MIN_LOOPING) return false;
    for (let index = 0; index < items.length; index++) {
      const { way } = this.forms.of((items[index] as Node).op);
      if (way === Way.None) return false;
    }
    return true;
  }

  run(program: Node, chunk: Chunk): void {
    const { crew, state, leavers } = this;
    while (leavers.length > 0) crew.dismiss((leavers.pop() as Leavers).group);
    state.reset();
    crew.pool.release();
    crew.setRoom(Math.min(state.maxDepth - PASS_DEPTH, MAX_DEPTH));
    crew.budget = Math.min(state.limits.maxMemoryBytes, CHUNK_BYTES / chunk.size) >> 1;
    crew.waiting.push(this.firstGroup(program, chunk.size));
    for (let group = crew.waiting.pop(); group; group = crew.waiting.pop()) {
      crew.group = group;
      state.headroom = crew.budget - group.charged;
      try {
        const status = this.runGroup(group, chunk);
        group.charged = crew.budget - state.headroom;
        if (status && chunk.finish(group, crew.order, status)) crew.dismiss(group);
        else leavers.push({ group, isIntact: true });
      } catch {
        // If the fault is a plugin's, the cases meet it again, and the run loop reports it.
        leavers.push({ group, isIntact: false });
      }
    }
    state.headroom = state.limits.maxMemoryBytes;
  }

  private firstGroup(program: Node, size: number): Group {
    const { crew, state } = this;
    const group = crew.enlist();
    for (const stack of group.stacks) stack.size = 0;
    if (state.settings.topLevelPushCode)
      group.stack(state.stacks.indexOf(state.code)).push(program);
    group.exec.push(program);
    group.steps = group.charged = group.sequenceBytes = 0;
    group.lastStep = state.limits.maxSteps;
    crew.order.set(IN_ORDER);
    crew.lanes = size;
    crew.points = program.points;
    crew.resize(group, 0, size);
    return group;
  }

  /** Returns nothing if the group must leave. */
  private runGroup(group: Group, chunk: Chunk): Status | undefined {
    const { crew, state } = this;
    const { maxSteps } = state.limits;
    const hooks = state.dialect.betweenSteps;
    for (;;) {
      if (state.headroom < group.writeOutBytes()) return undefined;
      if (state.paused && isOverfull(group)) return undefined;
      state.paused = false;
      if (group.exec.size === 0) return "done";
      if (group.steps === maxSteps) return "step-limit";
      if (group.steps >= group.lastStep) return undefined;
      if (crew.isLate()) return "time-limit";
      if (crew.pool.allowance <= 0) this.collect(chunk);
      for (let index = 0; index < hooks.length; index++) hooks[index]?.(state);

      group.stop = Math.min(group.steps + STEPS_BETWEEN_REVIEWS, group.lastStep);
      if (!takeSteps(crew, this.forms, chunk, maxSteps)) return undefined;
    }
  }

  private collect(chunk: Chunk): void {
    const { pool, group, waiting } = this.crew;
    pool.release();
    chunk.keepColumns(pool);
    keepColumnsOf(group, pool);
    for (const other of waiting) keepColumnsOf(other, pool);
    for (const leaver of this.leavers) keepColumnsOf(leaver.group, pool);
  }
}

function isOverfull({ stacks }: Group): boolean {
  return stacks.some(({ size, room }) => size > room);
}

function keepColumnsOf({ stacks, exec }: Group, pool: ColumnPool): void {
  let slots = 0;
  for (const stack of stacks) {
    for (let index = 0; index < stack.size; index++) {
      const slot = stack.items[index];
      if (stack !== exec) pool.keep(slot);
      else if ((slot as Node).op === LOOP) {
        const frame = (slot as Node).value as Frame;
        pool.keep(frame.position);
        pool.keep(frame.extent);
      }
    }
    slots += stack.size;
  }
  // In proportion to the collection's cost, which keeps taking a column amortised constant time.
  pool.allowance += slots >> 3;
}
