/** The search's fixed settings. None depends on the problem. */
export const TUNING = {
  islands: 8,
  islandSize: 128,
  /** Generations in one job. Islands meet only between rounds. */
  roundLength: 10,
  sampleSize: 10,
  /** The part of a sample that is kept for cases which good programs have failed. */
  hardCases: 4,
  firstLength: 12,
  maxGenes: 100,
  additionRate: 0.09,
  /** How often an added instruction brings an argument along. */
  argumentRate: 0.4,
  inputShare: 0.18,
  constantShare: 0.12,
  closeShare: 0.04,
};
