/** The numbers that were tuned for exact formulas. */
export const TUNING = {
  /** Rows that the explorer works on. With more, a step costs more and shows little more. */
  mostRows: 48,
  /** Exact polynomials are tried first, up to each of these degrees, with at most so many terms. */
  degrees: [1, 2, 3, 4, 6],
  mostTerms: 12,
  mostRivals: 3,
  /** Whole numbers of which no formula leaves less than this share, after so much work, follow another kind of rule. */
  smooth: { share: 0.03, work: 1_500_000 },
  /** A formula as small as `a * x + b` is believed on one row more than it has constants. */
  smallSize: 7,
  /** Beyond this price, a formula that needs its slack is a series, which comes close to any smooth column. */
  longBits: 110,
  /** What a rival's constant is taken to cost, before it is made simple. */
  bitsOfAConstant: 10,
  /** Exact ties leave the right constants no room at all, so a fit first gets this much more. */
  leeway: 1.08,
} as const;
