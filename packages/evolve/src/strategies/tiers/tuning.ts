/** The numbers of this strategy that were tuned, each with what it trades. */
export const TUNING = {
  /** The share of a job's work for a table that a program made. More delays the formulas that most of those follow. */
  computedShare: 0.05,
  /** The most terms in a piece. Each one more multiplies the sets of terms that are tried. */
  mostTerms: 4,
  /** The share of a job's work for the sets of one size on one seed. More reaches wider tables. */
  seedShare: 1 / 300,
  /** The rows of a seed in a long table. More rule out chance, and fewer lie in one piece. */
  seedRows: 7,
  /** Up to this many rows are few: a piece may have just one row to spare, or none if it is round. */
  fewRows: 20,
  /** With no more subsets of the rows than this, each is a seed. Else neighbours are. */
  mostSubsets: 70,
  /** Rounds of seeds among the rows that no piece explains yet. */
  rounds: 4,
  /** What a piece may cost beyond its answers, since neighbouring pieces share much. */
  creditBits: 16,
  /** The pieces that min and max are tried on. The work grows with the square of this. */
  mostJoined: 18,
  /** How many ways to join pieces are kept at each step, and the most steps. */
  beam: 5,
  mostJoins: 5,
  /** How many tests a tree tries at its root. */
  breadth: 3,
  /** How much dearer than the best a rule may be, and still be given as its rival. */
  rivalBits: 10,
  /** What a miss costs beyond its row and its answer. More lets a rule spell out an override. */
  missBits: 6,
  /** What an exact rule may spend on each row that the plainest one misses. */
  patchBits: 30,
} as const;
