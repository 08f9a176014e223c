import { NO_ANSWER } from "../cases.ts";
import type { Genome } from "../genes/gene-pool.ts";
import type { Problem } from "../problem.ts";

/** A genome that has been tried on every training case. */
export interface Candidate {
  readonly genome: Genome;
  readonly failed: number;
  /** The mean over the cases. */
  readonly error: number;
}

/** What a missing or wild answer adds to a mean, so that a curve of means stays readable. */
const MAX_CASE_ERROR = Math.min(1e9, NO_ANSWER);

export function assess(genome: Genome, { cases, pool }: Problem): Candidate {
  const program = pool.translate(genome);
  let failed = 0;
  let total = 0;
  for (let row = 0; row < cases.count; row++) {
    const error = cases.error(program, row);
    if (error > 0) failed++;
    total += Math.min(error, MAX_CASE_ERROR);
  }
  return { genome, failed, error: total / cases.count };
}

/** Fewer failures, then less error, then fewer genes. */
export function isBetter(a: Candidate, b: Candidate): boolean {
  return (a.failed - b.failed || a.error - b.error || a.genome.length - b.genome.length) < 0;
}
