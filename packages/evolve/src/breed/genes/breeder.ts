import type { Random } from "@pushvm/core";
import { Draft } from "./draft.ts";
import type { Gene, GenePool, StackGenes } from "./gene-pool.ts";
import { CLOSE, type Genome } from "./genome.ts";

const MAX_FIRST_STEPS = 4;
/** How often a child's last result is led to an output's stack. */
const FINISH_RATE = 0.7;
const DELETION_RATE = 0.09;
const IDLE_DELETION_RATE = 0.5;
/** An addition brings arguments along, so additions are rarer than deletions by this much. */
const ADDITIONS_PER_DELETION = 0.7;

/** Makes new genomes, from nothing or from parents. */
export class Breeder {
  private readonly draft: Draft;

  constructor(
    private readonly pool: GenePool,
    private readonly random: Random,
    private readonly habitat: { readonly maxGenes: number; readonly strangers: number },
  ) {
    this.draft = new Draft(pool, random);
  }

  create(): Genome {
    return this.extend([], 1 + this.random.below(MAX_FIRST_STEPS));
  }

  /** A child of one or two parents from `select`. It is never longer than the cap. */
  breed(select: () => Genome): Genome {
    const parent = select();
    const child = this.vary(parent, select);
    return child.length > this.habitat.maxGenes ? parent : child;
  }

  /** A child by those variations that may leave a genome no longer. */
  tweak(parent: Genome): Genome {
    const roll = this.random.float();
    if (roll < 0.55) return this.addAndDelete(parent);
    return roll < 0.85 ? this.replace(parent) : this.splice(parent, parent);
  }

  private vary(parent: Genome, select: () => Genome): Genome {
    const { random } = this;
    if (parent.length === 0 || random.float() < this.habitat.strangers) return this.create();
    const roll = random.float();
    if (roll < 0.4) return this.addAndDelete(parent);
    if (roll < 0.6) return this.replace(parent);
    if (roll < 0.75) return this.extend(parent, 1 + random.below(2));
    if (roll < 0.85) return this.splice(parent, select());
    return roll < 0.93 ? this.combine(parent, select()) : this.branch(parent, select());
  }

  /** Uniform mutation by addition and deletion (UMAD). Genes that seem idle go first. */
  private addAndDelete(parent: Genome): Genome {
    const { draft, random } = this;
    const deletion = Math.max(DELETION_RATE, 1 / (parent.length + 1));
    const addition = deletion * ADDITIONS_PER_DELETION;
    for (const gene of parent) {
      if (random.float() < addition) draft.invent();
      if (random.float() >= (draft.isIdle(gene) ? IDLE_DELETION_RATE : deletion)) draft.push(gene);
    }
    if (random.float() < addition) draft.invent();
    return this.finished();
  }

  private extend(parent: Genome, count: number): Genome {
    const { draft } = this;
    for (const gene of parent) draft.push(gene);
    for (let left = count; left > 0; left--) draft.invent();
    return this.finished();
  }

  /** Lets a new condition choose between two parents, which may each be right on some cases. */
  private branch(parent: Genome, mate: Genome): Genome {
    const { draft, pool } = this;
    if (pool.branch === undefined) return this.combine(parent, mate);
    const [first, second] = this.pair(parent, mate);
    draft.supply(pool.booleans);
    return draft.take().concat(pool.branch, first, CLOSE, second, CLOSE);
  }

  /** Joins two parents' results: their sum, say, or that both are TRUE. */
  private combine(parent: Genome, mate: Genome): Genome {
    const { combiners } = this.pool.stacks[this.pool.outputs.at(-1) as number] as StackGenes;
    const [first, second] = this.pair(parent, mate);
    return first.concat(second, combiners.isEmpty ? [] : combiners.draw(this.random));
  }

  /** The parent and a partner, in either order, with their blocks closed. */
  private pair(parent: Genome, mate: Genome): [Genome, Genome] {
    const roll = this.random.float();
    const partner = roll < 0.4 ? mate : roll < 0.7 ? this.replace(parent) : this.create();
    const [a, b] = [this.closed(parent), this.closed(partner)];
    return this.random.float() < 0.5 ? [a, b] : [b, a];
  }

  private closed(genome: Genome): Genome {
    let open = 0;
    const kept = genome.filter((gene) => {
      if (gene === CLOSE && open === 0) return false;
      open += gene === CLOSE ? -1 : (this.pool.genes[gene] as Gene).opens;
      return true;
    });
    for (; open > 0; open--) kept.push(CLOSE);
    return kept;
  }

  private finished(): Genome {
    if (this.random.float() < FINISH_RATE) this.draft.finish();
    return this.draft.take();
  }

  /** Swaps a gene or two for others that work on the same stacks. */
  private replace(parent: Genome): Genome {
    const { pool, random } = this;
    const child = parent.slice();
    do {
      const at = random.below(child.length);
      child[at] = (pool.genes[child[at] as number] as Gene).peers.draw(random);
    } while (random.float() < 0.3);
    return child;
  }

  /** Puts a stretch of the donor into the parent, half the time in place of one of its own. */
  private splice(parent: Genome, donor: Genome): Genome {
    const { random } = this;
    const [a, b] = [random.below(donor.length), random.below(donor.length)];
    const stretch = donor.slice(Math.min(a, b), Math.max(a, b) + 1);
    const at = random.below(parent.length + 1);
    const dropped = random.float() < 0.5 ? 0 : random.below(parent.length - at + 1);
    return parent.slice(0, at).concat(stretch, parent.slice(at + dropped));
  }
}
