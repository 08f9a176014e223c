/**
 * A batch keeps only the stack items that its caller reads, so its memory does not depend on what
 * programs leave behind. It learns which those are: a run fills the shelves that were read after
 * earlier runs, and to read any other takes the run again, which gives the same results.
 */
import type { Node } from "../code/node.ts";
import type { LimitValues } from "../dialect/limits.ts";
import type { StackType } from "../plugin/stack-type.ts";
import { type Input, inputsFrom } from "./inputs.ts";
import { Journal } from "./journal.ts";
import { isUniform } from "./lockstep/ways.ts";
import { Results } from "./results.ts";
import { Rows } from "./rows.ts";
import { Shelf } from "./shelf.ts";
import type { Sweeper } from "./sweeper.ts";

/** A shelf is dropped when it has not been read for this many runs. */
const IDLE_RUNS = 64;
/** Who reads one depth of a stack may well read the next ones. */
const GUESSED_DEPTHS = 4;

/** Checked inputs, and the results of the latest program to run on them. */
export class Cases {
  private readonly sweeper: Sweeper;
  private readonly rows: Rows;
  readonly results: Results;
  private readonly journal: Journal | undefined;
  /** How many programs have run. */
  runs = 0;
  private hasGuesses = false;
  private program: Node;
  private limits: LimitValues;

  constructor(inputs: object, sweeper: Sweeper) {
    const { dialect, settings } = sweeper.state;
    const checked = inputsFrom(inputs, dialect);
    const { count } = checked[0] as Input;
    this.sweeper = sweeper;
    this.results = new Results(count);
    this.rows = new Rows(checked, this.results);
    this.program = dialect.emptyList;
    this.limits = settings.limits;
    const isPure = dialect.plugins.every(({ pure }) => pure === true);
    this.journal = isPure ? undefined : new Journal(count);
  }

  run(program: Node, limits: LimitValues): void {
    this.sweeper.checkIdle();
    this.program = program;
    this.limits = limits;
    this.runs++;
    this.chooseShelves();
    this.results.hasTimedOut = false;
    this.journal?.clear();
    this.sweeper.sweep(program, this.rows, limits, this.journal);
  }

  tops(name: string, depth: number): unknown[] {
    let found: Shelf | undefined;
    for (const shelf of this.results.shelves) {
      if (shelf.depth === depth && shelf.type.name === name && shelf.isWhole) found = shelf;
    }
    found ??= this.addShelf(name, depth);
    found.readAt = this.runs;
    return found.values();
  }

  private chooseShelves(): void {
    const results = this.results;
    const run = this.runs;
    if (run === 1) {
      const { types } = this.sweeper.state.dialect;
      results.shelves = types.flatMap((type, stack) =>
        isUniform(type) ? [] : new Shelf(type, stack, 0, results.count),
      );
      this.hasGuesses = true;
    } else if (this.hasGuesses || run % IDLE_RUNS === 0) {
      results.shelves = results.shelves.filter(
        ({ readAt }) => readAt > Math.max(run - IDLE_RUNS, 0),
      );
      this.hasGuesses = false;
    }
    for (const shelf of results.shelves) shelf.restock();
  }

  private addShelf(name: string, depth: number): Shelf {
    const { sweeper, results, journal, program } = this;
    const { dialect } = sweeper.state;
    const stack = dialect.stackIndex(name);
    const shelfAt = (at: number): Shelf =>
      new Shelf(dialect.types[stack] as StackType, stack, at, results.count);
    // As for `peek`, there is no item at such a depth.
    if (!Number.isInteger(depth) || depth < 0) return shelfAt(depth);
    sweeper.checkIdle();
    const kept = results.shelves.filter((shelf) => shelf.isWhole);
    const added = Array.from({ length: GUESSED_DEPTHS }, (_, more) => shelfAt(depth + more)).filter(
      (shelf) => !kept.some((other) => other.stack === stack && other.depth === shelf.depth),
    );
    const wanted = added[0] as Shelf;
    wanted.readAt = this.runs;
    const limits = { ...this.limits, timeoutMs: Number.POSITIVE_INFINITY };
    results.shelves = added;
    try {
      if (journal || results.hasTimedOut) sweeper.retrace(program, this.rows, limits, journal);
      else sweeper.sweep(program, this.rows, limits, undefined);
      kept.push(...added);
    } finally {
      results.shelves = kept;
    }
    this.hasGuesses = true;
    return wanted;
  }
}
