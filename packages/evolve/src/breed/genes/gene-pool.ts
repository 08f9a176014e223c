import type { Code, Constant, Machine, Plugin } from "@pushvm/core";
import type { WeightedConstant } from "../../data/constants.ts";
import type { Model } from "../../data/model.ts";
import { sameStacks } from "../../data/signature.ts";
import { CLOSE, type Genome } from "./genome.ts";
import type { InstructionSet, Operation } from "./instructions.ts";
import { Lottery } from "./lottery.ts";

/** Of the genes that are drawn with no regard to their place. Most terminals come as arguments. */
const SHARES = { instructions: 0.84, inputs: 0.1, constants: 0.04, close: 0.02 };
/** How often a terminal is an input and not a constant, on a stack that has both. */
const INPUT_ODDS = 0.5;
/** How much less an instruction is drawn for a later argument's stack than for its first's. */
const SECONDARY = 0.25;
/** How often the constants that building found are drawn, beside all the others. */
const LATECOMER_SHARE = 0.2;

export interface Gene {
  readonly code: Code;
  /** How many blocks follow it. */
  readonly opens: number;
  /** The stacks that it pops and, as far as its declaration tells, pushes; by their numbers. */
  readonly takes: readonly number[];
  readonly gives: readonly number[];
  /** The stacks on which its blocks find items, such as the elements that a loop hands out. */
  readonly hands: readonly number[];
  /** The genes that could stand in its place. */
  readonly peers: Lottery;
  /** What it adds to a program's size. Of two equally long programs, the plainer is the smaller. */
  readonly size: number;
}

/** The genes that have to do with one stack. */
export interface StackGenes {
  /** Its inputs and constants. */
  readonly terminals: Lottery;
  /** The instructions that make one of its items out of other stacks' items. */
  readonly makers: Lottery;
  /** The instructions that take one of its items. */
  readonly takers: Lottery;
  /** Those of them that give an item of another stack, by that stack's number. */
  readonly bridges: readonly Lottery[];
  /** The instructions that make one of its items out of two. */
  readonly combiners: Lottery;
  readonly hasInput: boolean;
}

interface Terminal {
  readonly code: Code;
  readonly stack: string;
  readonly weight: number;
}

function totalWeight(items: readonly { readonly weight: number }[]): number {
  return items.reduce((sum, { weight }) => sum + weight, 0);
}

/** All that programs for one dataset are made of, and how often each part is drawn. */
export class GenePool {
  readonly genes: Gene[] = [];
  readonly any: Lottery = new Lottery();
  readonly inputs: Genome;
  readonly stacks: readonly StackGenes[];
  /** The number of each output's stack. */
  readonly outputs: readonly number[];
  /** The number of the BOOLEAN stack, and the gene for `EXEC.IF` if the search may use it. */
  readonly booleans: number;
  readonly branch: number | undefined;
  private readonly stackNames: readonly string[];
  private readonly slowGenes = new Set<number>();
  private readonly byText = new Map<string, number>();
  private readonly peerGroups = new Map<Operation, Lottery>();

  constructor(
    private readonly machine: Machine<Plugin>,
    { inputs, outputs }: Pick<Model, "inputs" | "outputs">,
    { stacks, operations }: InstructionSet,
    constants: readonly WeightedConstant[],
    /** Their genes come last, so that a longer list renumbers none. */
    latecomers: readonly Constant[] = [],
  ) {
    this.stackNames = stacks;
    this.stacks = stacks.map((name) => ({
      hasInput: inputs.some(({ stack }) => stack === name),
      terminals: new Lottery(),
      makers: new Lottery(),
      takers: new Lottery(),
      combiners: new Lottery(),
      bridges: stacks.map(() => new Lottery()),
    }));
    this.outputs = this.numbered(outputs.map(({ stack }) => stack));
    const code = machine.list([]);
    this.enter({ code, opens: 0, takes: [], gives: [], hands: [], peers: this.any, size: 0.01 });
    this.any.add(CLOSE, SHARES.close);
    this.addTerminals(
      inputs.map(({ binding, stack }) => ({ code: machine.parse(binding), stack, weight: 1 })),
      SHARES.inputs,
      INPUT_ODDS,
    );
    this.addConstants(constants, 1);
    const scale = SHARES.instructions / totalWeight(operations);
    for (const operation of operations) this.addOperation(operation, scale);
    this.addConstants(
      latecomers.map((constant) => ({ ...constant, weight: 1 })),
      LATECOMER_SHARE,
    );
    this.inputs = this.encode(inputs.map(({ binding }) => binding));
    this.booleans = stacks.indexOf("BOOLEAN");
    this.branch = this.byText.get("EXEC.IF");
  }

  /** The genes that print as these words, leaving out those that the pool lacks. */
  encode(words: readonly string[]): Genome {
    return words.flatMap((word) => this.byText.get(word) ?? []);
  }

