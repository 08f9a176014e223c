/** What kind of thing a column holds. A share is a fraction, and a code only looks like a number. */
export type Kind = "money" | "share" | "date" | "code";

/** A column of a table: its heading, and the stack that holds its values. */
export interface Field {
  readonly name: string;
  readonly stack: string;
  /** A hint from the way that its cells are written, if they give one. */
  readonly kind?: Kind;
}

/** One row: a value for each column, in the plain form that `machine.push` takes. */
export interface Example {
  readonly inputs: readonly unknown[];
  readonly outputs: readonly unknown[];
}

/** A table of examples. It is JSON data. */
export interface Dataset {
  readonly inputs: readonly Field[];
  /** Read from the top of their stacks. Of two on one stack, the later is the top. */
  readonly outputs: readonly Field[];
  readonly rows: readonly Example[];
}
