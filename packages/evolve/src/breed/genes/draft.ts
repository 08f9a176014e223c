import type { Random } from "@pushvm/core";
import type { Gene, GenePool, StackGenes } from "./gene-pool.ts";
import { CLOSE, type Genome } from "./genome.ts";
import type { Lottery } from "./lottery.ts";

const MAX_DRAWS = 8;
const MAX_NESTING = 3;
const ODDS = {
  /** That a new gene works on the latest result. */
  follow: 0.6,
  followInBlock: 0.87,
  /** That a missing argument is supplied; otherwise another gene is drawn. */
  supply: 0.5,
  /** That an instruction brings its last argument along although one is there. */
  operand: 0.6,
  /** That an argument is computed although a terminal would do, and then straight from an input. */
  compute: 0.15,
  computeWithoutInput: 0.45,
  fromInput: 0.8,
  /** That a new block gets a body of its own; otherwise it takes in the genes that follow. */
  body: 0.7,
  /** That a loop's body ends in a BOOLEAN, or by adding to a total. */
  test: 0.3,
  accumulate: 0.6,
};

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

  /** Whether a gene would surely do nothing here. Inside a block, the count is too rough to tell. */
  isIdle(gene: number): boolean {
    return this.blocks.length === 0 && this.lacks(gene) > 0;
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
    const odds = nesting > 0 ? ODDS.followInBlock : ODDS.follow;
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
    const { takes, gives, hands, opens } = this.pool.genes[gene] as Gene;
    for (let index = 0; index < takes.length; index++) {
      // A last argument of its own lets it act on the value that is there, and disturb no other.
      const isOperand = index > 0 && index === takes.length - 1;
      if (this.isMissing(takes, index) || (isOperand && random.float() < ODDS.operand)) {
        this.supply(takes[index] as number, nesting);
      }
    }
    this.push(gene);
    if (opens === 0 || nesting >= MAX_NESTING - 1 || random.float() >= ODDS.body) return;
    for (let block = 0; block < opens; block++) {
      for (let left = 1 + random.below(2); left > 0; left--) this.invent(nesting + 1);
      if (hands.length > 0) this.endLoopBody(gives.length > 0, nesting + 1);
      this.push(CLOSE);
    }
  }

  /** A loop that declares a result may want a verdict on each item, and any other a running total. */
  private endLoopBody(collects: boolean, nesting: number): void {
    const { pool, random, latest } = this;
    if (random.float() >= (collects ? ODDS.test : ODDS.accumulate)) return;
    const output = pool.outputs[0] as number;
    const combiners = pool.stacks[latest]?.combiners;
    if (collects) this.bridge(pool.booleans, nesting);
    else if (combiners && !combiners.isEmpty && latest === output)
      this.push(combiners.draw(random));
    else this.bridge(output, nesting);
  }

  /** A draw that favours the genes whose arguments are there. */
  private drawFitting(lottery: Lottery): number {
    const { random } = this;
    for (let draws = 1; ; draws++) {
      const gene = lottery.draw(random);
      let missing = this.lacks(gene);
      while (missing > 0 && random.float() < ODDS.supply) missing--;
      if (missing === 0 || draws === MAX_DRAWS) return gene;
    }
  }

  /** Adds code that pushes an item on a stack. */
  supply(stack: number, nesting = 0): void {
    const { terminals, makers, hasInput } = this.pool.stacks[stack] as StackGenes;
    const canCompute = nesting < MAX_NESTING && !makers.isEmpty;
    const odds = hasInput ? ODDS.compute : ODDS.computeWithoutInput;
    if (canCompute && (terminals.isEmpty || this.random.float() < odds))
      this.compute(stack, nesting + 1);
    else if (!terminals.isEmpty) this.push(terminals.draw(this.random));
  }

  /** Makes an item with an instruction, which often gets an input to work on. */
  private compute(stack: number, nesting: number): void {
    const { pool, random } = this;
    const { terminals, makers } = pool.stacks[stack] as StackGenes;
    const input = pool.inputs[random.below(pool.inputs.length)] as number;
    const [from = 0] = (pool.genes[input] as Gene).gives;
    const bridges = pool.stacks[from]?.bridges[stack] as Lottery;
    // A stack with no terminals, such as BOOLEAN, is often two steps away from the inputs.
    const odds = terminals.isEmpty ? ODDS.fromInput / 2 : ODDS.fromInput;
    const usesInput = !bridges.isEmpty && random.float() < odds;
    if (usesInput) this.push(input);
    this.inventFrom(usesInput ? bridges : makers, nesting);
  }
}
