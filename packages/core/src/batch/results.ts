import type { Status } from "../engine/run.ts";
import type { ItemStack } from "../engine/stack.ts";
import type { State } from "../engine/state.ts";
import type { Crew } from "./lockstep/crew.ts";
import type { Shelf } from "./shelf.ts";

const STATUSES: readonly Status[] = [
  "done",
  "step-limit",
  "stack-limit",
  "memory-limit",
  "time-limit",
];

/** Where the cases of a run leave their results. Each run writes over those of the last. */
export class Results {
  readonly steps: number[];
  /** The stack items that are kept. The others are dropped. */
  shelves: Shelf[] = [];
  hasTimedOut = false;
  /** Positions in `STATUSES`, which are quicker to write than its strings. */
  private readonly endings: Uint8Array;
  private statuses: Status[] | undefined = undefined;

  constructor(readonly count: number) {
    this.steps = new Array(count).fill(0);
    this.endings = new Uint8Array(count);
  }

  allStatuses(): Status[] {
    const { endings, count } = this;
    this.statuses ??= new Array<Status>(count).fill("done");
    const { statuses } = this;
    for (let row = 0; row < count; row++) {
      const status = STATUSES[endings[row] as number] as Status;
      if (statuses[row] !== status) statuses[row] = status;
    }
    return statuses;
  }

  putEnding(row: number, status: Status, steps: number): void {
    this.endings[row] = this.endingOf(status);
    this.steps[row] = steps;
  }

  putStacks(row: number, { stacks, exec }: State): void {
    const { shelves } = this;
    for (let index = 0; index < shelves.length; index++) {
      const shelf = shelves[index] as Shelf;
      const stack = stacks[shelf.stack] as ItemStack;
      const at = stack.size - 1 - shelf.depth;
      // `at` writes out a loop on EXEC.
      shelf.put(row, at < 0 ? undefined : stack === exec ? stack.at(shelf.depth) : stack.items[at]);
    }
  }

  /** Takes the results of the running group, whose lane 0 is the row `first`, unless they include its EXEC. */
  putGroup({ group, order, stacks }: Crew, first: number, status: Status): boolean {
    const { shelves, endings, steps } = this;
    if (status !== "done") {
      const { index, size } = stacks.exec;
      if (shelves.some(({ stack, depth }) => stack === index && depth < size)) return false;
    }
    const ending = this.endingOf(status);
    for (let at = group.start; at < group.end; at++) {
      const row = first + (order[at] as number);
      endings[row] = ending;
      steps[row] = group.steps;
    }
    for (let index = 0; index < shelves.length; index++) {
      const shelf = shelves[index] as Shelf;
      const stack = stacks.at(shelf.stack);
      const slot = shelf.depth < stack.size ? stack.slotAt(shelf.depth) : undefined;
      shelf.putGroup(slot, group, order, first);
    }
    return true;
  }

  private endingOf(status: Status): number {
    if (status === "done") return 0;
    if (status === "time-limit") this.hasTimedOut = true;
    return STATUSES.indexOf(status);
  }
}
