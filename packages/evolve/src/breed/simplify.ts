import type { Code, Random } from "@pushvm/core";
import type { Cases, Panel } from "../data/cases.ts";
import { thinned } from "../data/dataset.ts";
import { assess, type Candidate, estimate, isBetter } from "./candidate.ts";
import { Breeder } from "./genes/breeder.ts";
import type { StackGenes } from "./genes/gene-pool.ts";
import type { Genome } from "./genes/genome.ts";
import type { BreedingProblem } from "./problem.ts";

/** The work that one call may spend, in steps. Each execution counts a few for its set-up. */
const BUDGET = 1_500_000;
const STEPS_PER_EXECUTION = 50;
/** Of a large table, the rows that a change must pass before the final check of all. */
const PANEL_ROWS = 300;
const SENTRIES = 8;

function budget({ cases: { runner } }: BreedingProblem, steps: number): () => boolean {
  const spent = (): number => runner.steps + STEPS_PER_EXECUTION * runner.executions;
  const end = spent() + steps;
  return () => spent() < end;
}

/** Without a few genes: a stretch, or some from here and there. */
function shortened(genome: Genome, random: Random): Genome {
  const shorter = genome.slice();
  const isStretch = random.float() < 0.5;
  const start = random.below(genome.length);
  do shorter.splice(isStretch ? start : random.below(shorter.length), 1);
  while (random.float() < 0.6);
  return shorter;
}

/** With an input or a constant in place of a stretch, which may have computed just that. */
function folded(genome: Genome, { pool }: BreedingProblem, random: Random): Genome {
  const end = random.below(genome.length);
  const stack = pool.genes[genome[end] as number]?.gives.at(-1) ?? 0;
  const { terminals } = pool.stacks[stack] as StackGenes;
  if (terminals.isEmpty) return genome;
  const start = Math.max(end - 1 - random.below(3), 0);
  return genome.slice(0, start).concat(terminals.draw(random), genome.slice(end + 1));
}

/** Deletes genes from a program that is no solution, as long as it gets no worse. */
export function prune(candidate: Candidate, problem: BreedingProblem, random: Random): Candidate {
  const hasBudget = budget(problem, 4 * BUDGET);
  let best = estimate(candidate.genome, problem);
  for (let tries = 10 * candidate.genome.length; tries > 0 && hasBudget(); tries--) {
    const trial = estimate(shortened(best.genome, random), problem);
    if (isBetter(trial, best)) best = trial;
  }
  const checked = assess(best.genome, problem);
  return checked.failed <= candidate.failed ? checked : candidate;
}

/** A test of programs on a panel. The rows that last caught one come first, so most fail at once. */
function screening(cases: Cases): (program: Code) => boolean {
  const panel = cases.panel([...thinned([...Array(cases.count).keys()], PANEL_ROWS)]);
  let sentries: Panel[] = [];
  return (program) => {
    const catches = (each: Panel): number =>
      each.errors(program).totals.findIndex((error) => error > 0);
    const sentry = sentries.findIndex((each) => catches(each) >= 0);
    if (sentry > 0) sentries.unshift(...sentries.splice(sentry, 1));
    if (sentry >= 0) return false;
    const at = catches(panel);
    if (at >= 0)
      sentries = [cases.panel([panel.rows[at] as number]), ...sentries].slice(0, SENTRIES);
    return at < 0;
  };
}

/**
 * Walks from a solution to ever smaller ones, by deletion and by mutation. The smaller a solution,
 * the likelier it is to hold on new rows.
 */
export function shrink(solution: Genome, problem: BreedingProblem, random: Random): Candidate {
  const { cases, pool } = problem;
  const hasBudget = budget(problem, BUDGET);
  const breeder = new Breeder(pool, random, { maxGenes: solution.length + 1, strangers: 0 });
  const passesPanel = screening(cases);
  const changed = (genome: Genome, roll: number): Genome => {
    if (roll < 0.2) return shortened(genome, random);
    return roll < 0.45 ? folded(genome, problem, random) : breeder.breed(() => genome);
  };
  const path = [solution];
  let [genome, size] = [solution, pool.sizeOf(solution)];
  for (let tries = 0; tries < 400 * genome.length && hasBudget(); tries++) {
    // Deletions come first: they are the likeliest to pass.
    const trial = changed(genome, tries < 4 * solution.length ? 0 : random.float());
    const trialSize = pool.sizeOf(trial);
    const isSideways = trial !== genome && trialSize === size && random.float() < 0.1;
    if (!(trialSize < size || isSideways) || !passesPanel(pool.translate(trial))) continue;
    [genome, size] = [trial, trialSize];
    path.push(genome);
  }
  // Back along the path, in growing strides, to a genome that passes every row.
  for (let stride = 1; path.length > 1; stride *= 2) {
    if (cases.firstFailure(pool.translate(path.at(-1) as Genome), 0) < 0) break;
    path.length = Math.max(1, path.length - stride);
  }
  genome = path.at(-1) as Genome;
  return { genome, size: pool.sizeOf(genome), failed: 0, error: 0 };
}
