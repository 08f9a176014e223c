/** The numbers that were tuned for the explorer. Sizes are in nodes, and work in the meter's units. */
export const TUNING = {
  /** For each round: the catalogue's atoms and monomials, how many of them growth tries, and its work. */
  rounds: [
    { capacity: 250, parts: 150, growth: 0.3e6 },
    { capacity: 3000, parts: 300, growth: 8e6 },
    { capacity: 15_000, parts: 800, growth: 30e6 },
    { capacity: 70_000, parts: 2500, growth: Number.POSITIVE_INFINITY },
  ],
  /** Rows times entries. It bounds a catalogue's memory, at the cost of its reach on long samples. */
  mostNumbersInACatalogue: 3_500_000,
  /** Of more inputs, the likeliest are picked. More find a rule that shows in no sum or product, but slowly. */
  mostInputs: 64,
  /** The longest polynomial. More terms find longer rules, and slow every miss. */
  mostTerms: 30,
  /** Inexact seeds of a batch that get a fit. A fit costs more than a scan of the catalogue. */
  seedsFitted: 12,
  /** Growth takes turns among the best formulas up to each of these sizes, since large ones always fit better. */
  sizesGrown: [16, 30, 11, 22, 44, 16, 26, 64],
  /** The best parts at each place, and of all those the growths that get a fit: breadth against depth. */
  partsAtAPlace: 2,
  growthsFitted: 6,
  /** Bits of error that a step must gain for each node. With fewer, large parts crowd out the true ones. */
  gainForANode: { growth: 0.08, stepwise: 0.09 },
  /** A factor of this size may give way to a shape with rough constants, which takes a longer scan. */
  largeFactor: 8,
  /** How many times the error of the best formula of its size a formula may have, to be worth work. */
  promising: 30,
  /** The handicap, in bits of error, that a family takes with each turn, so that others get theirs. */
  bitsOfATurn: 1,
  /** The share of a power law's error that a curvature may leave, to be worth following up. */
  tellingCurvature: 0.3,
  /** Standard errors within which a constant may go to a value that shortens the formula. */
  structuralReach: 3,
} as const;
