/** How much is tried. More of each finds rarer rules, more slowly, and with more accidents. */
export const MOST = {
  /** Typed rows that values are worked out on. The others only check. */
  rows: 8,
  /** Columns that are read: the last ones, since a result usually stands beside what it is made from. */
  inputs: 64,
  /** Readings of all columns together. */
  readings: 10,
  /** Readings that are combined with one another. */
  paired: 6,
  /** Values that get a constant fitted to the answers. */
  shifted: 80,
  /** Unfinished patterns that are kept for each number of fields. */
  beam: 8,
  /** Derived columns that another strategy is given. */
  columns: 8,
  rules: 12,
} as const;

/** What the strategy adds to the prices of instructions and to its plugins' bits. */
export const BITS = {
  /** For a reading that leaves open rows without a value: any, and all of them. */
  unread: { any: 2, all: 6 },
  /** How far behind its column's best a reading may be, and a rule behind the best rule. */
  rival: 6,
  /** How far behind it may be, to be combined with another. */
  likely: 2.5,
  /** From so many bits of its own on, a reading is too doubtful to stand in for a copy of the text. */
  doubtful: 2.5,
  /** For going on to compute with a part of a value, as in a decade. Accidents are many there. */
  onward: 2,
  /** How much dearer than those of a plain rule the values are that are still tried. */
  patience: 9,
  /** For a constant that is fitted, beyond its digits. */
  fitted: 2,
  /** For writing a value a second time, where one pattern would usually do. */
  again: 4,
  /** What is saved by writing a second value with the pattern of the first. */
  symmetry: 1.5,
  /** The most for the digits of a constant that is fitted to one row, where any constant would fit. */
  loneConstant: 9,
  /** For a constant: each of its letters, digits and other characters. */
  letter: 3,
  digit: 5,
  mark: 0.2,
  /** For a constant word that every row's inputs hold, and so is better copied. */
  copyable: 5,
  /** What each character that a rule writes rules out, and how much of a rule needs no evidence. */
  evidence: { character: 3.3, plain: 16 },
} as const;

/** Values are tried in waves, each of those that cost up to so many bits more than the best reading. */
export const WAVES: readonly number[] = [3, 7, 11, 16, 22];

/**
 * With several columns of a plugin's type, the share of the work below which only values seen in the answers
 * are tried. The waves end at half of it, and the rest is for the other strategies.
 */
export const RESERVE = 0.6;

/** Units of work. */
export const WORK = { apply: 40, cell: 1500, join: 300, step: 4 } as const;
