/** The conditions on one island. */
export interface Habitat {
  readonly maxGenes: number;
  /** The share of each generation that has no parent. */
  readonly strangers: number;
  /** The rounds without progress after which the island starts afresh. */
  readonly patience: number;
}

/**
 * The islands take these in turn. A short program is found soonest by quick tries among short genomes, and a
 * long one by patient breeding; nothing tells in advance which kind a table needs.
 */
export const HABITATS: readonly Habitat[] = [
  { maxGenes: 100, strangers: 0.03, patience: 30 },
  { maxGenes: 60, strangers: 0.05, patience: 16 },
  { maxGenes: 40, strangers: 0.1, patience: 8 },
  { maxGenes: 28, strangers: 0.1, patience: 6 },
  { maxGenes: 20, strangers: 0.2, patience: 4 },
  { maxGenes: 16, strangers: 0.2, patience: 4 },
  { maxGenes: 14, strangers: 0.3, patience: 3 },
  { maxGenes: 10, strangers: 0.5, patience: 2 },
];

export const MAX_GENES = 100;
export const DEFAULT_ISLANDS = 8;
export const MAX_ISLANDS = 1024;
export const ISLAND_SIZE = 128;
/** The generations in one job. */
export const ROUND_LENGTH = 10;
/** The cases that a generation is run on, and the same where they cost a batch next to nothing. */
export const SAMPLE_SIZE = 18;
export const SCALAR_SAMPLE_SIZE = 48;
