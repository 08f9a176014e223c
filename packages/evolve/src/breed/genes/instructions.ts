// Which instructions a search uses, and how often, going by their declarations.
import type { InstructionInfo, Machine, Plugin } from "@pushvm/core";
import type { Dataset } from "../../data/dataset.ts";

/** Weights, beside 1 for an ordinary instruction. */
const STAPLE = 3;
const MINOR = 0.45;
const RARE = 0.15;

/** An instruction as the search sees it. EXEC is left out of its stacks: blocks stand for that. */
export interface Operation {
  readonly name: string;
  readonly opens: number;
  readonly takes: readonly string[];
  readonly gives: readonly string[];
  /** What it may push beyond its declared results, such as the elements that a loop hands out. */
  readonly hands: readonly string[];
  readonly weight: number;
}

export interface InstructionSet {
  readonly stacks: readonly string[];
  readonly operations: readonly Operation[];
}

function withoutExec(stacks: readonly string[]): string[] {
  return stacks.filter((stack) => stack !== "EXEC");
}

function weightByShape({ takes: all, gives, reaches, opens }: InstructionInfo): number {
  const takes = withoutExec(all);
  if (takes.length === 0) {
    if (opens > 0) return opens === 1 ? RARE / 2 : 0;
    // What is left of these rewrites the program blindly, or is an integer constant in disguise.
    const useful = withoutExec(reaches).length > 0 || gives.some((stack) => stack !== "INTEGER");
    return useful ? RARE : 0;
  }
  // It counts down into a stack, where any mutation moves things.
  const digs = takes.every((stack) => stack === "INTEGER") && reaches.length > 0;
  if (digs && takes.length === 1) return reaches.includes("EXEC") ? 0 : RARE;
  // A loop on a number or a condition often runs until the step limit, which is slow.
  if (opens > 0 && takes.every((stack) => stack === "INTEGER" || stack === "BOOLEAN")) return MINOR;
  return takes.length > 2 ? MINOR : 1;
}

/** The repeatable instructions on the columns' stacks, on those that they need, and for control. */
export function instructionSet(
  machine: Machine<Plugin>,
  dataset: Dataset,
  allowed: ReadonlySet<string>,
): InstructionSet {
  const columns = new Map(machine.stacks.map(({ name, column }) => [name, column]));
  const needs = (stack: string): readonly string[] => columns.get(stack)?.needs ?? [];
  const central = new Set([...dataset.inputs, ...dataset.outputs].map(({ stack }) => stack));
  for (const stack of central) for (const needed of needs(stack)) central.add(needed);
  const stacks = [...new Set([...central, "INTEGER", "BOOLEAN"])];
  const staples = new Set(stacks.flatMap((stack) => columns.get(stack)?.staples ?? []));

  const operations = machine.instructions.flatMap((instruction): Operation[] => {
    const { name, opens, random, usage } = instruction;
    const takes = withoutExec(instruction.takes);
    const gives = withoutExec(instruction.gives);
    const reaches = withoutExec(instruction.reaches);
    const touched = [...takes, ...gives, ...reaches];
    if (random || usage?.onRequest) return [];
    if (!allowed.has(name) || !touched.every((stack) => stacks.includes(stack))) return [];
    const isAside = opens === 0 && !touched.some((stack) => central.has(stack));
    const base = staples.has(name) ? STAPLE : weightByShape(instruction);
    // A loop hands out the parts of what it takes, or counts up to it.
    const partsOf = (stack: string): readonly string[] =>
      stack === "INTEGER" ? [stack] : needs(stack);
    const parts = opens > 0 ? takes.flatMap(partsOf).filter((part) => !gives.includes(part)) : [];
    const hands = reaches.length > 0 && takes.length > 0 ? reaches : parts;
    const weight = isAside ? base * MINOR : base;
    return weight > 0 ? [{ name, opens, takes, gives, hands, weight }] : [];
  });
  return { stacks, operations };
}
