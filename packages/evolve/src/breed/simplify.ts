import type { Code, Random } from "@pushvm/core";
import type { Panel } from "../data/cases.ts";
import { thinned } from "../data/dataset.ts";
import { assess, type Candidate, estimate, isBetter } from "./candidate.ts";
import { Breeder } from "./genes/breeder.ts";
import type { StackGenes } from "./genes/gene-pool.ts";
import { type Genome, keyOf } from "./genes/genome.ts";
import type { BreedingProblem } from "./problem.ts";
import { SAMPLE_SIZE, SCALAR_SAMPLE_SIZE } from "./tuning.ts";

/** The work that one call may spend, in steps. Each execution counts a few for its set-up. */
const BUDGET = 1_500_000;
const SCALAR_SPEEDUP = 10;
/** Of a large table, the rows that a change must pass before the final check of all. */
const PANEL_ROWS = 300;
const SENTRIES = 8;
const TRIES_PER_GENE = 300;

function budget(
  { cases: { runner }, isScalar, rowWork }: BreedingProblem,
  steps: number,
): () => boolean {
  const spent = (): number => runner.steps + rowWork * runner.executions;
  const end = spent() + (isScalar ? SCALAR_SPEEDUP * steps : steps);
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

/** A test of genomes on a panel of the rows. Most fail at once, on a few of them. */
function screening({ cases, pool, isScalar }: BreedingProblem): (genome: Genome) => boolean {
  const rows = [...Array(cases.count).keys()];
  const panelOf = (size: number): Panel => cases.panel([...thinned(rows, size)]);
  const [sample, panel] = [
    panelOf(isScalar ? SCALAR_SAMPLE_SIZE : SAMPLE_SIZE),
    panelOf(PANEL_ROWS),
  ];
  const failureOf = (program: Code): number => {
    const row = sample.firstFailure(program);
    return row >= 0 ? row : panel.firstFailure(program);
  };
  /** Single rows, in the order in which they last caught a program. */
  const sentries: Panel[] = [];
  return (genome) => {
    const program = pool.translate(genome);
    if (isScalar && !pool.mayBeSlow(genome)) return failureOf(program) < 0;
    const at = sentries.findIndex((sentry) => sentry.firstFailure(program) >= 0);
    if (at > 0) sentries.unshift(...sentries.splice(at, 1));
    if (at >= 0) return false;
    const row = failureOf(program);
    if (row >= 0 && sentries.unshift(cases.panel([row])) > SENTRIES) sentries.pop();
    return row < 0;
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
  const passesPanel = screening(problem);
  const changed = (genome: Genome, roll: number): Genome => {
    if (roll < 0.2) return shortened(genome, random);
    return roll < 0.45 ? folded(genome, problem, random) : breeder.tweak(genome);
  };
  const tried = new Set<number>();
  const path = [solution];
  let [genome, size] = [solution, pool.sizeOf(solution)];
  for (let tries = 0; tries < TRIES_PER_GENE * genome.length && hasBudget(); tries++) {
    // Deletions come first: they are the likeliest to pass.
    const trial = changed(genome, tries < 4 * solution.length ? 0 : random.float());
    const trialSize = pool.sizeOf(trial);
    const isSideways = trial !== genome && trialSize === size && random.float() < 0.1;
    if (!(trialSize < size || isSideways)) continue;
    const isNew = tried.size < tried.add(keyOf(trial)).size;
    if (!isNew || !passesPanel(trial)) continue;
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
