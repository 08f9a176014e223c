// What a language offers for text, going by its declarations alone.

import type { Language, Operation, Sequence } from "@pushvm/expression";
import { oncePerLanguage } from "../../../data/once.ts";
import { sameStacks } from "../../../data/signature.ts";
import { instructionBits, type Role } from "../../../price/usage.ts";

/** An operation, seen as changing its first argument. */
export interface Move {
  readonly operation: Operation;
  readonly bits: number;
  /** Of the other arguments. */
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
  /** The other operations that have arguments, but for those that make other lists; the cheapest first. */
  readonly all: readonly Move[];
  /** Those that can be links of a chain, by the stack that they start from. */
  readonly moves: ReadonlyMap<string, readonly Move[]>;
  /** Those that may read a text as a number. */
  readonly readers: readonly Move[];
  accepts(stack: string, value: unknown): boolean;
}

/** A map, and the name of its element. */
const MAP_BITS = 4;

const byBits = (a: Move, b: Move): number => a.bits - b.bits;

function vocabularyOf(language: Language, concat: Move, others: readonly Move[]): Vocabulary {
  const text = concat.operation.gives;
  const lists = [...language.sequences.values()].filter(({ element }) => element === text);
  const textual = new Set([text, ...lists.map(({ stack }) => stack)]);
  const isOtherList = (stack: string): boolean =>
    language.sequences.has(stack) && !textual.has(stack);
  const all = others.filter(({ operation }) => !isOtherList(operation.gives));
  const moves = new Map<string, Move[]>();
  const add = (stack: string, move: Move): unknown =>
    moves.set(stack, [...(moves.get(stack) ?? []), move].sort(byBits));
  for (const move of all) {
    const { takes, gives } = move.operation;
    const from = takes[0] as string;
    const converts = takes.length === 1 && from !== gives;
    if (gives === "BOOLEAN" || !(converts || textual.has(from) || textual.has(gives))) continue;
    add(from, move);
    if (from !== text || gives !== text) continue;
    for (const each of lists) add(each.stack, { ...move, bits: move.bits + MAP_BITS, each });
  }
  const stacks = new Map(language.machine.stacks.map((stack) => [stack.name, stack]));
  return {
    concat,
    text,
    lists: new Set(lists.map(({ stack }) => stack)),
    all,
    moves,
    readers: all.filter(
      ({ operation: { takes, gives, notation } }) =>
        sameStacks(takes, [text]) && !textual.has(gives) && notation?.partial,
    ),
    accepts: (stack, value) => stacks.get(stack)?.fromValue(value) !== undefined,
  };
}

function vocabulariesIn(language: Language): Vocabulary[] {
  const concats: Move[] = [];
  const others: Move[] = [];
  for (const { name, usage } of language.machine.instructions) {
    const operation = language.operations.get(name);
    if (!operation?.takes.length || usage?.onRequest) continue;
    const roles = operation.takes.slice(1).map((stack, index): Role => {
      const likeliest = stack === "INTEGER" ? "count" : index === 0 ? "delimiter" : "filler";
      return usage?.roles?.[index] ?? likeliest;
    });
    const move = { operation, bits: instructionBits(name, language), roles };
    (usage?.concatenates ? concats : others).push(move);
  }
  return concats.map((concat) => vocabularyOf(language, concat, others.sort(byBits)));
}

const known = oncePerLanguage(vocabulariesIn);

/** One for each stack that has an instruction to concatenate it. */
export function vocabulariesOf(language: Language): readonly Vocabulary[] {
  return known(language, "");
}
