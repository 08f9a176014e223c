/** What an argument means, which tells a search where to look for its value. */
export type Role =
  /** A piece of the text that the instruction works on. */
  | "delimiter"
  /** A piece of the wanted text. */
  | "filler"
  /** A position among elements: 0 is the first, and -1 the last. */
  | "index"
  /** A number of characters or elements. */
  | "count"
  /** A length that the wanted text has. */
  | "width"
  /** How a value is written, such as `d/M/y`. */
  | "pattern"
  /** One of a few words, such as `month`. */
  | "unit"
  /** What to round to, such as 0.05. */
  | "step";

/** What kind of thing a value is to the people who keep the table. */
type Kind = "count" | "money" | "measurement" | "share" | "code" | "label" | "date" | "text";

/** How rules tend to use an instruction. A search that builds rules goes by it. */
export interface Usage {
  /** How surprising it is in a rule, beside 1 for an ordinary instruction. It must be above 0. */
  readonly cost?: number;
  /** The role of each argument after the first. */
  readonly roles?: readonly Role[];
  /** The kinds of first argument that people use it on. On any other it is dearer. Default: all. */
  readonly suits?: readonly Kind[];
  /** The kind of its result, where that is not the kind of its arguments. */
  readonly yields?: Kind;
  /** It puts two texts end to end, on a stack whose values are JavaScript strings. */
  readonly concatenates?: boolean;
  /** Its arguments cannot be guessed, so only a strategy that works them out uses it. */
  readonly onRequest?: boolean;
}
