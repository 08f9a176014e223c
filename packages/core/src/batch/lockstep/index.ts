/**
 * Runs one program on many cases in lockstep, as a column store runs a query.
 *
 * The cases start as one group, whose stacks hold slots: a column with an item for each case, or one
 * item where they agree. `terms.ts` says how. Where the cases part ways, the group splits.
 *
 * Lockstep does only what is common and never decides a close call. At an instruction with no column
 * form, near a limit, or when it has become small, a group leaves, and the machine's own loop takes
 * each of its cases to the end.
 */
import { Node } from "../../code/node.ts";
import { LOOP } from "../../code/opcodes.ts";
import type { Status } from "../../engine/run.ts";
import type { State } from "../../engine/state.ts";
import { ColumnPool } from "./column-pool.ts";
import type { Slot } from "./columns.ts";
import { Crew } from "./crew.ts";
import { Forms } from "./forms.ts";
import type { Frame } from "./frames.ts";
import type { Group } from "./group.ts";
import { createMover, type Inputs, type Mover } from "./mover.ts";
import { MAX_STACKS } from "./moves.ts";
import { type HeldStack, Stacks } from "./stacks.ts";
import { takeSteps } from "./steps.ts";
import { Terms } from "./terms.ts";
import { Way } from "./ways.ts";

/** What all the cases of a chunk may allocate in lockstep, where nothing measures their memory. */
const CHUNK_BYTES = 32 * 2 ** 20;

/** Fewer than these are quicker one by one. */
const FEW_CASES = 10;
/** For this many, to try lockstep in vain costs too little to look at the program first. */
const MANY_CASES = 16;
/** A short program is looked at for longer, since that is quick and it has less to gain. */
const MANY_CASES_IF_SHORT = 24;
const SHORT_POINTS = 64;
/** Fewer must share this much of a program to make up for each time that they part. */
const POINTS_FOR_A_BRANCH = 24;
/** To take these steps again is quicker than to copy a group's stacks. */
const FEW_STEPS = 24;
/** Add this many for each item of EXEC, which a resumed case must run off the tape. */
const STEPS_PER_EXEC_ITEM = 3;
const STEPS_BETWEEN_REVIEWS = 256;

/** The cases of one call of `run`. */
export interface Chunk {
  readonly size: number;
  readonly byName: Inputs;
  /** It changes whenever the cases do. */
  readonly identity: object;
  /** Makes the terms of the inputs. */
  addInputs(terms: Terms): void;
  /** Takes the results of the running group, or returns false if its cases must give them one by one. */
  finish(crew: Crew, status: Status): boolean;
}

/** Cases that have left lockstep. */
export interface Leavers {
  readonly group: Group;
  /** Without them, its cases start again. */
  readonly stacks: readonly HeldStack[] | undefined;
}

let thread: { stacks: Stacks; mover: Mover } | undefined;
/** The identity of the chunk whose inputs the thread's terms hold. */
let loaded: object | undefined;
const formsOfDialect = new WeakMap<object, Forms>();

export class Lockstep {
  /** After `run`, and until the next one on this thread. */
  readonly leavers: Leavers[] = [];
  readonly crew: Crew;
  private readonly mover: Mover;

  /** `state` serves the instructions as their context, and has the limits. */
  constructor(private readonly state: State) {
    const forms = formsOfDialect.get(state.dialect) ?? new Forms(state.dialect);
    formsOfDialect.set(state.dialect, forms);
    if (!thread) {
      const stacks = new Stacks(new Terms(new ColumnPool(), forms));
      thread = { stacks, mover: createMover(stacks) };
    }
    this.mover = thread.mover;
    this.crew = new Crew(state, forms, thread.stacks);
  }

  /** Whether it is likely to be quicker than the machine's own loop. */
  pays({ items, points }: Node, cases: number): boolean {
    if (this.state.stacks.length > MAX_STACKS) return false;
    if (cases >= (points < SHORT_POINTS ? MANY_CASES_IF_SHORT : MANY_CASES)) return true;
    if (cases < FEW_CASES) return false;
    const booleans = this.state.dialect.stackIndex("BOOLEAN");
    let branches = 0;
    for (let index = 0; index < items.length; index++) {
      const { way, plan } = this.crew.forms.of((items[index] as Node).op);
      if (way === Way.None) return false;
      if (way === Way.Once && plan.args[0]?.stack === booleans) branches++;
    }
    return branches * POINTS_FOR_A_BRANCH <= points;
  }

  run(program: Node, chunk: Chunk): void {
    const { crew, state, leavers } = this;
    while (leavers.length > 0) crew.dismiss((leavers.pop() as Leavers).group);
    state.reset();
    this.load(chunk);
    this.callHooks();
    crew.budget = Math.min(state.limits.maxMemoryBytes, CHUNK_BYTES / chunk.size) >> 1;
    this.finish(this.firstGroup(program, chunk.size), chunk);
    for (let group = crew.waiting.pop(); group; group = crew.waiting.pop()) {
      crew.stacks.restore(group.saved);
      this.finish(group, chunk);
    }
    state.headroom = state.limits.maxMemoryBytes;
    this.callHooks();
  }

