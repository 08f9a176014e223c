import { Column, type Kind, type Slot } from "./columns.ts";
import type { Crew } from "./crew.ts";
import type { LaneFunction } from "./kernels.ts";
import type { Computation, Term } from "./terms.ts";

/**
 * A call that is known not to decline, made when its result is read. It then runs on the lanes of the
 * group that put it off, which later splits only rearrange among themselves.
 */
export class Postponed implements Computation {
  private readonly start: number;
  private readonly end: number;

  constructor(
    private readonly crew: Crew,
    private readonly applied: LaneFunction,
    private readonly args: readonly Term[],
  ) {
    this.start = crew.group.start;
    this.end = crew.group.end;
  }

  /** What it allocates was charged when it was put off. */
  compute(): Slot {
    const { crew, applied, start, end } = this;
    const slots = this.args.map((term) => crew.terms.slotOf(term));
    const { headroom } = crew.state;
    const result = slots.some((slot) => slot instanceof Column)
      ? this.onLanes(slots)
      : this.once(slots);
    if (result === undefined) throw new Error("An instruction has declined against its forecast");
    crew.state.headroom = headroom;
    applied.pin(0, result, crew.order, start, end);
    return result;
  }

  private once(slots: readonly Slot[]): Slot {
    const { applied, crew } = this;
    const outcome = applied.run(...([...slots, crew.state] as never[]));
    return applied.hasResults(outcome) ? applied.resultOf(outcome, 0) : undefined;
  }

  private onLanes(slots: readonly Slot[]): Column | undefined {
    const { crew, applied, start, end } = this;
    for (let at = 0; at < slots.length; at++) {
      crew.operands[at] = crew.pool.operand(slots[at], applied.takes[at] as Kind, at);
    }
    const result = crew.take(applied.gives[0] as Kind);
    crew.results[0] = result;
    return crew.runKernel(applied, start, end) === end - start ? result : undefined;
  }
}
