/** Constants for an instruction, and how surprising they are beside the likeliest, in bits. */
export interface Proposal {
  /** Its arguments after the first, in push order. */
  readonly args: readonly unknown[];
  readonly bits: number;
  /**
   * Names for parts of the value, such as `day`: those that a reading or a move makes up, or those that a writing
   * shows. No rule shows a part that was made up.
   */
  readonly parts?: readonly string[];
  /** It makes up a part on an open row that the typed ones all have, so nothing is computed from it. */
  readonly isGuess?: boolean;
}

/** An instruction that gets a value from a cell, which may be text or a number. */
export interface Reading<Cell = never> {
  readonly instruction: string;
  /**
   * The ways that may read a column's cells: those on rows whose answers are typed, and those on the open
   * rows. A search tries each on the cells itself.
   */
  propose(typed: readonly Cell[], open: readonly Cell[]): readonly Proposal[];
}

/** An instruction that writes a value as text. */
export interface Writing {
  readonly instruction: string;
  /** The ways that may have written some part of these answers. */
  propose(answers: readonly string[]): readonly Proposal[];
  /** One way that writes these parts end to end, if there is one. A string stands for itself. */
  join?(parts: readonly (Proposal | string)[]): Proposal | undefined;
}

/** Something that people do to a value, and what they may do to the result. */
export interface Move extends Proposal {
  readonly instruction: string;
  readonly next?: readonly Move[];
}

/** How a search reads a stack's values from a table, computes with them, and writes them. */
export interface TextForm<Value = never> {
  readonly stack: string;
  readonly readings?: readonly Reading[];
  readonly writings?: readonly Writing[];
  /**
   * The moves that need constants. `seen` has a column for each value that can be read in the answers.
   * Instructions on values alone need no move.
   */
  moves?(seen: readonly (readonly Value[])[]): readonly Move[];
}
