import type { State } from "../engine/state.ts";
import { MAX_RESULTS } from "../plugin/instruction.ts";

/**
 * Slots for INTEGER and FLOAT that the generated loop has built in as constants, which halves the cost of
 * each access. The running machine borrows them. Pages that no stack reaches take no memory.
 */
export class NumberSlots {
  readonly integers: Int32Array;
  readonly floats: Float64Array;
  private borrower: State | undefined = undefined;

  constructor(readonly depth: number) {
    this.integers = new Int32Array(depth + 2 * MAX_RESULTS);
    this.floats = new Float64Array(depth + 2 * MAX_RESULTS);
  }

  areLentTo({ integers, floats }: State): boolean {
    return integers.items === this.integers && floats.items === this.floats;
  }

  lendTo(state: State): void {
    this.borrower?.integers.moveToOwnSlots();
    this.borrower?.floats.moveToOwnSlots();
    state.integers.moveTo(this.integers);
    state.floats.moveTo(this.floats);
    this.borrower = state;
  }
}
