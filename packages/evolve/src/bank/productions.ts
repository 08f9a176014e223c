// The ways in which the bank makes an expression from smaller ones.

import type { Usage } from "@pushvm/core";
import { call, type Expression, type Language, type Operation } from "@pushvm/expression";
import { isNumeric } from "../data/dataset.ts";
import { oncePerLanguage } from "../data/once.ts";
import { isSame, sizeOf } from "../data/values.ts";
import { guessableOperations, instructionBits, usageOf } from "../price/usage.ts";
import { costOfBits, UNIT } from "./entry.ts";
import { trialsOf } from "./trials.ts";

export interface Production extends Pick<Operation, "takes" | "gives" | "apply"> {
  readonly cost: number;
  readonly usage?: Usage;
  /** It makes nothing dearer than this. */
  readonly maxCost?: number;
  /** Its two arguments can change places, so one order is enough. */
  readonly commutes: boolean;
  /** An integer argument sets the size of its result, so a large one must be kept from it. */
  readonly grows: boolean;
  readonly build: (...args: Expression[]) => Expression;
}

const MAX_ARGUMENTS = 3;
const LARGE_COUNT = 300;

/** Whether `b` gives what `a` gives, with its two arguments swapped. */
export function mirrors(a: Operation, b: Operation, language: Language): boolean {
  const [first, second] = a.takes;
  if (a.takes.length !== 2 || first !== second || !isSame(a.takes, b.takes)) return false;
  const trials = trialsOf(a.takes, language);
  return trials.length > 0 && trials.every(([x, y]) => isSame(a.apply(x, y), b.apply(y, x)));
}

function grows({ takes, gives, apply }: Operation, language: Language): boolean {
  if (!language.sequences.has(gives) || !takes.includes("INTEGER")) return false;
  return trialsOf(takes, language)
    .slice(0, 4)
    .some((args) =>
      takes.some(
        (stack, index) =>
          stack === "INTEGER" && sizeOf(apply(...args.with(index, LARGE_COUNT))) > LARGE_COUNT / 2,
      ),
    );
}

const productionOf = oncePerLanguage((language, instruction): Production | undefined => {
  const operation = language.operations.get(instruction) as Operation;
  const { takes, gives, apply } = operation;
  // Beside `a < b`, `b > a` adds nothing. Only on numbers are the probes enough to be sure.
  const twin =
    takes.every(isNumeric) &&
    guessableOperations(language).find((other) => mirrors(operation, other, language));
  if (twin && twin.instruction < instruction) return undefined;
  return {
    takes,
    gives,
    apply,
    cost: costOfBits(instructionBits(instruction, language)),
    usage: usageOf(instruction, language),
    commutes: mirrors(operation, operation, language),
    grows: grows(operation, language),
    build: (...args) => call(operation, ...args),
  };
});

/**
 * The productions on the `main` stacks. Other stacks are only passed through, by operations of one argument:
 * enough to count a text's words, and far fewer than all that could be done with them.
 */
export function productionsOn(main: ReadonlySet<string>, language: Language): Production[] {
  return guessableOperations(language).flatMap(({ instruction, takes, gives }) => {
    if (takes.length === 0 || takes.length > MAX_ARGUMENTS) return [];
    const outside = [...takes, gives].filter((stack) => !main.has(stack)).length;
    if (outside > (takes.length === 1 ? 1 : 0)) return [];
    const production = productionOf(language, instruction);
    if (!production || main.has(gives)) return production ?? [];
    return production.grows ? [] : { ...production, maxCost: production.cost + 2 * UNIT };
  });
}
