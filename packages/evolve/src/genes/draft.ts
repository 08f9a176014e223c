import type { Random } from "@pushvm/core";
import { TUNING } from "../tuning.ts";
import type { Gene, GenePool, StackGenes } from "./gene-pool.ts";
import { CLOSE, type Genome } from "./genome.ts";
import type { Lottery } from "./lottery.ts";

const MAX_DRAWS = 8;
const MAX_NESTING = 2;

/**
 * A genome being written from left to right. Most instructions drawn blindly would lack an argument
 * and do nothing, so a draft counts the items on each stack, roughly, as if every block ran once.
 * The count only guides the draws: any genome is still a valid program.
 */
export class Draft {
  private genes: number[] = [];
  private readonly depths: number[];
  /** The gene that opened each open block. */
  private readonly blocks: number[] = [];
  /** The stack that got the latest result, or -1. */
  private latest = -1;

  constructor(
    private readonly pool: GenePool,
    private readonly random: Random,
  ) {
    this.depths = pool.stacks.map(() => 0);
  }

  /** Hands over the genome, and starts the next. */
  take(): Genome {
    const { genes, depths } = this;
    this.genes = [];
    for (let stack = 0; stack < depths.length; stack++) depths[stack] = 0;
    this.blocks.length = 0;
    this.latest = -1;
    return genes;
  }

  /** How many of a gene's arguments seem to be missing. */
  lacks(gene: number): number {
    const { takes } = this.pool.genes[gene] as Gene;
    let missing = 0;
    for (let index = 0; index < takes.length; index++) if (this.isMissing(takes, index)) missing++;
    return missing;
  }

  push(gene: number): void {
    const { depths, blocks } = this;
    const { takes, gives, hands, opens } = this.pool.genes[gene] as Gene;
    this.genes.push(gene);
    if (gene === CLOSE) this.leaveBlock();
    for (let block = 0; block < opens; block++) blocks.push(gene);
    if (this.lacks(gene) > 0) return;
    for (let index = 0; index < takes.length; index++) (depths[takes[index] as number] as number)--;
    for (let index = 0; index < gives.length; index++) this.receive(gives[index] as number);
    for (let index = 0; index < hands.length; index++) this.receive(hands[index] as number);
  }

  /** Adds a random gene, which often works on the latest result. */
  invent(nesting = 0): void {
    const { pool, latest } = this;
    const odds = nesting > 0 ? (2 + TUNING.follow) / 3 : TUNING.follow;
    const follows = latest >= 0 && this.random.float() < odds;
    this.inventFrom(follows ? (pool.stacks[latest] as StackGenes).takers : pool.any, nesting);
  }

  /** Leads the latest result to an output's stack, and tries to fill any that seems empty. */
  finish(): void {
    const { outputs } = this.pool;
    if (!outputs.includes(this.latest)) this.bridge(outputs[0] as number, 1);
    for (let index = 0; index < outputs.length; index++) {
      if (this.isMissing(outputs, index)) this.supply(outputs[index] as number, 1);
    }
  }

  /** Closes the blocks that are open. */
  close(): void {
    while (this.blocks.length > 0) this.push(CLOSE);
  }

  private receive(stack: number): void {
    this.latest = stack;
    (this.depths[stack] as number)++;
  }

  /** A loop that declares a result is taken to use up what it has handed out. */
  private leaveBlock(): void {
    const { gives, hands } = this.pool.genes[this.blocks.pop() ?? CLOSE] as Gene;
    if (gives.length === 0) return;
    for (const stack of hands) this.depths[stack] = Math.max((this.depths[stack] as number) - 1, 0);
    this.latest = gives[gives.length - 1] as number;
  }

  /** Adds an instruction from the latest result to another stack, if there is one. */
  private bridge(stack: number, nesting: number): void {
    if (this.latest < 0 || this.latest === stack) return;
    const bridges = this.pool.stacks[this.latest]?.bridges[stack] as Lottery;
    if (!bridges.isEmpty) this.inventFrom(bridges, nesting);
  }

  private isMissing(stacks: readonly number[], index: number): boolean {
    const stack = stacks[index] as number;
    let wanted = 1;
    for (let other = 0; other < index; other++) if (stacks[other] === stack) wanted++;
    return (this.depths[stack] as number) < wanted;
  }

  /** Adds a gene, with the arguments that it lacks and perhaps the blocks that it opens. */
  private inventFrom(lottery: Lottery, nesting: number): void {
    const { random } = this;
    const gene = this.drawFitting(lottery);
    const { takes, hands, opens } = this.pool.genes[gene] as Gene;
    for (let index = 0; index < takes.length; index++) {
      // A last argument of its own lets it act on the value that is there, and disturb no other.
      const isOperand = index > 0 && index === takes.length - 1;
      if (this.isMissing(takes, index) || (isOperand && random.float() < TUNING.argumentRate)) {
        this.supply(takes[index] as number, nesting);
      }
    }
    this.push(gene);
    if (opens === 0 || nesting >= MAX_NESTING || random.float() >= TUNING.body) return;
    for (let block = 0; block < opens; block++) {
      for (let left = 1 + random.below(2); left > 0; left--) this.invent(nesting + 1);
      // A block that is handed items may be meant to test them.
      if (hands.length > 0 && random.float() < TUNING.test)
        this.bridge(this.pool.booleans, nesting + 1);
      this.push(CLOSE);
    }
  }

  /** A draw that favours the genes whose arguments are there. */
  private drawFitting(lottery: Lottery): number {
    const { random } = this;
    for (let draws = 1; ; draws++) {
      const gene = lottery.draw(random);
      let missing = this.lacks(gene);
      while (missing > 0 && random.float() < TUNING.supply) missing--;
      if (missing === 0 || draws === MAX_DRAWS) return gene;
    }
  }

  /** Adds code that pushes an item on a stack. */
  supply(stack: number, nesting = 0): void {
    const { terminals, makers, hasInput } = this.pool.stacks[stack] as StackGenes;
    const canMake = nesting < MAX_NESTING && !makers.isEmpty;
    if (
      canMake &&
      (terminals.isEmpty ||
        this.random.float() < (hasInput ? TUNING.computed : TUNING.computedNoInput))
    ) {
      this.inventFrom(makers, nesting + 1);
    } else if (!terminals.isEmpty) this.push(terminals.draw(this.random));
  }
}
