/** Constants for an instruction, and how surprising they are beside the likeliest, in bits. */
export interface Proposal {
  /** All its arguments but the one that it works on, in push order. */
  readonly args: readonly unknown[];
  readonly bits: number;
}

interface Use {
  readonly instruction: string;
  /** The place, among its arguments, of the one that it works on. Default 0. */
  readonly at?: number;
}

/** An instruction that gets a value from a cell, which may be text or a number. */
export interface Reading<Cell = never> extends Use {
  /** The ways that may read these cells of one column. A search tries each on the cells itself. */
  propose(cells: readonly Cell[]): readonly Proposal[];
}

/** An instruction that writes a value as text. */
export interface Writing extends Use {
  /** The ways that may have written some part of these answers. */
  propose(answers: readonly string[]): readonly Proposal[];
  /** One way that writes these parts end to end, if there is one. A string stands for itself. */
  join?(parts: readonly (Proposal | string)[]): Proposal | undefined;
}

/** Something that people do to a value, and what they may do to the result. */
export interface Move extends Use, Proposal {
  readonly next?: readonly Move[];
}

/** How a search reads a stack's values from a table, computes with them, and writes them. */
export interface TextForm<Value = never> {
  readonly stack: string;
  readonly readings: readonly Reading[];
  readonly writings: readonly Writing[];
  /**
   * The moves that need constants. `seen` has a column for each value that can be read in the answers.
   * Instructions on values alone need no move.
   */
  moves?(seen: readonly (readonly Value[])[]): readonly Move[];
}
