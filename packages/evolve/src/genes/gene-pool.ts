import type { Code, Constant, InstructionInfo, Machine, Plugin, Random } from "@pushvm/core";
import { columnOf } from "../cases.ts";
import type { Dataset } from "../dataset.ts";
import type { BoundField } from "../names.ts";
import { TUNING } from "../tuning.ts";
import { constantsFor } from "./constants.ts";
import { instructionWeight } from "./instruction-weight.ts";
import { Lottery } from "./lottery.ts";

/** A linear (Plushy) genome: indices into a pool's genes. */
export type Genome = readonly number[];

/** The gene that ends the innermost open block. */
export const CLOSE = 0;

export interface Gene {
  readonly code: Code;
  /** How many blocks follow it. */
  readonly opens: number;
  /** The stacks of its arguments. */
  readonly takes: readonly string[];
}

/** The stacks of the columns, those that they need, and those that all control flow needs. */
function stacksFor(machine: Machine<Plugin>, { inputs, outputs }: Dataset): Set<string> {
  const columns = [...inputs, ...outputs].map(({ stack }) => stack);
  const stacks = new Set(["EXEC", "BOOLEAN", "INTEGER", ...columns]);
  for (const stack of stacks) {
    const type = machine.stacks.find(({ name }) => name === stack);
    for (const needed of type?.column?.needs ?? []) stacks.add(needed);
  }
  return stacks;
}

/** All that programs for one dataset are made of, and how often each part is drawn. */
export class GenePool {
  readonly genes: Gene[];
  private readonly any = new Lottery();
  /** The inputs and constants of each stack. */
  private readonly terminals = new Map<string, Lottery>();

  constructor(
    private readonly machine: Machine<Plugin>,
    inputs: readonly BoundField[],
    dataset: Dataset,
  ) {
    const { inputShare, constantShare, closeShare } = TUNING;
    const stacks = stacksFor(machine, dataset);
    this.genes = [{ code: machine.list([]), opens: 0, takes: [] }];
    this.any.add(CLOSE, closeShare);
    for (const { binding, stack } of inputs) {
      this.addTerminal(machine.parse(binding), stack, inputShare / inputs.length);
    }
    const constants = constantsFor(dataset, stacks, (field) => columnOf(machine, field));
    this.addConstants(constants, constantShare);
    const usable = machine.instructions.filter(
      ({ takes, gives, reaches, random }) =>
        !random && [...takes, ...gives, ...reaches].every((stack) => stacks.has(stack)),
    );
    this.addInstructions(usable, 1 - inputShare - constantShare - closeShare);
  }

  /** Appends a random gene, at times after an argument for it, since most need one to act. */
  appendRandom(genome: number[], random: Random): void {
    const gene = this.any.draw(random);
    const { takes } = this.genes[gene] as Gene;
    const start = genome.length;
    for (let index = takes.length; index-- > 0 && random.float() < TUNING.argumentRate; ) {
      const argument = this.terminals.get(takes[index] as string)?.draw(random);
      if (argument !== undefined) genome.splice(start, 0, argument);
    }
    genome.push(gene);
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

  private add(gene: Gene, weight: number): number {
    const index = this.genes.push(gene) - 1;
    this.any.add(index, weight);
    return index;
  }

  private addTerminal(code: Code, stack: string, weight: number): void {
    const lottery = this.terminals.get(stack) ?? new Lottery();
    this.terminals.set(stack, lottery);
    lottery.add(this.add({ code, opens: 0, takes: [] }, weight), weight);
  }

  private addConstants(constants: readonly (Constant & { weight: number })[], share: number): void {
    const total = constants.reduce((sum, { weight }) => sum + weight, 0);
    for (const { stack, value, weight } of constants) {
      this.addTerminal(this.machine.literal(stack, value), stack, (share * weight) / total);
    }
  }

  private addInstructions(instructions: readonly InstructionInfo[], share: number): void {
    const total = instructions.reduce((sum, each) => sum + instructionWeight(each), 0);
    for (const instruction of instructions) {
      const { name, opens } = instruction;
      const takes = instruction.takes.filter((stack) => stack !== "EXEC");
      const weight = (share * instructionWeight(instruction)) / total;
      if (weight > 0) this.add({ code: this.machine.parse(name), opens, takes }, weight);
    }
  }
}
