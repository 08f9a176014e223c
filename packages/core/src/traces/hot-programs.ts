// Decides when a program that runs again and again is recorded, and when it is replayed.
import type { Node } from "../code/node.ts";
import type { Dialect } from "../dialect/dialect.ts";
import { canGenerateCode } from "../dispatch/compile.ts";
import { rerunsOf } from "../engine/heat.ts";
import type { State } from "../engine/state.ts";
import { MAX_NEW_ROWS, Recording } from "./recording.ts";
import { generateReplay, type Replay } from "./replay.ts";
import { Roles } from "./roles.ts";
import { type Ending, NO_ROW, Rows, sizesOf, Task, TOO_MANY_ITEMS, Tree } from "./rows.ts";

/** A shorter program is quicker interpreted. */
const MIN_POINTS = 12;
/** Another path is recorded once so many runs have needed it, which takes about as long. */
const RUNS_BEFORE_FORKING = 48;
/** The runs by which those that its traces do not speed up may outnumber the others, before they are dropped. */
const MAX_CREDIT = 256;

/** What the programs of a dialect share. */
interface Tracer {
  readonly rows: Rows;
  readonly roles: Roles;
  readonly replay: Replay;
}

const tracers = new WeakMap<Dialect, Tracer>();

function tracerOf(dialect: Dialect): Tracer {
  const known = tracers.get(dialect);
  if (known) return known;
  const [rows, roles] = [new Rows(), new Roles(dialect)];
  const tracer = { rows, roles, replay: generateReplay(dialect, roles, rows) };
  tracers.set(dialect, tracer);
  return tracer;
}

/** Takes the first steps, if it is hot, of a program that is alone on EXEC. Returns the fuel left. */
export function startProgram(state: State, fuel: number, program: Node): number {
  if (program.points < MIN_POINTS || state.quoting) return fuel;
  const reruns = rerunsOf(program);
  if (reruns.left > 0) {
    reruns.left--;
    return fuel;
  }
  reruns.traced ??= canGenerateCode() ? new HotProgram(tracerOf(state.dialect)) : undefined;
  const traced = reruns.traced as HotProgram | undefined;
  if (traced?.isWorthKeeping()) return traced.run(state, fuel);
  reruns.coolDown();
  return fuel;
}

class HotProgram {
  private readonly tree = new Tree();
  private readonly era: number;
  private credit = MAX_CREDIT;

  constructor(private readonly tracer: Tracer) {
    tracer.rows.reserve(MAX_NEW_ROWS);
    this.era = tracer.rows.era;
  }

  isWorthKeeping(): boolean {
    return this.credit > 0 && this.era === this.tracer.rows.era;
  }

  run(state: State, fuel: number): number {
    const { tree, tracer } = this;
    const { rows } = tracer;
    const sizes = sizesOf(state);
    this.credit--;
    if (sizes === TOO_MANY_ITEMS) return fuel;
    if (tree.root === NO_ROW) return this.record(state, fuel);
    const row = tracer.replay(state, tree, sizes);
    if (rows.tasks[row] !== Task.End) {
      if (--(rows.others[row] as number) > -RUNS_BEFORE_FORKING) return fuel;
      rows.others[row] = NO_ROW;
      return this.record(state, fuel);
    }
    const ending = tree.endings[rows.firsts[row] as number] as Ending;
    if (!ending.pays || ending.steps > fuel || ending.height > state.maxDepth) return fuel;
    if (this.credit < MAX_CREDIT) this.credit += 2;
    this.end(state, ending);
    return fuel - ending.steps;
  }

  private record(state: State, fuel: number): number {
    const { rows, roles } = this.tracer;
    rows.reserve(MAX_NEW_ROWS);
    if (this.era !== rows.era) return fuel;
    const recording = new Recording(state, roles, rows, this.tree);
    recording.run(fuel);
    if (this.tree.root === NO_ROW) this.credit -= RUNS_BEFORE_FORKING;
    return fuel - recording.steps;
  }

  /** A loop for each stack, so that V8 sees one kind of array in each. */
  private end(state: State, ending: Ending): void {
    const { integers, floats } = this.tracer.rows;
    let rows = ending.integers;
    state.integers.resize(rows.length);
    for (let at = 0, { items } = state.integers; at < rows.length; at++)
      items[at] = integers[rows[at] as number] as number;
    rows = ending.floats;
    state.floats.resize(rows.length);
    for (let at = 0, { items } = state.floats; at < rows.length; at++)
      items[at] = floats[rows[at] as number] as number;
    rows = ending.booleans;
    state.booleans.resize(rows.length);
    for (let at = 0, { items } = state.booleans; at < rows.length; at++)
      items[at] = integers[rows[at] as number] !== 0;
    state.exec.size = 0;
    if (ending.exec.length > 0) state.exec.pushReversed(ending.exec);
  }
}