  /** The program that a genome stands for. Blocks still open at its end are closed there. */
  translate(genome: Genome): Code {
    const { genes, machine } = this;
    let position = 0;
    const block = (nested: boolean): Code => {
      const items: Code[] = [];
      while (position < genome.length) {
        const gene = genome[position++] as number;
        if (gene === CLOSE) {
          if (nested) break;
          continue;
        }
        const { code, opens } = genes[gene] as Gene;
        items.push(code);
        for (let opened = 0; opened < opens; opened++) items.push(block(true));
      }
      return machine.list(items);
    };
    return block(false);
  }

  /** Whether its program may cost a batch about as much for each case as a run of its own would. */
  mayBeSlow(genome: Genome): boolean {
    return genome.some((gene) => this.slowGenes.has(gene));
  }

  sizeOf(genome: Genome): number {
    let hundredths = 0;
    for (const gene of genome) hundredths += Math.round(100 * (this.genes[gene] as Gene).size);
    return hundredths / 100;
  }

  private numbered(stacks: readonly string[]): number[] {
    return stacks.map((stack) => this.stackNames.indexOf(stack));
  }

  private of(stack: string): StackGenes {
    return this.stacks[this.stackNames.indexOf(stack)] as StackGenes;
  }

  /** The index of the gene for some code, which is added if it is new. */
  private enter(gene: Gene): number {
    const text = String(gene.code);
    const index = this.byText.get(text) ?? this.genes.push(gene) - 1;
    this.byText.set(text, index);
    return index;
  }

  private addConstants(constants: readonly WeightedConstant[], share: number): void {
    const terminals = constants
      .filter(({ stack }) => this.stackNames.includes(stack))
      .map(({ stack, value, weight }) => ({
        code: this.machine.literal(stack, value),
        stack,
        weight,
      }));
    this.addTerminals(terminals, share * SHARES.constants, share * (1 - INPUT_ODDS));
  }

  /** They have `share` of all draws, and `odds` among their stack's terminals. */
  private addTerminals(all: readonly Terminal[], share: number, odds: number): void {
    const total = totalWeight(all);
    for (const stack of this.stackNames) {
      const own = all.filter((terminal) => terminal.stack === stack);
      const ownTotal = totalWeight(own);
      const [peers, gives] = [this.of(stack).terminals, this.numbered([stack])];
      for (const { code, weight } of own) {
        const gene = this.enter({ code, opens: 0, takes: [], gives, hands: [], peers, size: 1 });
        this.any.add(gene, (share * weight) / total);
        peers.add(gene, (odds * weight) / ownTotal);
      }
    }
  }

  /** The instructions with the same signature, any of which can take this one's place. */
  private peersOf(operation: Operation): Lottery {
    for (const [{ takes, gives, opens }, peers] of this.peerGroups) {
      const isAlike = sameStacks(takes, operation.takes) && sameStacks(gives, operation.gives);
      if (isAlike && opens === operation.opens) return peers;
    }
    const peers = new Lottery();
    this.peerGroups.set(operation, peers);
    return peers;
  }

  private addOperation(operation: Operation, scale: number): void {
    const { name, opens, takes, gives, hands, weight } = operation;
    const peers = this.peersOf(operation);
    const gene = this.enter({
      code: this.machine.parse(name),
      opens,
      takes: this.numbered(takes),
      gives: this.numbered(opens > 0 ? gives : [...gives, ...hands]),
      hands: this.numbered(opens > 0 ? hands : []),
      peers,
      size: 1 + opens / 2 + 0.05 / weight,
    });
    // Loops are among the genes that open one block, and items that change in place have no columns.
    const inPlace = this.machine.stacks.some((type) => type.freeze && gives.includes(type.name));
    if (opens === 1 || inPlace) this.slowGenes.add(gene);
    this.any.add(gene, scale * weight);
    peers.add(gene, weight);
    const [result = ""] = gives;
    const givesOne = gives.length === 1 && opens === 0;
    // With no arguments, it is a constant of its stack, such as an empty vector.
    if (givesOne && takes.length === 0 && result !== "INTEGER") {
      this.of(result).terminals.add(gene, weight / 2);
    }
    for (const stack of new Set(takes)) {
      // The first argument is what an instruction works on; the others only say how.
      const odds = stack === takes[0] ? weight : weight * SECONDARY;
      const { takers, bridges } = this.of(stack);
      takers.add(gene, odds);
      if (opens === 0)
        for (const to of this.numbered(gives)) bridges[to]?.add(gene, odds / takes.length);
    }
    if (givesOne && sameStacks(takes, [result, result]))
      this.of(result).combiners.add(gene, weight);
    for (const stack of new Set(gives)) {
      if (opens === 0 && !takes.includes(stack)) this.of(stack).makers.add(gene, weight);
    }
  }
}