  /** Only before and after a run, so that what it pins lasts. Its budget bounds the garbage. */
  private callHooks(): void {
    const hooks = this.state.dialect.betweenSteps;
    for (let index = 0; index < hooks.length; index++) hooks[index]?.(this.state);
  }

  /** The inputs stay in their columns for as long as the thread runs programs on the same cases. */
  private load(chunk: Chunk): void {
    const { terms, forms } = this.crew;
    if (loaded !== chunk.identity) terms.load(forms, chunk.size, () => chunk.addInputs(terms));
    loaded = chunk.identity;
    terms.clear();
  }

  private firstGroup(program: Node, size: number): Group {
    const { crew, state } = this;
    const { stacks, order } = crew;
    const group = crew.enlist();
    stacks.clear(state);
    if (state.settings.topLevelPushCode) stacks.code.push(program);
    stacks.exec.push(program);
    group.steps = group.charged = group.sequenceBytes = 0;
    group.lastStep = state.limits.maxSteps;
    for (let lane = 0; lane < size; lane++) order[lane] = lane;
    crew.lanes = size;
    // A name takes two steps.
    crew.straightSteps = 2 * program.points;
    crew.resize(group, 0, size);
    return group;
  }

  /** Runs a group, whose stacks are the crew's, until it has given its results or left. */
  private finish(group: Group, chunk: Chunk): void {
    const { crew, state, leavers } = this;
    crew.turnTo(group);
    group.isAtCompiledLoop = false;
    state.headroom = crew.budget - group.charged;
    try {
      const status = this.runGroup(group, chunk);
      group.charged = crew.budget - state.headroom;
      if (status && chunk.finish(crew, status)) crew.dismiss(group);
      else {
        const isEarly = group.steps <= FEW_STEPS + STEPS_PER_EXEC_ITEM * crew.stacks.exec.size;
        const restarts = (isEarly && !group.isAtCompiledLoop) || this.holdsPinned();
        leavers.push({ group, stacks: restarts ? undefined : crew.stacks.held() });
      }
    } catch {
      // If the fault is a plugin's, the cases meet it again, and the run loop reports it.
      leavers.push({ group, stacks: undefined });
    }
  }

  /** Frozen copies would not do for a case that goes on, since it would not allocate as it does alone. */
  private holdsPinned(): boolean {
    const { stacks, terms } = this.crew;
    return this.state.dialect.types.some(({ sequences }, index) => {
      const stack = stacks.at(index);
      for (let depth = sequences?.pin ? stack.size - 1 : -1; depth >= 0; depth--) {
        if (terms.isMade(stack.termAt(depth))) return true;
      }
      return false;
    });
  }

  /** Returns nothing if the group must leave. */
  private runGroup(group: Group, chunk: Chunk): Status | undefined {
    const { crew, state } = this;
    const { stacks, pool, terms } = crew;
    for (;;) {
      if (state.headroom < group.writeOutBytes()) return undefined;
      if (state.paused && stacks.isOverfull()) return undefined;
      state.unpause();
      if (stacks.exec.size === 0) return "done";
      if (group.steps === state.limits.maxSteps) return "step-limit";
      if (crew.isLate()) return "time-limit";
      if (pool.allowance <= 0 || terms.isCrowded) this.collect();

      group.stop = Math.min(group.steps + STEPS_BETWEEN_REVIEWS, state.limits.maxSteps);
      if (!takeSteps(crew, this.mover, chunk.byName)) return undefined;
    }
  }

  /** Frees the terms and columns that no group holds. */
  private collect(): void {
    const { pool, terms, stacks, group, waiting } = this.crew;
    stacks.saveTo(group.saved);
    terms.compact((replace) => {
      group.saved.replaceAll(replace);
      for (const other of waiting) other.saved.replaceAll(replace);
    });
    stacks.restore(group.saved);
    pool.release();
    for (let term = 0; term < terms.size; term++) keepColumnsOf(terms.contents[term], pool);
    let slots = terms.size;
    for (const leaver of this.leavers) {
      for (const stack of leaver.stacks ?? []) {
        for (const slot of stack.slots) keepColumnsOf(slot, pool);
        slots += stack.slots.length;
      }
    }
    // In proportion to the collection's cost, which keeps taking a column amortised constant time.
    pool.allowance += slots >> 3;
  }
}

function keepColumnsOf(slot: Slot, pool: ColumnPool): void {
  if (slot instanceof Node && slot.op === LOOP) {
    const { position, extent } = slot.value as Frame;
    pool.keep(position);
    pool.keep(extent);
  } else pool.keep(slot);
}
