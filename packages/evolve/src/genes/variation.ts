import type { Random } from "@pushvm/core";
import { TUNING } from "../tuning.ts";
import type { GenePool, Genome } from "./gene-pool.ts";

export function randomGenome(pool: GenePool, random: Random): Genome {
  const genome: number[] = [];
  for (let left = 1 + random.below(TUNING.firstLength); left > 0; left--) {
    pool.appendRandom(genome, random);
  }
  return genome;
}

/** Uniform mutation by addition and deletion (UMAD), at rates that keep the expected size. */
export function mutate(parent: Genome, pool: GenePool, random: Random): Genome {
  const rate = Math.min(0.5, Math.max(TUNING.additionRate, 1 / (parent.length + 1)));
  const child: number[] = [];
  for (let index = 0; index <= parent.length; index++) {
    if (random.float() < rate / (1 + TUNING.argumentRate / 2)) pool.appendRandom(child, random);
    if (index < parent.length && random.float() >= rate) child.push(parent[index] as number);
  }
  return child.length > TUNING.maxGenes ? parent : child;
}
