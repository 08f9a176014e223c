import type { Random } from "@pushvm/core";
import { TUNING } from "../tuning.ts";
import { Draft } from "./draft.ts";
import type { Gene, GenePool } from "./gene-pool.ts";
import { CLOSE, type Genome } from "./genome.ts";

/** An addition brings arguments along, so additions are rarer than deletions by this much. */
const ADDITIONS_PER_DELETION = 0.7;

/** Makes new genomes, from nothing or from parents. */
export class Breeder {
  private readonly draft: Draft;

  constructor(
    private readonly pool: GenePool,
    private readonly random: Random,
  ) {
    this.draft = new Draft(pool, random);
  }

  create(): Genome {
    return this.extend([], 1 + this.random.below(TUNING.firstLength));
  }

  /** A child of one or two parents from `select`. It is never longer than the cap. */
  breed(select: () => Genome): Genome {
    const parent = select();
    const child = this.vary(parent, select);
    return child.length > TUNING.maxGenes ? parent : child;
  }

  private vary(parent: Genome, select: () => Genome): Genome {
    const { replace, cross, append, fresh } = TUNING;
    const roll = this.random.float();
    if (parent.length === 0 || roll > 1 - fresh) return this.create();
    if (roll < replace) return this.replace(parent);
    if (roll < replace + cross) return this.splice(parent, select());
    if (roll < replace + cross + append) return this.extend(parent, 1 + this.random.below(2));
    if (roll < replace + cross + append + TUNING.branch) return this.branch(parent, select());
    return this.addAndDelete(parent);
  }

  /** Uniform mutation by addition and deletion (UMAD). Genes that seem idle go first. */
  private addAndDelete(parent: Genome): Genome {
    const { draft, random } = this;
    const deletion = Math.max(TUNING.additionRate, 1 / (parent.length + 1));
    const addition = deletion * ADDITIONS_PER_DELETION;
    for (const gene of parent) {
      if (random.float() < addition) draft.invent();
      if (random.float() >= (draft.lacks(gene) > 0 ? TUNING.dead : deletion)) draft.push(gene);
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
  private branch(a: Genome, b: Genome): Genome {
    const { draft, pool } = this;
    const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
    draft.supply(pool.booleans);
    const condition = draft.take();
    for (const gene of this.random.float() < 0.3 ? this.create() : shorter) draft.push(gene);
    draft.close();
    return condition.concat(pool.branch, draft.take(), CLOSE, longer);
  }

  private finished(): Genome {
    if (this.random.float() < TUNING.finish) this.draft.finish();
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
