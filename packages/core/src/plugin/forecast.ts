// What a pure plugin may add so that a batch keeps its sequences in columns, and computes only those it reads.

/** For a stack whose items are sequences. */
export interface Sequences<Item> {
  length(item: Item): number;
  /** `sizeOf` for an item of that length. */
  bytes(length: number): number;
  /** If the elements are floats: the greatest magnitude among them. */
  magnitude?(item: Item): number;
  /**
   * For items that instructions change in place, and cheaper than `freeze`: keeps one valid and unchanged,
   * though it is on no stack, until this machine's next `betweenSteps`.
   */
  pin?(item: Item): void;
}

/**
 * Tells whether an instruction with one result will decline, without running it. The instruction must
 * allocate nothing, unless its result is a sequence, and then at most twice that sequence's `bytes`.
 */
export interface Forecast {
  /** The positions of the arguments that `length` gets: a sequence's length, or an INTEGER. */
  readonly reads?: readonly number[];
  /**
   * The result's length, any integer if it is no sequence, or `undefined` if the instruction declines.
   * Without it the instruction never declines, and a sequence is as long as the first argument.
   */
  readonly length?: (...inputs: never[]) => number | undefined;
  /**
   * It also declines where a float overflows. No float that it computes may pass 2³¹ times the product, over
   * its arguments, of one more than their magnitudes. Other instructions may only pass floats on.
   */
  readonly overflows?: boolean;
}
