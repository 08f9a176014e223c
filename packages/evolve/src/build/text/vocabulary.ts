// What a language offers for text, going by its declarations alone.
import type { Usage } from "@pushvm/core";
import type { Language, Operation, Sequence } from "@pushvm/expression";

export type Role = NonNullable<Usage["roles"]>[number];

/** An operation, seen as changing its first argument. */
export interface Move {
  readonly operation: Operation;
  readonly cost: number;
  readonly roles: readonly Role[];
  /** It changes each element of this sequence instead. */
  readonly each?: Sequence;
}

export interface Vocabulary {
  readonly concat: Move;
  /** The stack that `concat` works on. */
  readonly text: string;
  /** The stacks of its lists. */
  readonly lists: ReadonlySet<string>;
  /** By the stack that they start from, the cheapest first. */
  readonly moves: ReadonlyMap<string, readonly Move[]>;
  accepts(stack: string, value: unknown): boolean;
}

const MAP_COST = 0.9;

function movesOf({ machine, operations }: Language): (Move & { concatenates: boolean })[] {
  return machine.instructions.flatMap(({ name, usage = {} }) => {
    const operation = operations.get(name);
    if (!operation?.takes.length) return [];
    const roles = operation.takes.slice(1).map((stack, index): Role => {
      const likeliest = stack === "INTEGER" ? "count" : index === 0 ? "delimiter" : "filler";
      return usage.roles?.[index] ?? likeliest;
    });
    return { operation, cost: usage.cost ?? 1, roles, concatenates: usage.concatenates ?? false };
  });
}

function vocabularyOf(language: Language, concat: Move, all: readonly Move[]): Vocabulary {
  const text = concat.operation.gives;
  const lists = [...language.sequences.values()].filter(({ element }) => element === text);
  const textual = new Set([text, ...lists.map(({ stack }) => stack)]);
  const moves = new Map<string, Move[]>();
  const add = (stack: string, move: Move): unknown =>
    moves.set(stack, [...(moves.get(stack) ?? []), move]);
  for (const move of all) {
    const { takes, gives } = move.operation;
    const from = takes[0] as string;
    const converts = takes.length === 1 && from !== gives;
    if (gives === "BOOLEAN" || !(converts || textual.has(from) || textual.has(gives))) continue;
    add(from, move);
    if (from !== text || gives !== text) continue;
    for (const each of lists) add(each.stack, { ...move, cost: move.cost + MAP_COST, each });
  }
  for (const each of moves.values()) each.sort((a, b) => a.cost - b.cost);
  const stacks = new Map(language.machine.stacks.map((stack) => [stack.name, stack]));
  return {
    concat,
    text,
    lists: new Set(lists.map(({ stack }) => stack)),
    moves,
    accepts: (stack, value) => stacks.get(stack)?.fromValue(value) !== undefined,
  };
}

const known = new WeakMap<Language, readonly Vocabulary[]>();

/** One for each stack that has an instruction to concatenate it. */
export function vocabulariesOf(language: Language): readonly Vocabulary[] {
  let vocabularies = known.get(language);
  if (!vocabularies) {
    const all = movesOf(language);
    const others = all.filter(({ concatenates }) => !concatenates);
    vocabularies = all
      .filter(({ concatenates }) => concatenates)
      .map((concat) => vocabularyOf(language, concat, others));
    known.set(language, vocabularies);
  }
  return vocabularies;
}
