import type { Random } from "@pushvm/core";
import type { Problem } from "../problem.ts";
import { assess, type Candidate, isBetter } from "./candidate.ts";

/** Deletes genes at random, as long as the program gets no worse. */
export function simplify(candidate: Candidate, problem: Problem, random: Random): Candidate {
  let best = candidate;
  for (let tries = 0; tries < 300 && best.genome.length > 0; tries++) {
    const genome = [...best.genome];
    for (let left = 1 + random.below(3); left > 0; left--)
      genome.splice(random.below(genome.length), 1);
    if (best.failed === 0 && problem.cases.firstFailure(problem.pool.translate(genome), 0) >= 0)
      continue;
    const trial = assess(genome, problem);
    if (isBetter(trial, best)) best = trial;
  }
  return best;
}
