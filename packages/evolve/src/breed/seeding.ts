import type { Constant, Machine, Plugin } from "@pushvm/core";
import type { Genome } from "./genes/genome.ts";
import { MAX_LATECOMERS, MAX_NEWCOMERS } from "./job.ts";
import type { BreedingProblem } from "./problem.ts";
import type { Breeding } from "./state.ts";
import { MAX_GENES } from "./tuning.ts";

/** How the gene that closes a block prints. */
const CLOSE = "( )";
const MAX_CONSTANT_LENGTH = 200;

/** A program for breeding to start from, and the constants in it. */
export interface Seed {
  readonly program: string;
  readonly constants: readonly Constant[];
}

/** A program's genes, as words: the items that an instruction takes from EXEC become its blocks. */
function wordsOf(program: string, machine: Machine<Plugin>): string[] {
  const blocks = new Map(machine.instructions.map(({ name, opens }) => [name, opens]));
  const rest = [...machine.tokens(program)]
    .map(({ start, end }) => program.slice(start, end))
    .reverse();
  const item = (): string[] => {
    const word = rest.pop() ?? "";
    const words = word === "(" ? [] : [word];
    if (word === "(") {
      while (rest.length > 0 && rest.at(-1) !== ")") words.push(...item());
      rest.pop();
    }
    for (let left = blocks.get(word) ?? 0; left > 0; left--) words.push(...item(), CLOSE);
    return words;
  };
  return item();
}

/** Gives the capital those of the programs that genes can spell, with the constants that it lacks. */
export function seeded(
  state: Breeding,
  seeds: readonly Seed[],
  problem: BreedingProblem,
): Breeding {
  const { machine } = problem.cases.runner;
  const { pool: known } = problem.with(state.latecomers);
  const spelled = seeds
    .map(({ program, constants }) => ({ words: wordsOf(program, machine), constants }))
    .filter(({ words }) => words.length <= MAX_GENES);
  const lacking = spelled
    .flatMap(({ constants }) => constants)
    .map(({ stack, value }) => [String(machine.literal(stack, value)), { stack, value }] as const)
    .filter(([word]) => word.length <= MAX_CONSTANT_LENGTH && known.encode([word]).length === 0);
  const latecomers = [...state.latecomers, ...new Map(lacking).values()].slice(0, MAX_LATECOMERS);
  const { pool } = problem.with(latecomers);
  const genomes = spelled.flatMap(({ words }): Genome[] => {
    const genome = pool.encode(words);
    return genome.length === words.length ? [genome] : [];
  });
  return { ...state, latecomers, seeds: genomes.slice(0, MAX_NEWCOMERS - 1) };
}
