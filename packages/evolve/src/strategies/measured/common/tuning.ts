/** The numbers that were tuned for fits to measured data. */
export const TUNING = {
  /** Rows for a quick search, for finding the formulas, and for their last fit. Fewer let a search go further. */
  rows: { quick: 64, search: 200, final: 2000 },
  /** The work of a short search, for each row. It is about that of the explorer's first round. */
  shortSearch: 22_000,
  /** Of the work that is left, the shares for extending formulas, and for the quick and the long search. */
  shares: { extending: 0.3, quick: 0.7, long: 0.82 },
  /** Formulas of a search that are appraised. Each takes many fits. */
  mostAppraised: 14,
  /** The inputs along which shapes are sought, and the most shapes that are added to one formula. */
  mostAxes: 4,
  mostExtensions: 5,
  /** With more inputs than this, shapes are sought only last, and the work goes to the explorer. */
  fewAxes: 2,
  /** Formulas that go on to a further move. More mend an unlucky first one, at the cost of depth. */
  extensionsKept: 2,
  /** A formula of more nodes may have bent to imitate what it lacks, so smaller ones are extended too. */
  largestStem: 12,
  /** What a shape must seem to save, to get a fit. With less, noise uses up the work. */
  tellingBits: 12,
  /** Standard errors by which rounding may move a constant: short numbers against the fit. */
  roundingReach: 1.7,
  /** Bits by which a fraction or a multiple of π must beat a decimal, since one is near any number. */
  fractionMargin: 10,
  /** Digits count for less than their worth, or of many forms the one that happens to round best would win. */
  shareOfDigits: 0.5,
  /** With few rows, one of the many formulas beyond this size follows their errors. At `fewRows`, its nodes cost double. */
  plainSize: 9,
  fewRows: 14,
  nodesSparedByALabel: 4,
  bits: {
    /** A node, with its share of the constants' digits. */
    roughNode: 4.5,
    constant: 3,
    /** A background is the likeliest term of any measurement. It then needs about three standard errors. */
    offsetRebate: 7,
    /** Among the thousands of larger formulas, some will seem to explain a little of anything. */
    chance: 10,
    pole: 40,
    imitation: 10,
  },
} as const;
