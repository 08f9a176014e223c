import alea from "seedrandom/lib/alea.js";

/** A generator that gives the same numbers for a seed on every platform. */
export interface Random {
  /** Uniform from 0 up to, but without, 1. */
  float(): number;
  /** A uniform integer from 0 up to, but without, `bound`. */
  below(bound: number): number;
}

type Generator = ReturnType<typeof alea>;

export class SeededRandom implements Random {
  // Seeded at the first draw, since most runs make none and a reset must be cheap.
  private generator: Generator | undefined = undefined;

  constructor(readonly seed: string) {}

  float(): number {
    this.generator ??= alea(this.seed, { state: true });
    return this.generator.double();
  }

  below(bound: number): number {
    return Math.floor(this.float() * bound);
  }

  rewind(): void {
    this.generator = undefined;
  }

  copyFrom({ generator }: SeededRandom): void {
    this.generator = generator && alea(this.seed, { state: generator.state() });
  }
}

/** A generator of the kind that machines use. */
export function createRandom(seed: string | number): Random {
  return new SeededRandom(String(seed));
}
