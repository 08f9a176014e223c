/** A value for a stack, in the plain form that `machine.push` takes. */
export interface Constant {
  readonly stack: string;
  readonly value: unknown;
}

/** Lets a stack's values fill a column in a table of examples. */
export interface Column<Value> {
  /** The value that a cell's text stands for, or `undefined` if it is none of this type. */
  read(cell: string): Value | undefined;
  /** The cell's text for a value. */
  write(value: Value): string;
  /** How far an answer is from the right one: 0 when it is right, else a positive number. */
  error(actual: Value, expected: Value, tolerance?: number): number;
  /** A second measure, also 0 when right, that rewards other steps toward the answer. */
  guide?(actual: Value, expected: Value): number;
  /** For values that tables round: the difference that `error` overlooks in this column. */
  tolerance?(values: readonly Value[]): number;
  /**
   * Constants that a search should try, given all the values of one column. `inputs` has those of
   * each input column, to compare an output with.
   */
  constants(
    values: readonly Value[],
    role: "input" | "output",
    inputs?: readonly (readonly unknown[])[],
  ): readonly Constant[];
  /** Other stacks that programs need in order to work on these values. */
  readonly needs?: readonly string[];
  /** The instructions that most programs on these values use, which a search tries more often. */
  readonly staples?: readonly string[];
  /** Errors are real numbers, so near misses count as ties. */
  readonly continuous?: boolean;
  /** Any cell can be read as it stands, spaces included: the type to try last. */
  readonly verbatim?: boolean;
}
