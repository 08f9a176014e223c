import { MAX_CASE_ERROR, SLICE_ROWS } from "../data/standing.ts";
import type { Genome } from "./genes/genome.ts";
import type { BreedingProblem } from "./problem.ts";

/** A genome, and how it does on the training cases. */
export interface Candidate {
  readonly genome: Genome;
  readonly size: number;
  readonly failed: number;
  /** The mean over the cases. */
  readonly error: number;
}

/** Fewer failures, then less error, then a smaller program. */
export function isBetter(a: Candidate, b: Candidate): boolean {
  return (a.failed - b.failed || a.error - b.error || a.size - b.size) < 0;
}

/** Tries a genome on slices of the cases, until they end or `isEnough` accepts the estimate. */
function measure(
  genome: Genome,
  problem: BreedingProblem,
  isEnough: (estimate: Candidate) => boolean,
): Candidate {
  const { cases, pool } = problem;
  const program = pool.translate(genome);
  const size = pool.sizeOf(genome);
  let [tried, failed, total] = [0, 0, 0];
  for (let slice = 0; ; slice++) {
    for (const error of cases.slice(slice).errors(program).totals) {
      tried++;
      if (error > 0) failed++;
      total += Math.min(error, MAX_CASE_ERROR);
    }
    const sofar = { genome, size, failed: (failed * cases.count) / tried, error: total / tried };
    if (tried === cases.count || (failed > 0 && isEnough(sofar))) return sofar;
  }
}

/** How a genome does on every case. */
export function assess(genome: Genome, problem: BreedingProblem): Candidate {
  return measure(genome, problem, () => false);
}

/** The same, except that on a large table its failures are estimated. No failures means none. */
export function estimate(genome: Genome, problem: BreedingProblem): Candidate {
  return measure(genome, problem, () => true);
}

/** The better of an assessed candidate and an estimated one, assessed. */
export function challenge(
  holder: Candidate,
  challenger: Candidate,
  problem: BreedingProblem,
): Candidate {
  if (!isBetter(challenger, holder) || String(challenger.genome) === String(holder.genome))
    return holder;
  if (challenger.failed === 0 || problem.cases.count <= SLICE_ROWS) return challenger;
  const checked = measure(challenger.genome, problem, (sofar) => !isBetter(sofar, holder));
  return isBetter(checked, holder) ? checked : holder;
}
