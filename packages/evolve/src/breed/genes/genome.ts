import { mix } from "../../data/hash.ts";

/** A linear (Plushy) genome: indices into a pool's genes. */
export type Genome = readonly number[];

/** The gene that ends the innermost open block. */
export const CLOSE = 0;

/** Each genome's length and then its genes: a form that is cheap to send to another thread. */
export function pack(genomes: readonly Genome[]): Uint16Array {
  const packed = new Uint16Array(genomes.reduce((sum, { length }) => sum + length + 1, 0));
  let at = 0;
  for (const genome of genomes) {
    packed[at++] = genome.length;
    for (const gene of genome) packed[at++] = gene;
  }
  return packed;
}

export function unpack(packed: Uint16Array): Genome[] {
  const genomes: Genome[] = [];
  for (let at = 0; at < packed.length; ) {
    const genome: number[] = [];
    for (let left = packed[at++] as number; left > 0; left--) genome.push(packed[at++] as number);
    genomes.push(genome);
  }
  return genomes;
}

/** A hash. The shift keeps it a small integer, which a Set need not box. */
export function keyOf(genome: Genome): number {
  let hash = 0;
  for (let at = 0; at < genome.length; at++) hash = mix(hash, genome[at] as number);
  return hash >> 2;
}
